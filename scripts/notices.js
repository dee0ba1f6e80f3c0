import {readdirSync, readFileSync} from 'node:fs'

const read = (path) => readFileSync(path, 'utf8')

/** Our own licence, and that of each package with code in the bundles. */
export function notices({outputs}) {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs))
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  return ['.', ...new Set(folders.sort())].map(noticeOf).join(`\n${'='.repeat(80)}\n\n`)
}

function noticeOf(folder) {
  const {name, version, license, author} = JSON.parse(read(`${folder}/package.json`))
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file))
  if (files.length === 0) {
    if (!license || !author) throw new Error(`${name} is bundled, but has no licence file`)
    return `${name} ${version}\n\nCopyright ${author.name ?? author}. Its package names the ${license} licence, and has no licence file.\n`
  }
  return `${name} ${version}\n\n${files.map((file) => `${read(`${folder}/${file}`).trim()}\n`).join('\n')}`
}
