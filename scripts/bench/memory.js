// Measures in a process of its own. `peak` prints the bytes that the process held at most while it compiled 5 MB.
// An operation's name prints the bytes that it allocates at both sizes, which needs a young generation too large to fill.
import {compile} from 'mailcode'
import {email} from './email.js'
import {median} from './measure.js'

const [name, ...sizes] = process.argv.slice(2)

if (name === 'peak') {
  compile(email('mailcode', Number(sizes[0])), {target: 'velocity'})
  console.log(process.resourceUsage().maxRSS * 1024)
} else {
  const {operations} = await import('./operations.js')
  const tasks = sizes.map((sections) => operations[name](Number(sections)))
  // Code that is not yet optimised allocates more.
  for (const end = performance.now() + 1000; performance.now() < end;) tasks.forEach((task) => task())
  const allocated = (task) => {
    globalThis.gc()
    const before = process.memoryUsage().heapUsed
    task()
    return process.memoryUsage().heapUsed - before
  }
  console.log(JSON.stringify(tasks.map((task) => median(Array.from({length: 7}, () => allocated(task))))))
}
