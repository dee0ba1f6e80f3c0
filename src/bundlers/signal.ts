import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {realPathOf} from '../files/paths.js'
import {Arrivals} from './arrivals.js'

/** A temporary file that changes when an awaited file arrives. A Rollup plugin has no other way to start a rebuild. */
export class Signal {
  private readonly folder = realPathOf(mkdtempSync(join(tmpdir(), 'mailcode-')))
  readonly path = join(this.folder, 'arrival')
  readonly arrivals = new Arrivals((arrived) => this.write(arrived))

  constructor() {
    this.write('')
    process.once('exit', this.close)
  }

  readonly close = (): void => {
    process.off('exit', this.close)
    this.arrivals.close()
    rmSync(this.folder, {recursive: true, force: true})
  }

  private write(text: string): void {
    // The system may have cleared its temporary files during a long watch.
    mkdirSync(this.folder, {recursive: true})
    writeFileSync(this.path, text)
  }
}
