import {attempt, findProblems, hasErrors, without, type Problem} from '../../editor/problems.js'
import {tokensOf} from '../../editor/tokens.js'
import {compile, highlight, parse, render} from '../../index.js'
import {targetNames, type Analysis, type Job, type Output} from '../protocol.js'
import {inDocuments, readJson, readOptions} from './documents.js'
import {withStandIns} from './stand-ins.js'

/** Lower than the renderer's own, since the page has to lay out the result. */
const previewLimits = {outputSize: 4 * 2 ** 20, loopTurns: 1_000_000}

/** Works out everything that the page shows. */
export function analyse(job: Job): Analysis {
  const file = {value: job.template, path: job.path}
  const data = readJson('data', job.data)
  const {value: given, problems: optionProblems} = readOptions(job.options)
  // A variable that the schema lacks does not keep the page from showing the mail.
  const options = given && {...given, schema: undefined}
  const tree = parse(file, options)
  const own = findProblems(file, options)
  const analysis: Analysis = {
    tokens: tokensOf(tree, job.template),
    problems: [...inDocuments(own), ...data.problems, ...optionProblems],
    standIns: []
  }
  if (hasErrors(own)) return analysis

  analysis.source = attempt(() => highlight(tree, {limits: options?.limits, rules: options?.rules, source: true})).text
  if (!options) return analysis

  const outputs = targetNames.map((target): [string, Output] => {
    const {text, problems} = attempt(() => compile(file, {...options, target}))
    return [target, {text, problems: inDocuments(without(problems, own))}]
  })
  analysis.targets = Object.fromEntries(outputs) as Analysis['targets']
  const checked = without(findProblems(file, {...given, sample: data.value}), own)
  if (!data.value) return {...analysis, problems: [...analysis.problems, ...inDocuments(checked)]}

  const preview = withStandIns(tree, {...options, limits: {...previewLimits, ...options.limits}})
  const mail = attempt(() => render(file, data.value, preview.options))
  analysis.problems.push(...inDocuments(joined(checked, without(mail.problems, own))))
  return {...analysis, mail: mail.text, standIns: preview.standIns}
}

/** Rendering meets some of the faults that the check finds. Each is shown once, as an error if it is one. */
function joined(checked: readonly Problem[], rendered: readonly Problem[]): Problem[] {
  const isOfData = ({ruleId}: Problem): boolean => ruleId === 'missing-variable' || ruleId === 'invalid-value'
  const errors = new Set(checked.filter(({level}) => level === 'error').map(({from}) => from))
  const kept = rendered.filter((problem) => !(isOfData(problem) && errors.has(problem.from)))
  const met = new Set(kept.filter(isOfData).map(({from}) => from))
  return [...checked.filter(({from}) => !met.has(from)), ...kept]
}
