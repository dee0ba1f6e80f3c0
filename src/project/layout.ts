import {dirname, join, relative} from 'node:path'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {isInside, statOf} from '../files/paths.js'
import {bodyOf} from '../include/copy.js'
import {findLayout} from '../include/rules.js'
import {createReport, stopOnErrors, type Report} from '../messages/report.js'
import type {IncludeOptions} from '../options/types.js'
import {requireExpanded} from '../transforms/expand.js'
import {conceal} from '../transforms/safeguard/conceal.js'
import type {Layout, Root} from '../tree/nodes.js'
import {includedAt, inclusionOf} from '../tree/origins.js'
import {placeIn} from '../tree/pieces.js'
import {walk} from '../tree/query.js'
import type {Entry} from './front-matter.js'
import {formatOf} from './sources.js'

/** Takes a mail's `layout` command out of its tree, since a layout comes after Markdown. */
export function splitLayout(tree: Root, report: Report): {layout: Layout | undefined; body: Root} {
  const layout = findLayout(tree, report)
  return {layout, body: layout ? {...tree, children: bodyOf({tree, layout}, false)} : tree}
}

/** The layout that front matter names. It is looked for beside the mail, and then in each folder up to that of the mails. */
export function layoutOf({value, position}: Entry, mail: string, mails: string, used: Set<string>): Layout {
  const folders = [dirname(mail)]
  while (
    relative(mails, folders.at(-1)!) &&
    isInside(join(process.cwd(), folders.at(-1)!), join(process.cwd(), mails))
  ) {
    folders.push(join(folders.at(-1)!, '..'))
  }
  const found = folders.map((folder) => join(folder, value)).find((path) => used.add(path) && statOf(path))
  const name = found ? relative(dirname(mail), found) : value
  return {type: 'layout', name: {type: 'string', value: name, position}, parameters: [], flags: [], position}
}

export function intoLayout(body: Root, layout: Layout, file: VFile, options: IncludeOptions): Root {
  if (formatOf(layout.name.value) === 'md') {
    const why = 'a layout comes after Markdown, so it has to be HTML or MJML'
    createReport(file, options)('invalid-mail', layout.name.position, {why})
    stopOnErrors(file)
  }
  // The command takes one line break along, which is not the body's.
  return requireExpanded(
    {type: 'root', children: [layout, {type: 'text', value: '\n'}, ...body.children]},
    file,
    options
  )
}

/** Warns of Markdown files that are in a tree as they were written. */
export function checkUnconverted(tree: Root, report: Report): void {
  walk(tree, (node) => {
    const inclusion = node.type === 'text' ? inclusionOf(node.position) : undefined
    if (inclusion && formatOf(inclusion.path) === 'md')
      report('unconverted-markdown', inclusion.position, {actual: inclusion.path})
  })
}

/** The text of a tree, less its HTML comments. */
export function withoutComments(tree: Root): string {
  return conceal(tree).text.replace(/<!--[^]*?(?:-->|$)/g, '')
}

/** Refuses a whole document in a layout that is one too. */
export function checkOneDocument(content: Root, whole: Root, layout: Layout, report: Report): void {
  const documentTag = /<(?:html|body|mjml)(?=[\s>])/gi
  const count = (tree: Root): number => withoutComments(tree).match(documentTag)?.length ?? 0
  const own = count(content)
  if (own === 0 || count(whole) === own) return
  let place: Position | undefined
  walk(content, (node) => {
    if (place || node.type !== 'text') return
    const at = node.value.search(documentTag)
    if (at >= 0) place = includedAt(placeIn(node, at, '<html'.length), inclusionOf(node.position))
  })
  const why = 'it is a whole document, and so is its layout; keep only the content of its body, or name no layout'
  report('invalid-mail', place ?? layout.name.position, {why})
}

/** Text that came out of Markdown has no position. This gives it that of the slot, so that messages have a place. */
export function placeAtSlot(tree: Root): Root {
  let slot: Position | undefined
  walk(tree, (node) => {
    if (node.type !== 'text') return
    const inclusion = inclusionOf(node.position)
    if (!node.position) node.position = slot
    else if (inclusion?.command.startsWith('{layout'))
      slot = includedAt({start: node.position.end, end: node.position.end}, inclusion)
  })
  return tree
}
