import {parse} from 'node:path'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {trimLines} from '../../context/lines.js'
import {createReport, stopOnErrors} from '../../messages/report.js'
import type {MailOptions} from '../../options/types.js'
import {conceal} from '../../transforms/safeguard/conceal.js'
import {treeOf} from '../../transforms/safeguard/tree.js'
import {createLocator} from '../../tree/locate.js'
import type {Branch, Content, Root, Text} from '../../tree/nodes.js'
import {Commands} from './commands.js'
import {toMarkedText} from './convert.js'
import {layOut} from './gaps.js'
import {writeLinks} from './links.js'
import {simplify} from './simplify.js'
import {forText, keepEncodings} from './values.js'

/** The text part of an HTML mail, with the same logic. It is meant to be compiled without escaping or `trimLines`. */
export function textPartOf(html: Root, hiders: readonly Position[], file: VFile, options: MailOptions): Root {
  const report = createReport(file, options)
  const name = `${parse(file.path).name}.txt`
  const {content, origins} = forText(options.trimLines === false ? html.children : trimLines(html.children), options)
  const {text, placeholders} = conceal({type: 'root', children: content})
  const commands = new Commands(placeholders, (why, position) =>
    report('text-part-needed', position ?? createLocator('')(0, 0), {why, name})
  )

  for (const position of hiders)
    commands.refuse('the data decides whether a style sheet hides an element here', position)
  const marked = toMarkedText(simplify(text, commands), commands)
  commands.checkBlocks()
  stopOnErrors(file)
  const linked = writeLinks(marked, commands)
  commands.checkNoneLost(linked)
  stopOnErrors(file)

  const tree: Root = {type: 'root', children: withoutEmptyBlocks(treeOf(layOut(commands.split(linked))).children)}
  keepEncodings(tree, origins, commands.refuse, (position) => report('html-in-text-part', position, {name}))
  stopOnErrors(file)
  return tree
}

function withoutEmptyBlocks(nodes: readonly Content[]): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (node.type === 'for') {
      const children = withoutEmptyBlocks(node.children)
      return children.length > 0 ? [{...node, children}] : []
    }
    if (node.type !== 'if') return [node]
    const children = node.children.map((branch) => ({...branch, children: withoutEmptyBlocks(branch.children)}))
    const gap = takeSharedGap(children)
    while (children.at(-1)?.children.length === 0) children.pop()
    return children.length > 0 ? [{...node, children}, ...gap] : gap
  })
}

/** Where the `else` holds only a gap that ends every branch, that gap can follow the block. */
function takeSharedGap(branches: readonly Branch[]): Content[] {
  const [gap, more] = branches.at(-1)!.children
  if (more || gap?.type !== 'text' || gap.value.trim()) return []
  const ends = branches.map(({children}) => children.at(-1))
  if (!ends.every((end): end is Text => end?.type === 'text' && end.value.endsWith(gap.value))) return []
  branches.forEach(({children}, index) => {
    const value = ends[index]!.value.slice(0, -gap.value.length)
    children.splice(-1, 1, ...(value ? [{type: 'text' as const, value}] : []))
  })
  return [gap]
}
