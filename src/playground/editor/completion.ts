import {autocompletion, type Completion, type CompletionContext, type CompletionResult} from '@codemirror/autocomplete'
import type {Extension} from '@codemirror/state'
import {codeLanguages, commands, isCommandName, isSubtype, subtypes, type Signature} from '../../language/commands.js'
import {element} from '../views/dom.js'

/** How far back a command may have begun. */
const reach = 1000

export function mailcodeCompletion(variables: () => readonly string[]): Extension {
  return autocompletion({
    override: [(context) => complete(context, variables())],
    icons: false,
    // The language table has the most used commands first.
    compareCompletions: () => 0,
    // After a command or subtype, the next list follows at once.
    activateOnCompletion: ({apply}) => typeof apply === 'string' && apply.endsWith(' ')
  })
}

/** The command at the cursor is unfinished and so not in the tree; its first words tell what may follow. */
function complete({state, pos, explicit}: CompletionContext, variables: readonly string[]): CompletionResult | null {
  const before = state.sliceDoc(Math.max(0, pos - reach), pos)
  const typed = /(?<![\\{])\{((?:[^{}"]|"(?:[^"\\]|\\.)*")*)("[^"]*)?$/.exec(before)
  if (!typed || isInStyle(state.sliceDoc(0, pos))) return null

  const [word] = /\$[\w.]*$|[\w-]*$/.exec(before)!
  const lead = typed[1]!.replace(/"(?:[^"\\]|\\.)*"/g, '""').toLowerCase()
  const head = typed[2] ? lead : lead.slice(0, lead.length - word.length)
  const after = state.sliceDoc(pos, pos + 40)
  const options = typed[2] ? inString(head) : optionsAfter(head, word, after, variables, explicit)
  return options.length > 0 ? {from: pos - word.length, options} : null
}

function isInStyle(before: string): boolean {
  return [...before.matchAll(/<(\/?)(?:mj-)?style[\s>]/gi)].at(-1)?.[1] === ''
}

function inString(head: string): Completion[] {
  return /^\s*code\s*:\s*$/.test(head) ? codeLanguages.map((label) => ({label})) : []
}

function optionsAfter(
  head: string,
  word: string,
  after: string,
  variables: readonly string[],
  explicit: boolean
): Completion[] {
  if (head.trim() === '') {
    if (head && !word && !explicit) return []
    const suffixOf = (name: string, {slots}: Signature): string =>
      name.endsWith('if') ? ' ' : slots.length > 0 || name === 'comment' ? ': ' : '}'
    // Where a name is only being corrected, the rest of the tag is there already.
    const isBare = !/^(?:\s*[:}]| [\w-]+:)/.test(after)
    return Object.entries(commands).map(([name, entry]) => describe(name, entry, isBare ? suffixOf(name, entry) : ''))
  }

  const name = /[a-z]+/.exec(head)?.[0] ?? ''
  if (!isCommandName(name) || name === 'comment') return []
  // A half-typed name is among the template's variables too.
  const names = variables.filter((label) => label !== word).map((label) => ({label}))
  if (word.startsWith('$')) return names

  const isCondition = name.endsWith('if')
  if (isCondition && /(?:^\s*\w+|\s(?:and|or))\s+$/.test(head)) {
    return Object.entries(subtypes).map(([subtype, entry]) => describe(subtype, entry, /^\s*:/.test(after) ? '' : ': '))
  }
  if (!head.includes(':')) return []

  const clause = isCondition ? head.split(/\b(?:if|elseif|and|or)\s+(?=[\w-]+\s*:)/).at(-1)! : head
  const subtype = /^[\w-]+/.exec(clause)?.[0] ?? ''
  const signature = isCondition && isSubtype(subtype) ? subtypes[subtype] : commands[name]
  const wantsVariable = signature.slots[0]?.accepts[0] === 'variable' && /^[^:]*:\s*$|\bin:?\s+$/.test(clause)
  if (wantsVariable && !word) return names
  // A list that opens after every space would take the Enter key from the author.
  return word || explicit ? argumentsOf(signature, clause, isCondition && isSubtype(subtype)) : []
}

function argumentsOf({flags = [], parameters, slots}: Signature, clause: string, joins: boolean): Completion[] {
  const labels = [...flags.map((flag) => `${flag}:`), ...[...(parameters?.keys() ?? [])].map((name) => `${name}=`)]
  const unused = labels.filter((label) => !clause.includes(label))
  const wantsIn = slots.some(({field}) => field === 'in') && !/\sin\b/.test(clause)
  return [
    ...unused.map((label) => ({label, detail: label.endsWith(':') ? 'flag' : 'parameter'})),
    ...(wantsIn ? ['in:'] : joins ? ['and', 'or'] : []).map((label) => ({label, apply: `${label} `}))
  ]
}

function describe(label: string, {summary, example}: Signature, suffix: string): Completion {
  return {label, apply: label + suffix, info: () => element('div', '', summary, element('code', 'example', example))}
}
