// Usage: node scripts/engines/run.js [NAME] < jobs.jsonl
// Reads one job a line, {"engine", "template", "data"}, and answers each with a line, {"out"} or {"error"}.
import {text} from 'node:stream/consumers'
import {runJobs, whyUnavailable} from './engines.js'

const [forced] = process.argv.slice(2)
const problem = forced && whyUnavailable(forced)
if (problem) {
  console.error(problem)
  process.exit(2)
}

const lines = (await text(process.stdin)).split('\n').filter((line) => line.trim())
const answers = []
const batches = new Map()

for (const [index, line] of lines.entries()) {
  try {
    const job = JSON.parse(line)
    if (typeof job?.template !== 'string') throw new Error('it has no "template" string')
    const name = forced ?? job.engine
    if (!batches.has(name)) batches.set(name, [])
    batches.get(name).push({index, job})
  } catch (error) {
    answers[index] = {error: `Cannot read job ${index + 1}: ${error.message}`}
  }
}

for (const [name, batch] of batches) {
  const error = whyUnavailable(name)
  const jobs = batch.map(({job}) => job)
  const results = error ? jobs.map(() => ({error})) : runJobs(name, jobs)
  for (const [position, {index}] of batch.entries()) answers[index] = results[position]
}

process.stdout.write(answers.map((answer) => JSON.stringify(answer) + '\n').join(''))
