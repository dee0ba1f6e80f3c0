import {dirname, join, relative} from 'node:path'
import type {VFile} from 'vfile'
import {isInside, statOf} from '../files/paths.js'
import {bodyOf} from '../include/copy.js'
import {findLayout} from '../include/rules.js'
import {createReport, stopOnErrors, type Report} from '../messages/report.js'
import type {IncludeOptions} from '../options/types.js'
import {requireExpanded} from '../transforms/expand.js'
import type {Layout, Root} from '../tree/nodes.js'
import {inclusionOf} from '../tree/origins.js'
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
