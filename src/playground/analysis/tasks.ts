import {attempt} from '../../editor/problems.js'
import {fillSamples} from '../../editor/samples/fill.js'
import {format} from '../../index.js'
import type {Job, Output, Tasks} from '../protocol.js'
import {analyse} from './analyse.js'
import {inDocuments, readJson, readOptions} from './documents.js'

function formatTemplate(job: Job): Output {
  const {text, problems} = attempt(() => format(job.template, {rules: readOptions(job.options).value?.rules}))
  return {text, problems: inDocuments(problems)}
}

function fillData(job: Job): Output {
  const {value, problems} = readJson('data', job.data)
  return {text: value && fillSamples(job.template, job.data, readOptions(job.options).value), problems}
}

export const tasks: Tasks = {analyse, format: formatTemplate, fill: fillData}
