import type {Extension} from '@codemirror/state'
import type {EditorView} from '@codemirror/view'
import {createEditor, editable, jsonSyntax, select, setText} from '../codemirror/base.js'
import {mailcodeCompletion} from '../codemirror/completion.js'
import {showTokens, tokenColors, underline} from '../codemirror/marks.js'
import {documentNames, type Analysis, type DocumentName, type Documents} from '../protocol.js'
import {byId} from './dom.js'
import {createOptionButtons} from './option-buttons.js'
import {badge, listProblems, summarise, worstOf, type Places} from './problems.js'
import {createTabs} from './tabs.js'

export interface Inputs extends Places {
  setText: (name: DocumentName, text: string) => void
  /** The analysis must be of the texts as they are now. */
  show: (analysis: Analysis) => void
}

/** The left half of the page: the three editors and the list of problems. */
export function createInputs(texts: Documents, onEdit: (name: DocumentName, text: string) => void): Inputs {
  const textOf = (name: DocumentName): string => editors[name].state.doc.toString()
  const open = (name: DocumentName, label: string, extensions: Extension): EditorView => {
    const onChange = (): void => onEdit(name, textOf(name))
    return createEditor(byId(name), label, texts[name], [editable(onChange), extensions])
  }
  const editors: Record<DocumentName, EditorView> = {
    template: open('template', 'Template', [tokenColors, mailcodeCompletion(textOf)]),
    data: open('data', 'Sample data, as JSON', jsonSyntax()),
    options: open('options', 'Options, as JSON', jsonSyntax())
  }
  const tabs = createTabs(byId('input-tabs'), () => {
    byId('data-actions').hidden = tabs.current() !== 'data'
    byId('options-actions').hidden = tabs.current() !== 'options'
  })
  createOptionButtons(editors.options)

  const places: Places = {
    describe({document, from}) {
      const {doc} = editors[document].state
      const line = doc.lineAt(Math.min(from, doc.length))
      return `${document === 'template' ? '' : `${document} `}${line.number}:${from - line.from + 1}`
    },
    jump({document, from, to}) {
      if (document !== 'template') tabs.select(document)
      select(editors[document], from, to)
    }
  }

  function show({tokens, problems}: Analysis): void {
    showTokens(editors.template, tokens)
    for (const name of documentNames) {
      const own = problems.filter(({document}) => document === name)
      underline(editors[name], own)
      if (name !== 'template') badge(byId(`tab-${name}`), own)
    }
    listProblems(byId('problems'), problems, places)
    const summary = byId('summary')
    // A screen reader speaks each change.
    if (summary.textContent !== summarise(problems)) summary.textContent = summarise(problems)
    summary.className = worstOf(problems)
  }

  return {...places, setText: (name, text) => setText(editors[name], text), show}
}
