// The steps from a mail's file to its parts. Each part is a tree whose positions are in the files that the author wrote.
import {VFile} from 'vfile'
import {escapeHtml} from '../language/escape.js'
import {createReport, stopOnErrors} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {requireExpanded} from '../transforms/expand.js'
import {conceal} from '../transforms/safeguard/conceal.js'
import {findPlaceholders} from '../transforms/safeguard/placeholders.js'
import {piecesOf, treeOf} from '../transforms/safeguard/tree.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {createLocator, rangeOf} from '../tree/locate.js'
import type {Layout, Root} from '../tree/nodes.js'
import {relocate} from '../tree/origins.js'
import {replaceContent} from '../tree/query.js'
import {dropStart, type Entry, type FrontMatter} from './front-matter.js'
import {checkOneDocument, checkUnconverted, intoLayout, placeAtSlot, splitLayout, withoutComments} from './layout.js'
import {asIncludes, blanked} from './mj-include.js'
import {formatOf} from './sources.js'

export interface Reading {
  /** Holds the text of the mail's file, and gets the messages. */
  file: VFile
  frontMatter: FrontMatter
  /** The one that the front matter names. */
  layout: Layout | undefined
  options: MailOptions
}

/** The body of a mail, in its layout. For all but a `.txt` file, that is HTML. */
export async function readBody(reading: Reading): Promise<Root> {
  const {file, options} = reading
  const report = createReport(file, options)
  const format = formatOf(file.path)
  const {layout: written, body} = format === 'md' ? await readMarkdown(reading) : readTemplate(reading)
  if (written && reading.layout)
    report('invalid-mail', written.position, {why: 'its front matter names a layout already'})
  stopOnErrors(file)

  const layout = written ?? reading.layout
  const layoutIsMjml = layout !== undefined && formatOf(layout.name.value) === 'mjml'
  const fromMjml = async (tree: Root): Promise<Root> => {
    checkUnconverted(tree, report)
    const {preheader} = reading.frontMatter.entries
    if (preheader && /<mj-preview[\s>]/.test(withoutComments(tree))) report('two-preheaders', preheader.position, {})
    return (await import('./mjml.js')).fromMjml(tree, file, beforeTools(options))
  }
  const content = format === 'mjml' && !layoutIsMjml ? await fromMjml(body) : body
  const tree = layout ? intoLayout(content, layout, file, options) : content
  if (format === 'txt') return tree
  if (layout) checkOneDocument(content, tree, layout, report)
  stopOnErrors(file)
  if (layoutIsMjml) return fromMjml(placeAtSlot(tree))
  checkUnconverted(tree, report)
  return tree
}

/** Whether a tag in the text is foreign shows only once the target is known. */
function beforeTools(options: MailOptions): MailOptions {
  return {...options, rules: {...options.rules, 'foreign-tag': 'off'}}
}

function readTemplate({file, frontMatter: {end}, options}: Reading): ReturnType<typeof splitLayout> {
  const source = blanked(String(file).slice(0, end)) + String(file).slice(end)
  const tree = parseAs(formatOf(file.path) === 'mjml' ? asIncludes(source) : source, file, options)
  const {layout, body} = splitLayout(dropStart(tree, end), createReport(file, options))
  stopOnErrors(file)
  return {layout, body: requireExpanded(body, file, options)}
}

async function readMarkdown({file, frontMatter, options}: Reading): Promise<ReturnType<typeof splitLayout>> {
  const source = String(file)
  let {end} = frontMatter
  let layout: Layout | undefined
  if (/\{\s*layout/i.test(source)) {
    // Only Markdown knows where code is, so this parse finds the layout and no more.
    const scratch = new VFile(blanked(source.slice(0, end)) + source.slice(end))
    layout = splitLayout(parseFile(scratch, {...options, isLiteral: () => true}), createReport(scratch)).layout
    if (layout?.unused) layout = parseLayout(source, layout, file, options)
    if (layout) end = rangeOf(layout.position)[1]
  }
  // Blanks before the rest of a line would make it a block of code, so they go on the line before.
  const before = blanked(source.slice(0, end))
  const start = layout && /^[ \t]*\S/.test(source.slice(end, end + 200)) ? `${before.slice(0, -1)}\n` : before
  const {fromMarkdown} = await import('./markdown.js')
  return {layout, body: fromMarkdown(start + source.slice(end), file, beforeTools(options))}
}

/** Parses a command again for its messages. */
function parseLayout(source: string, layout: Layout, file: VFile, options: MailOptions): Layout {
  const [start, end] = rangeOf(layout.position)
  parseAs(blanked(source.slice(0, start)) + source.slice(start, end), file, options)
  return layout
}

/** A template of the front matter. */
export function readEntry({value, position}: Entry, file: VFile, options: MailOptions): Root {
  const entry = toFile({value, path: file.path})
  const origins = [{printed: createLocator(value)(0, value.length), written: position}]
  entry.data.mailcodeOrigins = origins
  const tree = relocate(parseFile(entry, options), origins)
  addNewMessages(file.messages, entry.messages)
  stopOnErrors(file)
  return requireExpanded(tree, file, options)
}

/** Mail clients show the first text of a mail beside its subject, even where that text is hidden. */
export function withPreheader(html: Root, preheader: Root): Root {
  replaceContent(preheader, (node) => [node.type === 'text' ? {...node, value: escapeHtml(node.value)} : node])
  const hidden = 'display:none;max-height:0;overflow:hidden;mso-hide:all'
  const {text, placeholders} = conceal(html)
  const body = [...text.matchAll(/<!--[^]*?(?:-->|$)|<body(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>/gi)].find(
    ([tag]) => tag[1] !== '!'
  )
  const at = body ? body.index + body[0].length : 0
  const [before, after] = [text.slice(0, at), text.slice(at)].map((part) =>
    piecesOf(part, findPlaceholders(part, placeholders), placeholders)
  )
  const inner = conceal(preheader)
  const pieces = piecesOf(inner.text, findPlaceholders(inner.text, inner.placeholders), inner.placeholders)
  return treeOf([...before!, `<div style="${hidden}">`, ...pieces, '</div>', ...after!])
}

/** Parses a text that has the positions of the file's own. */
function parseAs(source: string, file: VFile, options: MailOptions): Root {
  const changed = toFile({value: source, path: file.path})
  const tree = parseFile(changed, options)
  addNewMessages(file.messages, changed.messages)
  return tree
}
