import type {Extension, Range} from '@codemirror/state'
import {Decoration, EditorView} from '@codemirror/view'

/** A wrapped line goes on under its own start, which keeps nested tables readable. */
export const hangingIndent: Extension = EditorView.decorations.of(({state: {doc}, viewport}) => {
  const lines: Array<Range<Decoration>> = []
  for (let at = viewport.from; at <= viewport.to;) {
    const {from, to, text} = doc.lineAt(at)
    const spaces = /^ +(?=\S)/.exec(text)?.[0].length
    if (spaces) lines.push(Decoration.line({attributes: {style: `--indent:min(${spaces}ch,12vw)`}}).range(from))
    at = to + 1
  }
  return Decoration.set(lines)
})
