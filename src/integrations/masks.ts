import type {VFile} from 'vfile'
import type {ParseOptions} from '../options/types.js'
import {guard} from '../transforms/safeguard/index.js'
import {isLogic, type Placeholder} from '../transforms/safeguard/placeholders.js'
import {rangeOf} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'

/** A placeholder, with its place in the source and among the blocks. */
export interface Mask extends Placeholder {
  start: number
  end: number
  /** All tags of its block in order, or itself alone. */
  block: Mask[]
  /** The opener or branch whose body its block is in. */
  parent: Mask | undefined
  /** It prints nothing itself. */
  silent: boolean
}

export interface Template {
  source: string
  tree: Root
  /** The source with masks. */
  text: string
  masks: Mask[]
  byText: ReadonlyMap<string, Mask>
}

/** Lower-case letters survive URLs, slugs and attribute names, and keep `width="…"` from being read as a number. */
const delimiter = 'mc'

export const maskPattern = `${delimiter}\\d{10}${delimiter}`
const anyMask = new RegExp(maskPattern, 'g')

/** Stops if the template is invalid. The same source always gets the same masks. */
export function maskTemplate(tree: Root, file: VFile, options: ParseOptions): Template {
  const {text, placeholders} = guard(tree, file, {...options, delimiter, comments: false, markdown: false})
  const open: Mask[] = []
  const masks = placeholders.map((placeholder) => {
    const {part, node, position} = placeholder
    const [start, end] = rangeOf(position)
    const block = part === 'branch' || part === 'closer' ? open.pop()!.block : []
    const silent = isLogic(node) || node.type === 'mono'
    const mask: Mask = {...placeholder, start, end, block, parent: open.at(-1), silent}
    block.push(mask)
    if (part === 'opener' || part === 'branch') open.push(mask)
    return mask
  })
  return {source: String(file), tree, text, masks, byText: new Map(masks.map((mask) => [mask.text, mask]))}
}

export function findMasks(text: string, {byText}: Template): Array<{mask: Mask; at: number}> {
  return [...text.matchAll(anyMask)].flatMap(({0: found, index}) => {
    const mask = byText.get(found)
    return mask ? [{mask, at: index}] : []
  })
}

export function replaceMasks(text: string, {byText}: Template, replace: (mask: Mask) => string): string {
  return text.replace(anyMask, (found) => (byText.has(found) ? replace(byText.get(found)!) : found))
}

/** The body that goes on after a mask. */
export function bodyAfter(mask: Mask): Mask | undefined {
  return mask.part === 'opener' || mask.part === 'branch' ? mask : mask.parent
}
