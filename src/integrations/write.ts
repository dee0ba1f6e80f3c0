import type {Root as HtmlRoot} from 'hast'
import type {Root as MarkdownRoot} from 'mdast'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {createReport, stopOnErrors, type Report} from '../messages/report.js'
import {code} from '../messages/rule.js'
import {parseFile} from '../parse/index.js'
import {restore} from '../transforms/safeguard/restore.js'
import type {HostOptions, HostState} from './host.js'
import {checkBalance} from './html/balance.js'
import {expandBundles} from './html/bundles.js'
import {prepareHtml} from './html/write.js'
import {writeMarkdown} from './markdown/write.js'
import {findMasks, maskPattern, maskTemplate, replaceMasks, type Template} from './masks.js'
import {copyTree, type HostNode} from './walk.js'

const htmlTypes: ReadonlySet<string> = new Set(['element', 'text', 'comment', 'doctype', 'raw'])

/** Compiles a host's tree and puts the commands back. `file` holds the template, and gets the messages. */
export function write(
  tree: Node,
  compile: (tree: Node) => unknown,
  state: HostState | undefined,
  file: VFile,
  options: HostOptions
): string {
  const report = createReport(file, options)

  function toText(ready: Node): string {
    const result = compile(ready)
    if (typeof result !== 'string') report('invalid-tree', undefined, {why: 'commands need a compiler that gives text'})
    stopOnErrors(file)
    return result as string
  }

  if (!state) {
    const text = toText(tree)
    const why = 'the tree has masks, but not their commands; give `parse`, `run` and `stringify` the same file'
    if (new RegExp(maskPattern).test(text)) report('invalid-tree', undefined, {why})
    stopOnErrors(file)
    return text
  }

  const template = reopen(state, options)
  const copy: HostNode = copyTree(tree)
  const isHtml = (copy.children ?? []).every(({type}) => htmlTypes.has(type))
  const masked = isHtml
    ? toText(prepareHtml(copy as HtmlRoot, template, state))
    : writeMarkdown(copy as MarkdownRoot, toText, template, state)
  const text = expandBundles(masked, state.bundles)

  checkRemains(text, template, report)
  if (isHtml) {
    checkBalance(text, template, state.overhangs, report)
    const body = template.byText.get(state.footnoted ?? '')
    const loses = 'a footnote, whose text goes to the end of the mail'
    if (body) report('blocks-changed', body.position, {actual: body.source, loses})
    for (const mask of state.defining ?? []) {
      const {position, source: actual} = template.byText.get(mask)!
      const loses = 'a definition, as the first of a label counts for everyone: put the condition round the uses'
      report('blocks-changed', position, {actual, loses})
    }
  }
  const guarded = {
    tree: template.tree,
    text: template.text,
    placeholders: template.masks,
    portable: new Set(state.portable)
  }
  return restore(guarded, text, file, options, true)
}

/** Other plugins quote the text that they see. */
export function unmaskMessages(file: VFile, state: HostState, options: HostOptions): void {
  const hasMask = new RegExp(maskPattern)
  let template: Template | undefined
  for (const message of file.messages) {
    for (const key of ['reason', 'message', 'actual', 'note'] as const) {
      const text = message[key]
      if (typeof text !== 'string' || !hasMask.test(text)) continue
      message[key] = replaceMasks(text, (template ??= reopen(state, options)), ({source}) => source)
    }
  }
}

/** The source was valid, so braces in it that name no command are text. */
function reopen({source}: HostState, options: HostOptions): Template {
  const file = new VFile(source)
  return maskTemplate(parseFile(file, {...options, isLiteral: () => true}), file, options)
}

/** A plugin that copies text and cuts it short, as for a preheader, can leave part of a mask behind. */
function checkRemains(text: string, template: Template, report: Report): void {
  const remains = /mc0{3}\d*/gi
  const own = new Set(template.source.toLowerCase().match(remains))
  const lower = text.toLowerCase()
  const found = findMasks(lower, template)
  const whole = new Set(found.map(({at}) => at))
  const ends = new Set(found.map(({mask, at}) => at + mask.text.length - 2))
  for (const {0: piece, index} of lower.matchAll(remains)) {
    if (whole.has(index) || ends.has(index) || own.has(piece)) continue
    const mask = template.masks.find(({text}) => text.startsWith(piece))
    return report('invalid-tree', mask?.position, {why: `a plugin cut the mask of a command down to ${code(piece)}`})
  }
}
