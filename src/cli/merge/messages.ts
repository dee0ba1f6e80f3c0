import type {VFileMessage} from 'vfile-message'
import {findVariables} from '../../language/variables.js'
import {fatalOf, levelOf, levelUnder} from '../../messages/levels.js'
import {code} from '../../messages/rule.js'
import type {LoadedMail} from '../../project/mail.js'
import {memberAt, textOf} from '../../runtime/data.js'
import {pathOf} from '../../tree/query.js'
import type {Problem, Reporter} from '../reporter.js'
import type {Settings} from '../settings.js'
import type {Column, Entry, Finding} from './types.js'

/** A warning is shown for so many rows, or a million lines could repeat it. */
const mostRepeats = 20

const keyOf = ({ruleId, file, line, column}: VFileMessage): string => `${ruleId} ${file}:${line}:${column}`

/** Reports what is wrong with a recipient at its place in the data. */
export class RowMessages {
  private readonly repeats = new Map<string, number>()
  private readonly ownKeys: ReadonlySet<string>
  private readonly namesByPlace = new Map<string, string>()

  /** `own` are the messages of the mail itself, which come again with each recipient. */
  constructor(
    private readonly dataName: string,
    mail: LoadedMail,
    own: readonly VFileMessage[],
    private readonly settings: Settings,
    private readonly reporter: Reporter
  ) {
    this.ownKeys = new Set(own.map((message) => keyOf(message) + message.reason))
    for (const tree of Object.values(mail.loaded.parts)) {
      for (const {name, position} of findVariables(tree))
        this.namesByPlace.set(`${position?.start.line}:${position?.start.column}`, name)
    }
  }

  /** Gives whether the findings leave the entry usable. */
  reportFindings(entry: Entry, findings: readonly Finding[]): boolean {
    const {strict, rules} = this.settings
    let usable = true
    for (const {level: usual, ruleId, reason, column} of findings) {
      const level = ruleId ? levelUnder(rules, ruleId, strict ? 'error' : usual) : usual
      if (level === 'off') continue
      const key = `${ruleId} ${column?.number ?? reason}`
      if (!this.report(entry, {reason, ruleId, fatal: fatalOf(level)}, column, key, mostRepeats)) usable = false
    }
    return usable
  }

  /** The same for the messages of the renderer. */
  reportRendering(entry: Entry, messages: readonly VFileMessage[]): boolean {
    let usable = true
    for (const message of messages) {
      const key = keyOf(message)
      if (this.ownKeys.has(key + message.reason)) continue
      const {ruleId, fatal, file, line, column, actual, expected} = message
      const reason = `${message.reason}${line ? ` (${file}:${line}:${column})` : ''}`
      // What a table lacks, it lacks in every row.
      const most = levelOf(message) === 'note' || (entry.columns && ruleId === 'missing-variable') ? 1 : mostRepeats
      const problem = {reason, ruleId, fatal, actual, expected}
      if (!this.report(entry, problem, this.columnOf(entry, message), key, most)) usable = false
    }
    return usable
  }

  private report(entry: Entry, problem: Problem, column: Column | undefined, key: string, most: number): boolean {
    const fails = this.reporter.fails([problem])
    const count = fails ? 0 : (this.repeats.get(key) ?? 0) + 1
    if (!fails) this.repeats.set(key, count)
    if (count > most) return true
    const last = count === mostRepeats ? '. Later rows do not repeat this message' : ''
    const reason = `${describePlace(entry, column)}: ${problem.reason}${last}`
    this.reporter.report(this.dataName, [{...problem, reason, place: {line: entry.line, column: column?.number ?? 1}}])
    return !fails
  }

  /** The column that holds the value. Where several do, the variable at the message's place decides. */
  private columnOf({columns, data}: Entry, {actual, line, column}: VFileMessage): Column | undefined {
    const holders = [...(columns ?? [])].filter(([name]) => textOf(memberAt(data, pathOf({name}))) === actual)
    const meant = this.namesByPlace.get(`${line}:${column}`)
    return (holders.find(([name]) => name === meant) ?? holders[0])?.[1]
  }
}

function describePlace({line, item, row}: Entry, column: Column | undefined): string {
  if (row === undefined) return item === undefined ? `Line ${line}` : `Recipient ${item}`
  if (!column) return `Row ${row}`
  return `Row ${row}, column ${lettersOf(column.number)}${column.header ? ` (${code(column.header)})` : ''}`
}

/** A spreadsheet's name for a column: 27 gives `AA`. */
function lettersOf(number: number): string {
  return number === 0 ? '' : lettersOf(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26))
}
