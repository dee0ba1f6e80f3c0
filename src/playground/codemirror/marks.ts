import {setDiagnostics} from '@codemirror/lint'
import {StateEffect, StateField} from '@codemirror/state'
import {Decoration, EditorView, type DecorationSet} from '@codemirror/view'
import type {Problem} from '../../editor/problems.js'
import type {Token} from '../../editor/tokens.js'
import {prose} from '../views/dom.js'

const setTokens = StateEffect.define<readonly Token[]>()

/** The colours move with the text until the worker sends new ones. */
export const tokenColors = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, {changes, effects}) {
    const tokens = effects.find((effect) => effect.is(setTokens))?.value
    return tokens ? decorate(tokens) : marks.map(changes)
  },
  provide: (field) => EditorView.decorations.from(field)
})

function decorate(tokens: readonly Token[]): DecorationSet {
  const marks: Record<string, Decoration> = {}
  const ranges = tokens.map(([from, to, kind]) =>
    (marks[kind] ??= Decoration.mark({class: `mailcode-${kind}`})).range(from, to)
  )
  return Decoration.set(ranges, true)
}

export function showTokens(view: EditorView, tokens: readonly Token[]): void {
  view.dispatch({effects: setTokens.of(tokens)})
}

export function underline(view: EditorView, problems: readonly Problem[]): void {
  const {length} = view.state.doc
  const diagnostics = problems.map(({from, to, level, reason}) => ({
    from: Math.min(from, length),
    to: Math.min(to, length),
    severity: level === 'note' ? ('info' as const) : level,
    message: reason,
    renderMessage: () => prose(reason)
  }))
  view.dispatch(setDiagnostics(view.state, diagnostics))
}
