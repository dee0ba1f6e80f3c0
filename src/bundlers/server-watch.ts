import {resolve} from 'node:path'
import type {FSWatcher} from 'vite'
import {Arrivals} from './arrivals.js'
import type {MailModule} from './compile.js'

/**
 * Tells Vite's development server that a mail has changed when one of its files has. The server's own `addWatchFile`
 * forgets the files of a module with an error.
 */
export class ServerWatch {
  private readonly filesByMail = new Map<string, ReadonlySet<string>>()
  private readonly arrivals = new Arrivals((path) => this.onChange(path))
  private isTelling = false

  constructor(private readonly watcher: FSWatcher) {
    for (const event of ['add', 'change', 'unlink']) watcher.on(event, (path: string) => this.onChange(resolve(path)))
  }

  follow(mail: string, {files, missingFiles}: MailModule): void {
    this.filesByMail.set(mail, new Set([...files, ...missingFiles]))
    this.watcher.add(files)
    this.arrivals.add(missingFiles)
  }

  close(): void {
    this.arrivals.close()
  }

  private onChange(path: string): void {
    if (this.isTelling) return
    this.isTelling = true
    try {
      for (const [mail, files] of this.filesByMail)
        if (mail !== path && files.has(path)) this.watcher.emit('change', mail)
    } finally {
      this.isTelling = false
    }
  }
}
