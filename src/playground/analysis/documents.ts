import {parser} from '@lezer/json'
import {readObject, type JsonObject} from '../../editor/json.js'
import {findProblems, hasErrors, type Problem} from '../../editor/problems.js'
import {optionGuide, type Options} from '../options.js'
import type {DocumentProblem} from '../protocol.js'

export interface Read<Value> {
  /** Missing where the document has an error. */
  value?: Value
  problems: DocumentProblem[]
}

/** Says which document each of the library's problems is about. */
export function inDocuments(problems: readonly Problem[]): DocumentProblem[] {
  return problems.map((problem) => ({
    ...problem,
    document: problem.ruleId === 'invalid-option' ? 'options' : 'template'
  }))
}

export function readJson(document: 'data' | 'options', text: string): Read<JsonObject> {
  try {
    return {value: readObject(text), problems: []}
  } catch (error) {
    const {message} = error as Error
    const why = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".* is not valid JSON$/s, '')
    const from = faultOffset(text, message)
    const reason = error instanceof SyntaxError ? `This is not valid JSON: ${why}` : message
    return {problems: [{document, from, to: Math.min(from + 1, text.length), level: 'error', reason}]}
  }
}

/** Browsers name the place of some faults only. */
function faultOffset(text: string, message: string): number {
  const named = /at position (\d+)/.exec(message)
  if (named) return Number(named[1])
  const cursor = parser.parse(text).cursor()
  while (cursor.next()) if (cursor.type.isError) return cursor.from
  return 0
}

/** Checks the options one by one, so that each fault is shown at its name. */
export function readOptions(text: string): Read<Options> {
  const {value: given, problems} = readJson('options', text)
  if (!given) return {problems}

  const value: JsonObject = {}
  for (const property of parser.parse(text).topNode.firstChild?.getChildren('Property') ?? []) {
    const {from, to} = property.firstChild!
    const name = JSON.parse(text.slice(from, to)) as string
    if (Object.hasOwn(optionGuide, name)) {
      value[name] = given[name]
      const faults = findProblems('', {[name]: given[name]}).filter(({ruleId}) => ruleId === 'invalid-option')
      problems.push(...inDocuments(faults).map((fault) => ({...fault, from, to})))
    } else {
      const reason = `The playground has no option \`${name}\`, and ignores it`
      problems.push({document: 'options', from, to, level: 'warning', reason})
    }
  }
  return {value: hasErrors(problems) ? undefined : value, problems}
}
