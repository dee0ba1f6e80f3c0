import {commands, subtypes} from '../../dist/src/language/commands.js'
import {listDateFormatCharacters} from '../../dist/src/index.js'
import {execFileSync} from 'node:child_process'

export const code = (text) => `\`${text}\``

export function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')
}

function signatures(entries) {
  const rows = Object.values(entries).map(({example, summary, parameters = new Map(), flags = []}) => [
    code(example),
    summary,
    [...[...parameters.keys()].map((name) => `${name}=`), ...flags.map((name) => `${name}:`)].map(code).join(' ')
  ])
  return table(['Example', 'Meaning', 'Also takes'], rows)
}

export const commandTable = () => signatures(commands)
export const conditionTable = () => signatures(subtypes)

export function dateSigns() {
  const signs = listDateFormatCharacters().filter(({kind}) => kind !== 'punctuation')
  return table(
    ['Sign', 'Shows'],
    signs.map(({character, description}) => [code(character), description])
  )
}

/** Each flag, as the command's own help describes it. */
export function listFlags() {
  const help = (...args) => execFileSync(process.execPath, ['dist/cli/main.cjs', ...args, '--help'], {encoding: 'utf8'})
  const names = [
    ...help()
      .split('\n\n')[1]
      .matchAll(/^ {2}(\w+)/gm)
  ].map(([, name]) => name)
  const flags = new Map()
  for (const name of names) {
    for (const [, flag, text] of help(name).matchAll(/^ +((?:-\w, )?--\S+(?: \S+)?) {2,}(.*)$/gm)) {
      flags.set(flag, {text, users: [...(flags.get(flag)?.users ?? []), name]})
    }
  }
  // These take no configuration, and so hardly any flags.
  const configured = names.filter((name) => !['init', 'playground', 'explain', 'lsp'].includes(name))
  return [...flags].map(([usage, {text, users}]) => ({
    name: /--([\w-]+)/.exec(usage)[1],
    usage,
    text,
    users: configured.every((name) => users.includes(name)) ? 'all commands' : users.join(', ')
  }))
}
