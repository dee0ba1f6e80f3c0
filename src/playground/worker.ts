// All compiling happens here, so that typing never waits for it.
import {format} from '../index.js'
import {analyse} from './analysis/analyse.js'
import {readOptions} from './analysis/documents.js'
import {fillData} from './analysis/fill.js'
import {attempt} from './analysis/problems.js'
import type {Answer, Question, Tasks} from './protocol.js'

const tasks: Tasks = {
  analyse,
  format: ({template, options}) => attempt(() => format(template, {rules: readOptions(options).value?.rules})),
  fill: fillData
}

addEventListener('message', ({data: {id, task, job}}: MessageEvent<Question>) => {
  try {
    postMessage({id, result: tasks[task](job)} satisfies Answer)
  } catch (error) {
    postMessage({id, error: String(error)} satisfies Answer)
  }
})
