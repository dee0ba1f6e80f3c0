// All compiling happens here, so that typing never waits for it.
import {tasks} from './analysis/tasks.js'
import type {Answer, Question} from './protocol.js'

addEventListener('message', ({data: {id, task, job}}: MessageEvent<Question>) => {
  try {
    postMessage({id, result: tasks[task](job)} satisfies Answer)
  } catch (error) {
    postMessage({id, error: String(error)} satisfies Answer)
  }
})
