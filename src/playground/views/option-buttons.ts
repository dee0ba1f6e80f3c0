import type {EditorView} from '@codemirror/view'
import {editObject} from '../../editor/json.js'
import {select, setText} from '../codemirror/base.js'
import {optionGuide} from '../options.js'
import {button, byId} from './dom.js'
import {toast} from './notices.js'

/** One button for each option: it adds the option with a value to start from, or goes to it. */
export function createOptionButtons(editor: EditorView): void {
  function add(name: string, example: unknown): void {
    try {
      const text = editObject(editor.state.doc.toString(), (options) => (options[name] ??= example))
      setText(editor, text)
      const at = Math.max(0, text.indexOf(`"${name}"`))
      select(editor, at, at)
    } catch {
      toast('Fix the errors in the options first.')
    }
  }

  for (const [name, {summary, example}] of Object.entries(optionGuide)) {
    byId('option-buttons').appendChild(button('chip', () => add(name, example), name)).title = summary
  }
}
