/** Gives a function that starts `work` after a pause in the calls, and never while it still runs. */
export function paced(pause: number, work: () => Promise<void> | void): () => void {
  let timer: number | undefined
  let running = false
  let wanted = false

  async function start(): Promise<void> {
    wanted = running
    if (running) return
    running = true
    try {
      await work()
    } finally {
      running = false
      if (wanted) request()
    }
  }

  function request(): void {
    clearTimeout(timer)
    timer = window.setTimeout(start, pause)
  }

  return request
}
