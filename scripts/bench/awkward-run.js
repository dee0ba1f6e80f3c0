// Prints, for each awkward input, the function that is slowest on it; the slowest of all comes first.
import {attempt, functions} from '../every-function.js'
import {awkward} from './awkward.js'

function time(work, source) {
  const start = performance.now()
  attempt(work, source)
  return performance.now() - start
}

const byTime = (a, b) => b.many - a.many
const slowest = Object.entries(awkward).map(([input, make]) => {
  const [short, long] = [make(4000), make(40_000)]
  const runs = Object.entries(functions).map(([name, work]) => ({
    input,
    name,
    many: time(work, long),
    few: time(work, short)
  }))
  return runs.sort(byTime)[0]
})
console.log(JSON.stringify(slowest.sort(byTime)))
