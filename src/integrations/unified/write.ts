import type {Root as HtmlRoot} from 'hast'
import type {Root as MarkdownRoot} from 'mdast'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {createReport, stopOnErrors, type Report} from '../../messages/report.js'
import {code} from '../../messages/rule.js'
import {restore} from '../../transforms/safeguard/restore.js'
import {ungroupAttributes} from './html/attribute-groups.js'
import {checkBalance} from './html/balance.js'
import {prepareHtml} from './html/write.js'
import {writeMarkdown} from './markdown/write.js'
import type {PluginOptions} from './options.js'
import {
  guardTemplate,
  parseLeniently,
  placeholderPattern,
  placeholdersIn,
  replacePlaceholders,
  type GuardedTemplate
} from './placeholders.js'
import type {State} from './state.js'
import {copyTree, type AnyNode} from './walk.js'

const htmlTypes: ReadonlySet<string> = new Set(['element', 'text', 'comment', 'doctype', 'raw'])

/** Compiles a tree of mdast or hast and puts the commands back. `file` holds the template, and gets the messages. */
export function write(
  tree: Node,
  compile: (tree: Node) => unknown,
  state: State | undefined,
  file: VFile,
  options: PluginOptions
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
    const why = 'the tree has placeholders, but not their commands; give `parse`, `run` and `stringify` the same file'
    if (new RegExp(placeholderPattern).test(text)) report('invalid-tree', undefined, {why})
    stopOnErrors(file)
    return text
  }

  const template = reopen(state, options)
  const copy: AnyNode = copyTree(tree)
  const isHtml = (copy.children ?? []).every(({type}) => htmlTypes.has(type))
  const compiled = isHtml
    ? toText(prepareHtml(copy as HtmlRoot, template, state))
    : writeMarkdown(copy as MarkdownRoot, toText, template, state)
  const text = ungroupAttributes(compiled, state.attributeGroups)

  checkRemains(text, template, report)
  if (isHtml) {
    checkBalance(text, template, state.unpairedTags, report)
    reportLeavingContent(template, state, report)
  }
  return restore({...template, portable: new Set(state.portable)}, text, file, options, true)
}

/** Other plugins quote the text that they see. */
export function restoreMessages(file: VFile, state: State, options: PluginOptions): void {
  const hasPlaceholder = new RegExp(placeholderPattern)
  let template: GuardedTemplate | undefined
  for (const message of file.messages) {
    for (const key of ['reason', 'message', 'actual', 'note'] as const) {
      const text = message[key]
      if (typeof text !== 'string' || !hasPlaceholder.test(text)) continue
      message[key] = replacePlaceholders(text, (template ??= reopen(state, options)), ({source}) => source)
    }
  }
}

/** The source was valid, so braces in it that name no command are text. */
function reopen({source}: State, options: PluginOptions): GuardedTemplate {
  const file = new VFile(source)
  return guardTemplate(parseLeniently(file, options), file, options)
}

/** A plugin that copies text and cuts it short, as for a preheader, can leave part of a placeholder behind. */
function checkRemains(text: string, template: GuardedTemplate, report: Report): void {
  const remains = /mc0{3}\d*/gi
  const own = new Set(template.source.toLowerCase().match(remains))
  const lower = text.toLowerCase()
  const found = placeholdersIn(lower, template)
  const whole = new Set(found.map(({at}) => at))
  const ends = new Set(found.map(({placeholder, at}) => at + placeholder.text.length - 2))
  for (const {0: piece, index} of lower.matchAll(remains)) {
    if (whole.has(index) || ends.has(index) || own.has(piece)) continue
    const placeholder = template.placeholders.find(({text}) => text.startsWith(piece))
    return report('invalid-tree', placeholder?.position, {
      why: `a plugin cut the placeholder of a command down to ${code(piece)}`
    })
  }
}

/** HTML shows a footnote, and uses a definition, outside the body that it was written in. */
function reportLeavingContent(template: GuardedTemplate, state: State, report: Report): void {
  const body = template.byText.get(state.footnoteBody ?? '')
  const loses = 'a footnote, whose text goes to the end of the mail'
  if (body) report('blocks-changed', body.position, {actual: body.source, loses})
  for (const placeholder of state.definitionBodies ?? []) {
    const {position, source: actual} = template.byText.get(placeholder)!
    const loses = 'a definition, as the first of a label counts for everyone: put the condition round the uses'
    report('blocks-changed', position, {actual, loses})
  }
}
