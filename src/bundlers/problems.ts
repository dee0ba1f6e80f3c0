import {relative, resolve} from 'node:path'
import type {VFileMessage} from 'vfile-message'
import type {Failure} from '../files/failure.js'
import type {LoadedMail} from '../project/mail.js'

/** An error or a warning. Its path is absolute, and its line and column count from 1. */
export interface Problem {
  reason: string
  ruleId?: string | undefined
  path: string
  line: number
  column: number
  lineText?: string | undefined
}

export function problemOf(message: VFileMessage, mail: LoadedMail): Problem {
  const {reason, ruleId, line = 1, column = 1} = message
  const path = message.file || mail.path
  const lineText = mail.textOf(path)?.split(/\r\n?|\n/)[line - 1]
  return {reason, ruleId, path: resolve(path), line, column, lineText}
}

/** A failure has only its words. Where they name no file, it belongs to the start of `path`. */
export function problemOfFailure({message}: Failure, path: string): Problem {
  const [, json, line, column, why] = /^(.+?):(\d+):(\d+) (is not valid JSON.*)/s.exec(message) ?? []
  if (json) return {reason: `This file ${why}`, path: resolve(json), line: Number(line), column: Number(column)}
  return {reason: message, path: resolve(/^Cannot read (.+?): /.exec(message)?.[1] ?? path), line: 1, column: 1}
}

export function describe({path, line, column, reason, ruleId}: Problem): string {
  return `${relative('.', path)}:${line}:${column}: ${reason}${ruleId ? ` [${ruleId}]` : ''}`
}

/** The problem's line, with a mark below its column. */
export function frameOf({line, column, lineText}: Problem): string {
  if (lineText === undefined) return ''
  // A mail's HTML may be one long line.
  const from = Math.max(0, column - 61)
  const shown = lineText.slice(from, from + 120).replaceAll('\t', ' ')
  return `${line}: ${shown}\n${' '.repeat(`${line}: `.length + column - 1 - from)}^`
}

/** Bundlers print an error's stack, which would say nothing about the mail. */
export function errorWithoutStack(message: string): Error {
  return Object.assign(new Error(message), {stack: ''})
}
