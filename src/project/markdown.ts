import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import remarkMailcode from '../integrations/remark/index.js'
import type {MailOptions} from '../options/types.js'
import {toFile} from '../parse/input.js'
import {asTree, type WithTree} from '../transforms/safeguard/tree.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import type {Root} from '../tree/nodes.js'
import {relocate} from '../tree/origins.js'

/** Expands the includes of some Markdown and turns it into HTML. The HTML in it stays as it is written. */
export function fromMarkdown(source: string, file: VFile, options: MailOptions): Root {
  let tree: Root | undefined
  const withTree: MailOptions & WithTree = {...options, [asTree]: (result) => void (tree = result)}
  const markdown = toFile({value: source, path: file.path})
  try {
    unified()
      .use(remarkParse)
      .use(remarkMailcode, withTree)
      .use(remarkGfm)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeStringify, {allowDangerousHtml: true})
      .processSync(markdown)
  } finally {
    addNewMessages(file.messages, markdown.messages)
  }
  return relocate(tree!, markdown.data.mailcodeOrigins)
}
