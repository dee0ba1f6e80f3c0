import {defaultKeymap, history, historyKeymap, isolateHistory} from '@codemirror/commands'
import {json} from '@codemirror/lang-json'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import {lintKeymap} from '@codemirror/lint'
import {search, searchKeymap} from '@codemirror/search'
import {EditorState, type Extension} from '@codemirror/state'
import {EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers} from '@codemirror/view'
import {tags} from '@lezer/highlight'
import {hangingIndent} from './indent.js'

/** Tab is bound to nothing, so it always moves on to the next control. */
export function createEditor(parent: HTMLElement, label: string, doc: string, extensions: Extension): EditorView {
  const common = [
    lineNumbers(),
    highlightSpecialChars(),
    search({top: true}),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.lineWrapping,
    hangingIndent,
    EditorView.contentAttributes.of({'aria-label': label, tabindex: '0'})
  ]
  return new EditorView({parent, doc, extensions: [extensions, common]})
}

export const readOnly: Extension = EditorState.readOnly.of(true)

export function editable(onChange: () => void): Extension {
  return [
    history(),
    highlightActiveLineGutter(),
    keymap.of([...historyKeymap, ...lintKeymap]),
    EditorView.updateListener.of(({docChanged}) => docChanged && onChange())
  ]
}

export function jsonSyntax(): Extension {
  const style = HighlightStyle.define([
    {tag: tags.propertyName, class: 'mailcode-token-variable'},
    {tag: tags.string, class: 'mailcode-token-stringliteral'},
    {tag: [tags.number, tags.bool, tags.null], class: 'mailcode-token-number'}
  ])
  return [json(), syntaxHighlighting(style)]
}

/** Replaces only the part that differs, which keeps the cursor and the scroll position. One undo takes it back. */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString()
  if (old === text) return
  const most = Math.min(old.length, text.length)
  let [start, end] = [0, 0]
  while (start < most && old[start] === text[start]) start++
  while (end < most - start && old.at(-1 - end) === text.at(-1 - end)) end++
  const changes = {from: start, to: old.length - end, insert: text.slice(start, text.length - end)}
  view.dispatch({changes, annotations: isolateHistory.of('full')})
}

export function select(view: EditorView, from: number, to: number): void {
  const [anchor, head] = [Math.min(from, view.state.doc.length), Math.min(to, view.state.doc.length)]
  view.dispatch({selection: {anchor, head}, effects: EditorView.scrollIntoView(anchor, {y: 'center'})})
  view.focus()
}
