import {
  check,
  compile,
  format,
  highlight,
  listVariables,
  MailcodeError,
  parse,
  preprocess,
  render,
  safeguard
} from 'mailcode'

/** Every function that takes a template. */
export const functions = {
  check,
  variables: (source) => listVariables(parse(source)),
  velocity: (source) => compile(source, {target: 'velocity'}),
  hubl: (source) => compile(source, {target: 'hubl'}),
  liquid: (source) => compile(source, {target: 'liquid'}),
  format,
  preprocess,
  highlight: (source) => highlight(source, {markVariables: true}),
  render: (source) => render(source, {A: 'a', B: 1, L: [1, 2]}),
  safeguard(source) {
    const guard = safeguard(source, {comments: true})
    return guard.restore(guard.text, {logicLines: true})
  }
}

/** Gives a function's result or its refusal. Anything else that it throws is a fault. */
export function attempt(work, source) {
  try {
    return work(source)
  } catch (error) {
    if (error instanceof MailcodeError) return error
    throw error
  }
}
