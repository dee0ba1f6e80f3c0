import type {VFile} from 'vfile'
import type {ParseOptions} from '../../options/types.js'
import {parseFile} from '../../parse/index.js'
import {guard} from '../../transforms/safeguard/index.js'
import {isLogic, type Placeholder as BarePlaceholder} from '../../transforms/safeguard/placeholders.js'
import type {Guarded} from '../../transforms/safeguard/restore.js'
import {rangeOf} from '../../tree/locate.js'
import type {Root} from '../../tree/nodes.js'

/** The safeguard's placeholder, with its range in the source and its place among the blocks. */
export interface Placeholder extends BarePlaceholder {
  start: number
  end: number
  /** All tags of its block in order, or itself alone. */
  block: Placeholder[]
  /** The opener or branch whose body its block is in. */
  parent: Placeholder | undefined
  /** It prints nothing itself. */
  silent: boolean
}

/** A template whose commands the safeguard has swapped for placeholders. */
export interface GuardedTemplate extends Guarded {
  source: string
  placeholders: Placeholder[]
  byText: ReadonlyMap<string, Placeholder>
}

/** Lower-case letters survive URLs, slugs and attribute names, and keep `width="…"` from being read as a number. */
const delimiter = 'mc'

export const placeholderPattern = `${delimiter}\\d{10}${delimiter}`
const anyPlaceholder = new RegExp(placeholderPattern, 'g')

/** Takes braces that name no command for text. */
export function parseLeniently(file: VFile, options: ParseOptions): Root {
  return parseFile(file, {...options, isLiteral: () => true})
}

/** Stops if the template is invalid. The same source always gets the same placeholders. */
export function guardTemplate(tree: Root, file: VFile, options: ParseOptions): GuardedTemplate {
  const guarded = guard(tree, file, {...options, delimiter, comments: false, markdown: false})
  const open: Placeholder[] = []
  const placeholders = guarded.placeholders.map((bare) => {
    const {part, node, position} = bare
    const [start, end] = rangeOf(position)
    const block = part === 'branch' || part === 'closer' ? open.pop()!.block : []
    const silent = isLogic(node) || node.type === 'mono'
    const placeholder: Placeholder = {...bare, start, end, block, parent: open.at(-1), silent}
    block.push(placeholder)
    if (part === 'opener' || part === 'branch') open.push(placeholder)
    return placeholder
  })
  return {
    source: String(file),
    tree,
    text: guarded.text,
    placeholders,
    byText: new Map(placeholders.map((placeholder) => [placeholder.text, placeholder]))
  }
}

/** Unlike the safeguard's `findPlaceholders`, this prepares nothing, so it can be called for every node. */
export function placeholdersIn(text: string, {byText}: GuardedTemplate): Array<{placeholder: Placeholder; at: number}> {
  return [...text.matchAll(anyPlaceholder)].flatMap(({0: found, index}) => {
    const placeholder = byText.get(found)
    return placeholder ? [{placeholder, at: index}] : []
  })
}

export function replacePlaceholders(
  text: string,
  {byText}: GuardedTemplate,
  replace: (placeholder: Placeholder) => string
): string {
  return text.replace(anyPlaceholder, (found) => (byText.has(found) ? replace(byText.get(found)!) : found))
}

/** White space does not count. */
export function hasOnlyPlaceholders(text: string, template: GuardedTemplate): boolean {
  return replacePlaceholders(text, template, () => '').trim() === ''
}

/** The body that goes on after a placeholder. */
export function bodyAfter(placeholder: Placeholder): Placeholder | undefined {
  return placeholder.part === 'opener' || placeholder.part === 'branch' ? placeholder : placeholder.parent
}
