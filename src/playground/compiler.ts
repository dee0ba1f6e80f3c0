import type {Answer, Job, Question, Tasks} from './protocol.js'

export type Ask = <Task extends keyof Tasks>(task: Task, job: Job) => Promise<ReturnType<Tasks[Task]>>

/** Starts the worker, and gives the function that puts a question to it. */
export function startCompiler(): Ask {
  const waiting = new Map<number, (answer: Answer) => void>()
  let count = 0
  let failure: string | undefined

  const worker = new Worker(new URL('worker.js', import.meta.url), {type: 'module'})
  worker.addEventListener('message', ({data}: MessageEvent<Answer>) => waiting.get(data.id)?.(data))
  worker.addEventListener('error', () => {
    failure = 'worker.js could not be loaded'
    for (const [id, settle] of waiting) settle({id, error: failure})
  })

  return (task, job) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(new Error(failure))
      const id = count++
      waiting.set(id, (answer) => {
        waiting.delete(id)
        if ('error' in answer) reject(new Error(answer.error))
        else resolve(answer.result as ReturnType<Tasks[typeof task]>)
      })
      worker.postMessage({id, task, job} satisfies Question)
    })
}
