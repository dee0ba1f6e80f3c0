import {check, compile, highlight, listVariables, parse, render, type Root} from '../../index.js'
import {isRecord} from '../../language/json.js'
import {isVariableName} from '../../language/names.js'
import type {JsonObject} from '../json.js'
import {targetNames, type Analysis, type Job, type Output} from '../protocol.js'
import {readJson, readOptions} from './documents.js'
import {attempt, hasErrors, toProblem, without} from './problems.js'
import {withStandIns} from './stand-ins.js'
import {tokensOf} from './tokens.js'

/** Lower than the renderer's own, since the page has to lay out the result. */
const previewLimits = {outputSize: 4 * 2 ** 20, loopTurns: 1_000_000}

/** Works out everything that the page shows. */
export function analyse(job: Job): Analysis {
  const file = {value: job.template, path: job.path}
  const data = readJson('data', job.data)
  const {value: options, problems: optionProblems} = readOptions(job.options)
  const tree = parse(file, options)
  const own = check(file, options).messages.map(toProblem)
  const analysis: Analysis = {
    tokens: tokensOf(tree, job.template),
    problems: [...own, ...data.problems, ...optionProblems],
    variables: variableNames(tree, data.value ?? {}),
    standIns: []
  }
  if (hasErrors(own)) return analysis

  analysis.source = attempt(() => highlight(tree, {limits: options?.limits, rules: options?.rules, source: true})).text
  if (!options) return analysis

  const outputs = targetNames.map((target): [string, Output] => {
    const {text, problems} = attempt(() => compile(file, {...options, target}))
    return [target, {text, problems: without(problems, own)}]
  })
  analysis.targets = Object.fromEntries(outputs) as Analysis['targets']
  if (!data.value) return analysis

  const preview = withStandIns(tree, {...options, limits: {...previewLimits, ...options.limits}})
  const mail = attempt(() => render(file, data.value, preview.options))
  analysis.problems.push(...without(mail.problems, own))
  return {...analysis, mail: mail.text, standIns: preview.standIns}
}

/** The template's variables, and those that the data offers. */
function variableNames(tree: Root, data: JsonObject): string[] {
  const used = listVariables(tree).map(({name}) => name)
  const offered = Object.entries(data).flatMap(([root, value]) =>
    isRecord(value) ? Object.keys(value).map((key) => `$${root}.${key}`) : `$${root}`
  )
  return [...new Set([...used, ...offered])].filter((name) => isVariableName(name))
}
