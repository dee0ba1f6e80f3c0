import type {Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {levelOf} from '../messages/levels.js'
import {keyOf} from '../messages/places.js'
import type {Level} from '../messages/rule.js'
import {decode} from '../parse/decode.js'
import {codeFrame, printable, type Color} from './frame.js'
import type {Settings} from './settings.js'
import {writeIfFile} from './streams.js'

/** What a report needs of a message. */
export type Problem = Pick<VFileMessage, 'reason'> &
  Partial<Pick<VFileMessage, 'fatal' | 'ruleId' | 'place' | 'actual' | 'expected' | 'file' | 'ancestors'>>

const colorCodes: Readonly<Record<Level, number>> = {error: 31, warning: 33, note: 36}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Writes messages and progress to standard error as they come, and works out the exit code. */
export class Reporter {
  private readonly counts: Record<Level, number> = {error: 0, warning: 0, note: 0}
  private readonly shown = new Set<string>()
  private readonly firstRules: Partial<Record<Level, string | undefined>> = {}
  private entries = 0
  private progressAt = performance.now()
  private showsProgress = false
  private readonly format: NonNullable<Settings['reporter']>
  private readonly color: Color

  constructor(private readonly settings: Pick<Settings, 'reporter' | 'frail' | 'includedFiles'>) {
    this.format = settings.reporter ?? 'text'
    const colors = process.stderr.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    this.color = (code, text) => (colors ? `\u001B[${code}m${text}\u001B[0m` : text)
  }

  /** Whether these messages keep a result from being written. */
  fails(problems: readonly Problem[]): boolean {
    return problems.some((problem) => problem.fatal || (this.settings.frail && levelOf(problem) === 'warning'))
  }

  /** `source` is the text that the places are in, unless they are in an included file. */
  report(path: string, problems: readonly Problem[], source?: () => string): void {
    const inFiles = problems.map((problem) => (problem.ancestors ? problem : {...problem, file: path}))
    this.reportFiles(path, inFiles, (file) => {
      if (file === path) return source?.()
      const bytes = this.settings.includedFiles?.sources.get(file)?.value
      return bytes && decode(bytes as Uint8Array).text
    })
  }

  /** Problems in a template and in the files that it uses. One in such a file is shown for the first template only. */
  reportFiles(path: string, problems: readonly Problem[], textOf: (path: string) => string | undefined): void {
    const fresh = problems.filter((problem) => (problem.file || path) === path || !this.repeats(problem))
    for (const file of new Set([path, ...fresh.map((problem) => problem.file || path)])) {
      this.reportFile(
        file,
        fresh.filter((problem) => (problem.file || path) === file),
        () => textOf(file)
      )
    }
  }

  private repeats(problem: Problem): boolean {
    const key = keyOf({...problem, ...positionOf(problem.place)?.start})
    return this.shown.has(key) || !this.shown.add(key)
  }

  private reportFile(path: string, problems: readonly Problem[], source: () => string | undefined): void {
    if (problems.length === 0) return
    for (const {fatal, ruleId} of problems) {
      this.counts[levelOf({fatal})]++
      this.firstRules[levelOf({fatal})] ??= ruleId
      if (ruleId === 'invalid-file' || ruleId === 'invalid-option') this.exitWith(2)
    }
    if (this.fails(problems)) this.exitWith(1)

    if (this.format === 'json') {
      this.write(`${this.entries++ === 0 ? '[' : ','}\n${JSON.stringify({path, messages: problems.map(toJson)})}`)
    } else if (this.format === 'github') this.write(problems.map((problem) => annotation(path, problem)).join(''))
    else {
      const text =
        problems[0]?.ruleId === 'invalid-file' && problems[0].reason.includes('binary') ? undefined : source()
      this.write(problems.map((problem) => this.describe(path, problem, text)).join(''))
    }
  }

  /** A file cannot be read or written, or the usage is wrong. */
  fail(reason: string, path = ''): void {
    this.exitWith(2)
    if (this.format === 'text') this.write(`mailcode: ${printable(reason)}\n`)
    else this.report(path, [{reason, fatal: true}])
  }

  progress(describe: () => string): void {
    if (!process.stderr.isTTY || this.format !== 'text' || performance.now() - this.progressAt < 100) return
    this.progressAt = performance.now()
    this.write(describe())
    this.showsProgress = true
  }

  /** `done` is what a person at a terminal is told where there was nothing to report. */
  finish(done?: string): void {
    const counts = Object.entries(this.counts).flatMap(([level, count]) => (count > 0 ? plural(count, level) : []))
    if (this.format === 'json') this.write(this.entries === 0 ? '[]\n' : '\n]\n')
    else if (this.format === 'text' && counts.length > 0) this.write(`${this.hint()}${counts.join(', ')}\n`)
    else this.write(done && process.stderr.isTTY && !process.exitCode ? `${done}\n` : '')
  }

  /** Leads to the explanation of the gravest rule. */
  private hint(): string {
    const rule = this.firstRules.error ?? this.firstRules.warning ?? this.firstRules.note
    return rule ? `${this.color(2, `For an explanation with examples, run: npx mailcode explain ${rule}`)}\n` : ''
  }

  private exitWith(code: number): void {
    process.exitCode = Math.max(Number(process.exitCode ?? 0), code)
  }

  private write(text: string): void {
    const output = (this.showsProgress ? '\r\u001B[K' : '') + text
    this.showsProgress = false
    try {
      if (output && !writeIfFile(process.stderr, output)) process.stderr.write(output)
    } catch {
      // The report is cut short, and only the exit code is left to say so.
      this.exitWith(2)
    }
  }

  private describe(path: string, {reason, fatal, ruleId, place}: Problem, source: string | undefined): string {
    const position = positionOf(place)
    const where = position ? `${path}:${position.start.line}:${position.start.column}` : path
    const level = levelOf({fatal})
    const code = colorCodes[level]
    const rule = ruleId ? ` ${this.color(2, `[${ruleId}]`)}` : ''
    const frame = position && source !== undefined ? `${codeFrame(source, position, this.color, code)}\n` : ''
    return `${this.color(1, printable(where))}: ${this.color(code, level)}: ${printable(reason)}${rule}\n${frame}`
  }
}

function positionOf(place: Problem['place']): Position | undefined {
  return place && ('start' in place ? place : {start: place, end: place})
}

function toJson({reason, fatal, ruleId, place, actual, expected}: Problem): object {
  const position = positionOf(place)
  return {
    ruleId,
    level: levelOf({fatal}),
    fatal: fatal ?? null,
    reason,
    line: position?.start.line,
    column: position?.start.column,
    place: position,
    actual,
    expected
  }
}

/** A workflow command of GitHub Actions. */
function annotation(path: string, {reason, fatal, ruleId, place}: Problem): string {
  const {start, end} = positionOf(place) ?? {}
  const oneLine = start?.line === end?.line
  const properties = {
    file: path,
    line: start?.line,
    col: start?.column,
    endLine: end?.line,
    endColumn: oneLine && end?.column,
    title: ruleId
  }
  const written = Object.entries(properties).flatMap(([name, value]) =>
    value ? `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}` : []
  )
  const level = levelOf({fatal})
  return `::${level === 'note' ? 'notice' : level} ${written.join(',')}::${reason.replace(/[%\r\n]/g, encodeURIComponent)}\n`
}
