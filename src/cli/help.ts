import {commands, flags, type CommandName, type FlagInfo} from './flags.js'

const exitCodes = 'Exit codes: 0 fine, 1 template errors, 2 wrong usage or a file that cannot be read or written.'

function columns(rows: ReadonlyArray<readonly [string, string]>): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

function examples(lines: readonly string[]): string {
  return `Examples:\n${lines.map((line) => `  mailcode ${line}`).join('\n')}`
}

export function generalHelp(): string {
  return `${[
    'Usage: mailcode COMMAND [FILE]... [FLAG]...',
    `Commands:\n${columns(Object.entries(commands).map(([name, {summary}]) => [name, summary]))}`,
    examples(Object.values(commands).map((command) => command.examples[0]!)),
    'Without a file, a command reads standard input.\n`mailcode COMMAND --help` lists its flags, and `mailcode --version` gives the version.',
    exitCodes
  ].join('\n\n')}\n`
}

export function commandHelp(name: CommandName): string {
  const command = commands[name]
  const rows = command.flags.map((flag) => {
    const {short, value, help}: FlagInfo = flags[flag]
    return [`${short ? `-${short},` : '   '} --${flag}${value ? ` ${value}` : ''}`, help] as const
  })
  const usage = `Usage: mailcode ${name} ${command.operands} [FLAG]...`
  return `${[usage, `${command.summary}.`, `Flags:\n${columns(rows)}`, examples(command.examples), exitCodes].join('\n\n')}\n`
}
