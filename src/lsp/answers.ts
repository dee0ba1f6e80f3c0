// The answers of `editor/`, in the protocol's terms.
import type {Point} from 'unist'
import {
  CodeActionKind,
  CompletionItemKind,
  MarkupKind,
  type CodeAction,
  type CompletionItem,
  type FoldingRange,
  type Hover,
  type Location,
  type Position,
  type Range,
  type TextEdit
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import * as editor from '../editor/index.js'
import {placeOf, readTags, tagAt, touches, variablesIn} from '../editor/tags.js'
import {endOfFrontMatter} from '../project/front-matter.js'
import {rangeOf} from '../tree/locate.js'
import {contextOf, fileNamed, routeTo} from './context.js'
import type {Files} from './files.js'
import type {Finding} from './findings.js'
import type {Checked} from './workspace.js'

/** An open file that is a mail, or a part of one. */
export interface Subject {
  path: string
  document: TextDocument
  /** The mail. Of several that include the file, it is an open one if there is any. */
  checked: Checked
  files: Files
}

const completionKinds: Readonly<Record<editor.Completion['kind'], CompletionItemKind>> = {
  command: CompletionItemKind.Function,
  subtype: CompletionItemKind.Operator,
  variable: CompletionItemKind.Variable,
  flag: CompletionItemKind.Property,
  parameter: CompletionItemKind.Property,
  keyword: CompletionItemKind.Keyword,
  language: CompletionItemKind.EnumMember,
  value: CompletionItemKind.EnumMember,
  sign: CompletionItemKind.Constant,
  path: CompletionItemKind.File
}

function rangeIn(document: TextDocument, {from, to}: editor.Range): Range {
  return {start: document.positionAt(from), end: document.positionAt(to)}
}

function editIn(document: TextDocument, edit: editor.Edit): TextEdit {
  return {range: rangeIn(document, edit), newText: edit.newText}
}

export function completions(
  {path, document, checked, files}: Subject,
  position: Position,
  explicit: boolean
): CompletionItem[] {
  const offset = document.offsetAt(position)
  const {
    from = offset,
    to = offset,
    items = []
  } = editor.complete(document.getText(), offset, {...contextOf(path, checked, files), explicit}) ?? {}
  return items.map(({kind, label, insert = label, detail, documentation}, index) => ({
    label,
    kind: completionKinds[kind],
    detail,
    documentation: documentation && [documentation.summary, documentation.example].filter(Boolean).join('\n\n'),
    sortText: String(index).padStart(5, '0'),
    textEdit: editIn(document, {from, to, newText: insert})
  }))
}

export function hover({path, document, checked, files}: Subject, position: Position): Hover | undefined {
  const found = editor.hover(document.getText(), document.offsetAt(position), contextOf(path, checked, files))
  return found && {range: rangeIn(document, found), contents: {kind: MarkupKind.Markdown, value: found.markdown}}
}

export function definitions(subject: Subject, position: Position): Location[] {
  const {path, document, checked, files} = subject
  const [text, offset] = [document.getText(), document.offsetAt(position)]
  const found = editor.definition(text, offset)
  if (found?.kind === 'variable')
    return found.ranges.map((range) => ({uri: document.uri, range: rangeIn(document, range)}))
  if (!found) {
    const tag = tagAt(readTags(text), offset)
    const variable = tag && variablesIn(tag).find((used) => touches(placeOf(used), offset))
    return variable ? definitionsOutside(variable.name, subject) : []
  }
  const file = fileNamed(found.path, path, checked.scope, offset < endOfFrontMatter(text))
  return file ? [{uri: files.uriOf(file), range: rangeIn(document, {from: 0, to: 0})}] : []
}

/** Where a variable of an included file gets its value: in a parameter, or before the command that includes it. */
function definitionsOutside(variable: string, {path, checked, files}: Subject): Location[] {
  for (const {path: includer, text, command} of routeTo(path, checked, files).reverse()) {
    const document = TextDocument.create(files.uriOf(includer), '', 0, text)
    const locate = (range: editor.Range): Location => ({uri: document.uri, range: rangeIn(document, range)})
    const parameter = command.parameters.find(({variable: {name}}) => `${variable}.`.startsWith(`${name}.`))
    if (parameter) {
      const [from, to] = rangeOf(parameter.variable.position)
      return [locate({from, to})]
    }
    const inPlace = `${text.slice(0, rangeOf(command.position)[0])}{showvar: ${variable}`
    const found = editor.definition(`${inPlace}}`, inPlace.length)
    if (found?.kind === 'variable') return found.ranges.map(locate)
  }
  return []
}

export function highlights({document}: Subject, position: Position): Array<{range: Range}> {
  return editor
    .matchingTags(document.getText(), document.offsetAt(position))
    .map((tag) => ({range: rangeIn(document, tag)}))
}

export function folds({document}: Subject): FoldingRange[] {
  const text = document.getText()
  return editor.folds(text).flatMap((fold) => {
    const {start, end} = rangeIn(document, fold)
    // The line of the tag after a body stays in sight.
    const endLine = text[fold.to] === '{' ? end.line - 1 : end.line
    return endLine > start.line ? {startLine: start.line, endLine} : []
  })
}

export function formatting({document}: Subject): TextEdit[] {
  return editor.formatEdits(document.getText()).map((edit) => editIn(document, edit))
}

export function fixes({document}: Subject, findings: readonly Finding[], range: Range): CodeAction[] {
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)]
  return findings.flatMap(({diagnostic, message}) => {
    // The message's own offsets may count a byte-order mark that the editor hides.
    const pointAt = (at: Position): Point => ({
      line: at.line + 1,
      column: at.character + 1,
      offset: document.offsetAt(at)
    })
    const place = {start: pointAt(diagnostic.range.start), end: pointAt(diagnostic.range.end)}
    if (!message || place.start.offset! > to || place.end.offset! < from) return []
    const {ruleId, actual, expected} = message
    return editor.fixesOf({ruleId, actual, expected, place}, document.getText()).map((fix, _, all) => ({
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: all.length === 1,
      edit: {changes: {[document.uri]: [editIn(document, fix)]}}
    }))
  })
}
