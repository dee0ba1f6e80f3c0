import type {Plugin} from 'unified'
import {VFile} from 'vfile'
import {contextsOf} from '../highlight/paint.js'
import type {ParseOptions} from '../language/options.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import {parseFile} from '../parse/index.js'
import {toFile, type Input} from '../process.js'
import {printTree} from '../stringify/index.js'
import {printSegment, segmentsOf} from '../stringify/segments.js'
import {rangeOf} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'
import {requireValid} from '../validate/index.js'
import {
  delimiterProblem,
  findPlaceholders,
  isLogic,
  isTag,
  placeholderTexts,
  writePlaceholder,
  type Placeholder
} from './placeholders.js'
import {restore, type Guarded, type RestoreOptions} from './restore.js'

export interface SafeguardOptions extends ParseOptions {
  /** What stands on both sides of a placeholder's ten digits. Default: `999`. */
  delimiter?: string
  /** Put logic commands and `code` in HTML comments, which may stand between table rows and MJML components. */
  comments?: boolean
}

/** What `JSON.stringify` makes of a safeguard, and `loadSafeguard` takes. */
export interface SafeguardState {
  version: 1
  path?: string
  source: string
  /** In the order of the source. */
  placeholders: Array<{text: string; offset: number; comment?: true}>
}

export interface Safeguard {
  /** The template with a placeholder for each command. */
  text: string
  placeholders: Placeholder[]
  /** Puts the commands back into the text that a tool made of `text`. */
  restore(text: string, options?: RestoreOptions): string
  toJSON(): SafeguardState
}

/** Swaps each command for a placeholder that other tools leave alone. */
export function safeguard(input: Input, options: SafeguardOptions = {}): Safeguard {
  const file = toFile(input)
  return guard(parseFile(file, options), file, options)
}

/** Writes the text with placeholders, and leaves the safeguard in `file.data.safeguard`. */
export const mailcodeSafeguard: Plugin<[SafeguardOptions?], Root, string> = function (options = {}) {
  this.compiler = (node, file) => {
    const tree = node as Root
    const printed = printTree(tree, requireValid(tree, file, options))
    // The state is the source, so a tree that a plugin has changed gets a new one.
    const source = String(file)
    const unchanged = printed === printTree(parseFile(new VFile(source), options), createReport(new VFile()))
    file.data.safeguard = safeguard({value: unchanged ? source : printed, path: file.path}, options)
    stopOnErrors(file)
    return file.data.safeguard.text
  }
}

/** Opens a stored safeguard, as JSON text or parsed. */
export function loadSafeguard(state: SafeguardState | string, options: ParseOptions = {}): Safeguard {
  const stored = readState(state)
  const file = toFile({value: stored?.source ?? '', path: stored?.path})
  const tree = parseFile(file, options)
  const report = requireValid(tree, file, options)
  const tags = segmentsOf(tree, true).filter(isTag)
  const fits = (entry: SafeguardState['placeholders'][0] | undefined, index: number): boolean =>
    entry?.offset === tags[index]!.position?.start.offset && /^([\w.-]{2,})\d{10}\1$/.test(String(entry?.text))
  if (stored?.placeholders.length !== tags.length || !stored.placeholders.every(fits)) {
    report('invalid-tree', undefined, {why: 'it is not the state of a safeguard in version 1'})
    stopOnErrors(file)
  }
  return assemble(tree, file, (index) => ({
    text: stored!.placeholders[index]!.text,
    comment: stored!.placeholders[index]!.comment === true
  }))
}

function readState(state: SafeguardState | string): SafeguardState | undefined {
  try {
    const stored = (typeof state === 'string' ? JSON.parse(state) : state) as SafeguardState
    return stored.version === 1 && typeof stored.source === 'string' && Array.isArray(stored.placeholders)
      ? stored
      : undefined
  } catch {
    return undefined
  }
}

/** Safeguards the tree of `file`, which holds its source. */
export function guard(tree: Root, file: VFile, options: SafeguardOptions): Safeguard & Guarded {
  const {delimiter = '999'} = options
  const why = delimiterProblem(delimiter)
  if (why) createReport(file, options)('invalid-option', undefined, {option: 'delimiter', why})
  const report = requireValid(tree, file, options)

  const segments = options.comments ? segmentsOf(tree, true) : []
  const contexts = options.comments ? contextsOf(segments, []) : []
  const comments = segments.flatMap((segment, index) =>
    isTag(segment) ? [contexts[index] === 'text' && (isLogic(segment.node) || segment.node.type === 'code')] : []
  )

  // Digits in a delimiter can form a false placeholder with the text beside it; other numbers then avoid that.
  for (const first of [1, 1_234_500_001, 5_678_900_001]) {
    const next = placeholderTexts(String(file), delimiter, first)
    const result = assemble(tree, file, (index) => ({text: next(), comment: comments[index] === true}))
    const found = findPlaceholders(result.text, result.placeholders)
    if (found.length === result.placeholders.length && found.every(({index}, at) => index === at)) return result
  }
  report('invalid-option', undefined, {option: 'delimiter', why: 'it cannot be told from the text; choose another'})
  return stopOnErrors(file) as never
}

function assemble(
  tree: Root,
  file: VFile,
  name: (index: number) => Pick<Placeholder, 'text' | 'comment'>
): Safeguard & Guarded {
  const source = String(file)
  const {path} = file
  const placeholders: Placeholder[] = []
  let text = ''
  for (const segment of segmentsOf(tree, true)) {
    if (isTag(segment)) {
      const {node, part, position} = segment
      const named = name(placeholders.length)
      const placeholder = {
        text: named.text,
        comment: named.comment,
        node,
        part,
        source: source.slice(...rangeOf(position)),
        position: position!
      }
      placeholders.push(placeholder)
      text += writePlaceholder(placeholder)
    } else text += printSegment(segment)
  }

  const guarded = {tree, placeholders}
  const result: Safeguard = {
    text,
    placeholders,
    restore: (changed, options = {}) => restore(guarded, String(changed), toFile({value: source, path}), options),
    toJSON: () => ({
      version: 1,
      ...(path && {path}),
      source,
      placeholders: placeholders.map(({text, position, comment}) => ({
        text,
        offset: rangeOf(position)[0],
        ...(comment && {comment})
      }))
    })
  }
  // The tree is for the hosts, and no part of the API.
  return Object.defineProperty(result, 'tree', {value: tree}) as Safeguard & Guarded
}

declare module 'vfile' {
  interface DataMap {
    /** Set by `mailcodeSafeguard`. */
    safeguard: Safeguard
  }
}
