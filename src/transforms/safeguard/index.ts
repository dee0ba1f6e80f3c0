import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {createReport, stopOnErrors} from '../../messages/report.js'
import type {IncludeOptions, Input} from '../../options/types.js'
import {parseFile} from '../../parse/index.js'
import {toFile} from '../../parse/input.js'
import {printSegment, segmentsOf} from '../../print/segments.js'
import {rangeOf} from '../../tree/locate.js'
import type {Root} from '../../tree/nodes.js'
import {requireValid} from '../../validate/index.js'
import {expandInFile} from '../expand.js'
import {contextsOf} from '../highlight/paint.js'
import {findContacts} from './emphasis.js'
import {
  delimiterProblem,
  findPlaceholders,
  isLogic,
  isTag,
  placeholderTexts,
  writePlaceholder,
  type Padding,
  type Placeholder
} from './placeholders.js'
import {restore, type Guarded, type RestoreOptions} from './restore.js'
import {addNewMessages} from './warnings.js'

export interface SafeguardOptions extends IncludeOptions {
  /** What stands on both sides of a placeholder's ten digits. Default: `999`. */
  delimiter?: string | undefined
  /** Put logic commands and `code` in HTML comments, which may stand between table rows and MJML components. */
  comments?: boolean | undefined
  /** The text goes to a Markdown parser: keep emphasis that touches a command from being read as part of a word. */
  markdown?: boolean | undefined
}

/** What `JSON.stringify` makes of a safeguard, and `loadSafeguard` takes. */
export interface SafeguardState {
  version: 1
  path?: string
  source: string
  /** In the order of the source. */
  placeholders: Array<{text: string; offset: number; comment?: true; padding?: Padding}>
}

export interface Safeguard {
  /** The template with a placeholder for each command. */
  text: string
  placeholders: Placeholder[]
  /** The template's warnings and notes. `restore` adds those that it finds, such as a target's. */
  messages: VFileMessage[]
  /** Puts the commands back into the text that a tool made of `text`. */
  restore(text: string, options?: RestoreOptions): string
  toJSON(): SafeguardState
}

/** Swaps each command for a placeholder that other tools leave alone. */
export function safeguard(input: Input, options: SafeguardOptions = {}): Safeguard {
  const file = toFile(input)
  return guard(expandInFile(parseFile(file, options), file, options), file, options)
}

/** Safeguards the tree of `file`, which holds its source. */
export function guard(tree: Root, file: VFile, options: SafeguardOptions): Safeguard & Guarded {
  const {delimiter = '999'} = options
  const why = delimiterProblem(delimiter)
  if (why) createReport(file, options)('invalid-option', undefined, {option: 'delimiter', why})
  if (options.markdown && (options.comments || /^[_.-]|[_.-]$/.test(delimiter))) {
    const why = 'it cannot go with `comments`, or with a `delimiter` that starts or ends in a sign'
    createReport(file, options)('invalid-option', undefined, {option: 'markdown', why})
  }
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
    if (found.length !== result.placeholders.length || found.some(({index}, at) => index !== at)) continue
    if (!options.markdown) return result
    const paddings = new Map<number, Padding>()
    for (const {index, side} of findContacts(result.text, found, result.placeholders))
      paddings.set(index, paddings.has(index) ? 'both' : side)
    return assemble(tree, file, (index) => ({...result.placeholders[index]!, padding: paddings.get(index)}))
  }
  report('invalid-option', undefined, {option: 'delimiter', why: 'it cannot be told from the text; choose another'})
  return stopOnErrors(file) as never
}

/** A safeguard whose placeholders have the texts that `name` gives. */
export function assemble(
  tree: Root,
  file: VFile,
  name: (index: number) => {text: string; comment: boolean; padding?: Padding | undefined}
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
        ...(named.padding && {padding: named.padding}),
        node,
        part,
        source: source.slice(...rangeOf(position)),
        position: position!
      }
      placeholders.push(placeholder)
      text += writePlaceholder(placeholder)
    } else text += printSegment(segment)
  }

  const messages = [...file.messages]
  const {mailcodeRules, mailcodeOrigins} = file.data

  function restoreText(changed: string, options: RestoreOptions = {}): string {
    const template = toFile({value: source, path})
    if (mailcodeRules) template.data.mailcodeRules = mailcodeRules
    if (mailcodeOrigins) template.data.mailcodeOrigins = mailcodeOrigins
    const restored = restore({tree, placeholders, text}, String(changed), template, options)
    addNewMessages(messages, template.messages)
    return restored
  }

  const result: Safeguard = {
    text,
    placeholders,
    messages,
    restore: restoreText,
    toJSON: () => ({
      version: 1,
      ...(path && {path}),
      source,
      placeholders: placeholders.map(({text, position, comment, padding}) => ({
        text,
        offset: rangeOf(position)[0],
        ...(comment && {comment}),
        ...(padding && {padding})
      }))
    })
  }
  // The tree is for the remark and rehype plugins, and no part of the API.
  return Object.defineProperty(result, 'tree', {value: tree}) as Safeguard & Guarded
}
