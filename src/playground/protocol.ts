// What the page and its worker say to each other. Offsets count in the editors' texts, whose lines end in LF.
import type {Problem} from '../editor/problems.js'
import type {Token} from '../editor/tokens.js'
import {targetNames, type TargetName} from '../targets/names.js'

export const documentNames = ['template', 'data', 'options'] as const
export type DocumentName = (typeof documentNames)[number]
export type Documents = Record<DocumentName, string>

export {targetNames, type TargetName}

export interface Job extends Documents {
  /** The template's file name; in a `.txt` file, values are not escaped. */
  path: string
}

export interface DocumentProblem extends Problem {
  document: DocumentName
}

export interface Output {
  /** Missing where an error stopped the work. */
  text?: string
  problems: DocumentProblem[]
}

export interface Analysis {
  tokens: Token[]
  /** Of the three documents, and of rendering them. */
  problems: DocumentProblem[]
  mail?: string
  /** What the preview made up. */
  standIns: string[]
  /** The highlighted source, as HTML. */
  source?: string
  /** Each has only the problems that are its own. */
  targets?: Record<TargetName, Output>
}

export interface Tasks {
  analyse: (job: Job) => Analysis
  format: (job: Job) => Output
  fill: (job: Job) => Output
}

export interface Question {
  id: number
  task: keyof Tasks
  job: Job
}

export type Answer = {id: number; result: Analysis | Output} | {id: number; error: string}
