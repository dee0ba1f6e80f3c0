import {basename, resolve} from 'node:path'
import type {Point, Position} from 'unist'
import type {VFileMessage} from 'vfile-message'
import {DiagnosticSeverity, type Diagnostic, type Range} from 'vscode-languageserver'
import {levelOf} from '../messages/levels.js'
import {ownPlaceOf, ownReason} from '../messages/places.js'
import type {Files} from './files.js'

// This module is bundled into a folder of dist/, in the package and in the VS Code extension.
const explanations = new URL('../../docs/diagnostics.md', import.meta.url).href

/** A diagnostic in a file. */
export interface Finding {
  path: string
  diagnostic: Diagnostic
  /** The message, where the diagnostic is at its own place and not at an `include` that leads there. */
  message?: VFileMessage
}

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information
} as const

export function pathOfMessage({file}: VFileMessage, template: string): string {
  return file ? resolve(file) : template
}

/** A fault in an included file shows there, and at the command in the template that leads to it. */
export function findingsOf(message: VFileMessage, template: string, files: Files): Finding[] {
  const path = pathOfMessage(message, template)
  const diagnostic: Diagnostic = {
    range: rangeOfPlace(message.place, path, files),
    severity: severities[levelOf(message)],
    source: 'mailcode',
    code: message.ruleId,
    ...(message.ruleId && {codeDescription: {href: `${explanations}#${message.ruleId}`}}),
    message: ownReason(message)
  }
  if (!message.ancestors) return [{path, diagnostic, message}]

  const range = rangeOfPlace(ownPlaceOf(message), template, files)
  const includer = {location: {uri: files.uriOf(template), range}, message: `Included by ${basename(template)}`}
  const fault = {location: {uri: files.uriOf(path), range: diagnostic.range}, message: ownReason(message)}
  const reason = `${basename(path)}:${message.line ?? 1}:${message.column ?? 1}: ${fault.message}`
  return [
    {path, diagnostic: {...diagnostic, relatedInformation: [includer]}, message},
    {path: template, diagnostic: {...diagnostic, range, message: reason, relatedInformation: [fault]}}
  ]
}

/** Several mails may find one fault in a file that they share. */
export function groupFindings(findings: readonly Finding[]): Map<string, Finding[]> {
  const byPath = new Map<string, Finding[]>()
  const known = new Map<string, Diagnostic>()
  for (const finding of findings) {
    const {path, diagnostic} = finding
    const key = JSON.stringify([path, diagnostic.range.start, diagnostic.code, diagnostic.message])
    const same = known.get(key)
    if (same) same.relatedInformation?.push(...(finding.message ? (diagnostic.relatedInformation ?? []) : []))
    else {
      known.set(key, diagnostic)
      if (!byPath.has(path)) byPath.set(path, [])
      byPath.get(path)!.push(finding)
    }
  }
  return byPath
}

export function configFinding(path: string, fault: string): Finding {
  const [, line = 1, column = 1] = /mailcode\.config\.json:(\d+):(\d+)/.exec(fault) ?? []
  const start = {line: Number(line) - 1, character: Number(column) - 1}
  return {
    path,
    diagnostic: {range: {start, end: start}, severity: severities.error, source: 'mailcode', message: fault}
  }
}

/** Our columns count UTF-16 units, as the protocol's do, but none for a byte-order mark. */
function rangeOfPlace(place: Point | Position | undefined, path: string, files: Files): Range {
  const mark = Number(files.open.get(path)?.getText().startsWith('\uFEFF') ?? false)
  const convert = ({line, column}: Point): Range['start'] => ({
    line: line - 1,
    character: column - 1 + (line === 1 ? mark : 0)
  })
  const point = place ?? {line: 1, column: 1}
  const {start, end} = 'start' in point ? point : {start: point, end: point}
  return {start: convert(start), end: convert(end)}
}
