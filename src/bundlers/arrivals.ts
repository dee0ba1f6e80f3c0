import {existsSync} from 'node:fs'

const pauseMilliseconds = 200

/** Waits for files that are not there yet, which the watchers of Rollup and Vite overlook. */
export class Arrivals {
  private readonly awaited = new Set<string>()
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly onArrival: (path: string) => void) {}

  add(paths: readonly string[]): void {
    for (const path of paths) this.awaited.add(path)
    this.timer ??= setInterval(() => this.look(), pauseMilliseconds).unref()
  }

  close(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.awaited.clear()
  }

  private look(): void {
    for (const path of [...this.awaited].filter(existsSync)) {
      this.awaited.delete(path)
      this.onArrival(path)
    }
  }
}
