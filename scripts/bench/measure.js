import {spawnSync} from 'node:child_process'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The median milliseconds of each task. They take turns, so that a busy machine slows all alike. */
export function race(tasks, rounds = 21) {
  const repeats = tasks.map((task) => {
    let runs = 0
    for (const end = performance.now() + 400; performance.now() < end; runs++) task()
    return Math.ceil(runs / 12)
  })
  const times = tasks.map(() => [])
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, index) => {
      const start = performance.now()
      for (let run = 0; run < repeats[index]; run++) task()
      times[index].push((performance.now() - start) / repeats[index])
    })
  }
  return times.map(median)
}

/** Without the machine's environment, in which extra certificates or options would slow every start alike. */
export function node(...args) {
  const run = spawnSync(process.execPath, args, {encoding: 'utf8', env: {}})
  if (run.status !== 0) throw new Error(`node ${args.join(' ')} failed: ${run.stderr}`)
  return run.stdout
}
