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

/** The files that a template may include, one of which never ends. */
export const includes = {
  part: '{for: $I in: $L}{include: "leaf" $S=$I.R.K}{end}{showvar: $U.K default="-"}\n',
  leaf: '{showvar: $S}{setvar: $N = $N + 1}',
  page: '<p>{showvar: $S}{slot}</p>',
  cycle: '{include: "cycle"}'
}

/** Every function that takes a template. */
export const functions = {
  check: (source) => check(source, {includes}),
  variables: (source) => listVariables(parse(source)),
  velocity: (source) => compile(source, {target: 'velocity', includes}),
  hubl: (source) => compile(source, {target: 'hubl', includes}),
  liquid: (source) => compile(source, {target: 'liquid', includes}),
  format,
  preprocess: (source) => preprocess(source, {includes}),
  highlight: (source) => highlight(source, {markVariables: true}),
  render(source) {
    const data = {A: 'a', B: 1, D: 1e9, L: [1, 2]}
    render(source, data, {includes, trimLines: true, locale: 'pl', dateInputFormat: 'epoch-seconds'})
    return render(source, data, {includes})
  },
  safeguard(source) {
    const guard = safeguard(source, {comments: true, includes})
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
