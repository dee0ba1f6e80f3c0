import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {fileURLToPath} from 'node:url'

const cache = fileURLToPath(new URL('../../node_modules/.cache/mailcode-engines', import.meta.url))

/** The command line that runs a main class, compiled first unless the cache has these very sources. */
export function javaCommand(main, sources, classPath) {
  const hash = createHash('sha256').update(classPath)
  for (const source of sources) hash.update(readFileSync(source))
  const classes = join(cache, `${main}-${hash.digest('hex').slice(0, 16)}`)
  if (!existsSync(classes)) compile(sources, classPath, classes)
  // A batch is over before the optimising compiler would pay off.
  return ['java', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', classes + delimiter + classPath, main]
}

// The directory appears in one rename, so a parallel run sees all of the classes or none.
function compile(sources, classPath, classes) {
  mkdirSync(cache, {recursive: true})
  const draft = mkdtempSync(`${classes}-`)
  try {
    const flags = ['--release', '11', '-encoding', 'UTF-8', '-proc:none', '-cp', classPath, '-d', draft]
    const run = spawnSync('javac', [...flags, ...sources], {encoding: 'utf8'})
    if (run.status !== 0) throw new Error(`javac failed: ${run.stderr || run.error?.message}`)
    renameSync(draft, classes)
  } catch (error) {
    if (!existsSync(classes)) throw error
  } finally {
    rmSync(draft, {recursive: true, force: true})
  }
}
