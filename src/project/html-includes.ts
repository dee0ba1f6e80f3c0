// Markdown would read the text of an included HTML file as its own. So a word stands in for each while Markdown runs.
import type {Nodes as MarkdownNodes, Root as MarkdownRoot} from 'mdast'
import {placeholderPattern} from '../integrations/unified/placeholders.js'
import {walk as walkMarkdown} from '../integrations/unified/walk.js'
import {escapeHtml} from '../language/escape.js'
import {conceal} from '../transforms/safeguard/conceal.js'
import type {Content, Root} from '../tree/nodes.js'
import {inclusionOf, type Inclusion} from '../tree/origins.js'
import {replaceContent} from '../tree/query.js'

interface Included {
  content: Content[]
  /** It may not stand in a paragraph. */
  isBlock: boolean
  /** It stands in code or in the text of an attribute, where its tags are to be shown. */
  isShown: boolean
}

const blockTag =
  /<\/?(?:address|article|aside|blockquote|center|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|style|table|t[dhr]|tbody|tfoot|thead)[\s/>]/i

export class HtmlIncludes {
  /** The tree with the words in it. */
  readonly tree: Root
  private readonly byWord = new Map<string, Included>()
  private readonly prefix: string

  constructor(expanded: Root) {
    const {text} = conceal(expanded)
    let prefix = 'mchtml'
    while (text.includes(prefix)) prefix += 'x'
    this.prefix = prefix
    this.tree = {...expanded, children: this.takeOut(expanded.children)}
  }

  get isEmpty(): boolean {
    return this.byWord.size === 0
  }

  /** Takes the paragraph from round blocks of HTML, and notes which words are in code. */
  settle(markdown: MarkdownRoot): void {
    const words = new RegExp(`<!--(${this.prefix}\\d+x)-->|${this.prefix}\\d+x`, 'g')
    const show = (text: string): string =>
      text.replace(words, (found, inComment?: string) => {
        const included = this.byWord.get(inComment ?? found)
        if (included) included.isShown = true
        return inComment ?? found
      })

    walkMarkdown<MarkdownNodes>(markdown, (node) => {
      if (node.type === 'code' || node.type === 'inlineCode') node.value = show(node.value)
      if ('alt' in node && node.alt) node.alt = show(node.alt)
      if ('title' in node && node.title) node.title = show(node.title)
      if (node.type !== 'paragraph') return
      const value = node.children.map((child) => (child.type === 'text' ? child.value : '<>')).join('')
      const hasBlock = value.match(words)?.some((word) => this.byWord.get(word)?.isBlock)
      if (hasBlock && !value.replace(words, '').replace(new RegExp(placeholderPattern, 'g'), '').trim())
        Object.assign(node, {type: 'html', value, children: []})
    })
  }

  putBack(html: Root): Root {
    const words = new RegExp(`<!--(${this.prefix}\\d+x)-->|(${this.prefix}\\d+x)`)
    const fill = (nodes: readonly Content[]): Content[] =>
      nodes.flatMap((node): Content[] => {
        if (node.type !== 'text') return [withBodies(node, fill)]
        return node.value.split(words).flatMap((value): Content[] => {
          const included = this.byWord.get(value)
          return included ? contentOf(included) : value ? [{type: 'text', value}] : []
        })
      })
    return {...html, children: fill(html.children)}
  }

  private takeOut(nodes: readonly Content[]): Content[] {
    const result: Content[] = []
    for (let at = 0; at < nodes.length; at++) {
      const inclusion = htmlInclusionOf(nodes[at]!)
      if (!inclusion) {
        result.push(withBodies(nodes[at]!, (body) => this.takeOut(body)))
        continue
      }
      // The `setvar` of a parameter has the position of the `include`.
      let last = at
      for (let next = at + 1; next < nodes.length; next++) {
        if (htmlInclusionOf(nodes[next]!) === inclusion) last = next
        else if (nodes[next]!.type !== 'setvar') break
      }
      const content = nodes.slice(at, last + 1)
      const isBlock = blockTag.test(conceal({type: 'root', children: content}).text)
      const word = `${this.prefix}${this.byWord.size}x`
      this.byWord.set(word, {content, isBlock, isShown: false})
      // On a line of its own, a comment ends the paragraph before it, as the block would.
      const [before, after] = [result.at(-1), nodes[last + 1]]
      const hasOwnLine =
        before?.type === 'text' &&
        /[\r\n][ \t>]*$/.test(before.value.slice(-80)) &&
        after?.type === 'text' &&
        /^[ \t]*[\r\n]/.test(after.value)
      result.push({type: 'text', value: isBlock && hasOwnLine ? `<!--${word}-->` : word, position: inclusion.position})
      at = last
    }
    return result
  }
}

function contentOf({content, isShown}: Included): Content[] {
  const root: Root = {type: 'root', children: content}
  if (isShown) replaceContent(root, (node) => [node.type === 'text' ? {...node, value: escapeHtml(node.value)} : node])
  return root.children
}

function withBodies(node: Content, change: (body: readonly Content[]) => Content[]): Content {
  if (node.type === 'if')
    return {...node, children: node.children.map((one) => ({...one, children: change(one.children)}))}
  return node.type === 'for' || node.type === 'mono' ? {...node, children: change(node.children)} : node
}

/** The outermost `include` of an HTML file that a node came through. */
function htmlInclusionOf({position}: Content): Inclusion | undefined {
  let found: Inclusion | undefined
  for (let inclusion = inclusionOf(position); inclusion; inclusion = inclusionOf(inclusion.position)) {
    if (/\.html?$/i.test(inclusion.path) && inclusion.command.startsWith('{include')) found = inclusion
  }
  return found
}
