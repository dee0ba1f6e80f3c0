import type {Nodes as MarkdownNodes, Root as MarkdownRoot} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import remarkMailcode from '../integrations/remark/index.js'
import {outlineOnDemand} from '../integrations/remark/outline.js'
import {createSourceParser} from '../integrations/unified/parser.js'
import {walk} from '../integrations/unified/walk.js'
import {createReport, stopOnErrors, type Report} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {requireExpanded} from '../transforms/expand.js'
import {asTree, type WithTree} from '../transforms/safeguard/tree.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {printWithOrigins} from '../transforms/stringify/index.js'
import type {Root} from '../tree/nodes.js'
import {relocate} from '../tree/origins.js'
import {HtmlIncludes} from './html-includes.js'

/** Expands the includes of some Markdown and turns it into HTML. The HTML in it stays as it is written. */
export function fromMarkdown(source: string, file: VFile, options: MailOptions): Root {
  let tree: Root | undefined
  const withTree: MailOptions & WithTree = {...options, [asTree]: (result) => void (tree = result)}
  const markdown = toFile({value: source, path: file.path})
  try {
    const included = /\{\s*include/i.test(source) ? takeOutHtml(markdown, options) : undefined
    unified()
      .use(remarkParse)
      .use(remarkMailcode, withTree)
      .use(remarkGfm)
      .use(() => (read: MarkdownRoot) => included?.settle(read))
      .use(() => (read: MarkdownRoot) => checkCells(read, createReport(markdown, options)))
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeStringify, {allowDangerousHtml: true})
      .processSync(markdown)
    const html = relocate(tree!, markdown.data.mailcodeOrigins)
    return included ? included.putBack(html) : html
  } finally {
    addNewMessages(file.messages, markdown.messages)
  }
}

/** Where the file includes HTML, makes its text the expanded one, with words in place of that HTML. */
function takeOutHtml(file: VFile, options: MailOptions): HtmlIncludes | undefined {
  const reader = unified().use(remarkParse).use(remarkGfm)
  const outline = outlineOnDemand(
    file,
    createSourceParser((text) => reader.parse(text), file, file),
    options
  )
  const written = parseFile(file, {...options, isLiteral: (offset) => outline().code(offset) !== undefined})
  const included = new HtmlIncludes(requireExpanded(written, file, options))
  if (included.isEmpty) return undefined
  const {text, origins} = printWithOrigins(included.tree, file, createReport(file, options))
  stopOnErrors(file)
  file.value = text
  file.data.mailcodeOrigins = origins
  return included
}

function checkCells(tree: MarkdownRoot, report: Report): void {
  walk<MarkdownNodes>(tree, (node) => {
    if (node.type !== 'table') return
    const columns = node.children[0]!.children.length
    for (const row of node.children) {
      const extra = row.children.slice(columns).find(({children}) => children.length > 0)
      if (extra) report('extra-table-cell', extra.position, {columns})
    }
  })
}
