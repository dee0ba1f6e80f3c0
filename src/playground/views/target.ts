import type {Token} from '../../editor/tokens.js'
import {createEditor, readOnly, setText} from '../codemirror/base.js'
import {showTokens, tokenColors} from '../codemirror/marks.js'
import type {Output, TargetName} from '../protocol.js'
import {copy} from './copy.js'
import {byId} from './dom.js'
import {listProblems, summarise, type Places} from './problems.js'
import {targetLanguages} from './target-languages.js'

/** The panel that the three targets share. */
export function createTargetView(places: Places): (target: TargetName, output: Output | undefined) => void {
  const editor = createEditor(byId('target-output'), 'Compiled template', '', [readOnly, tokenColors])
  const copyButton = byId<HTMLButtonElement>('copy-target')
  let text: string | undefined
  copyButton.addEventListener('click', () => copy(text ?? ''))

  return (target, output) => {
    const {title, tags} = targetLanguages[target]
    text = output?.text
    setText(editor, text ?? '')
    const found = [...editor.state.doc.toString().matchAll(tags)]
    const tokens = found.map(({0: tag, 1: directive, index}): Token => {
      return [index, index + tag.length, directive ? 'command-type' : 'token-variable']
    })
    showTokens(editor, tokens)

    copyButton.disabled = byId('target-output').hidden = text === undefined
    byId('target-title').textContent = output ? `${title} · ${summarise(output.problems)}` : title
    const why = output
      ? 'This target cannot give the same mail. For its best attempt, add the option “unsupported”.'
      : 'Fix the errors to see the output.'
    byId('target-empty').textContent = text === undefined ? why : ''
    listProblems(byId('target-problems'), output?.problems ?? [], places)
  }
}
