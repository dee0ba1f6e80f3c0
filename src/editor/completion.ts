import {codeLanguages, commands, isCommandName, isSubtype, subtypes, type Signature} from '../language/commands.js'
import {openTagAt, type OpenTag} from './open-tag.js'

export interface Completion {
  kind: 'command' | 'subtype' | 'variable' | 'flag' | 'parameter' | 'keyword' | 'language'
  label: string
  /** What to write, where that is more than the label. */
  insert?: string
  documentation?: Pick<Signature, 'summary' | 'example'>
}

export interface Completions {
  /** A completion replaces the text from here to the cursor. */
  from: number
  /** The most used come first. It is for the editor to narrow them down by what is typed. */
  items: Completion[]
}

export interface CompletionOptions {
  /** The names to offer, with their dollar sign. */
  variables?: readonly string[]
  /** The author asked for the list; it is not opening by itself. */
  explicit?: boolean
}

/** What may be written at an offset, if anything. */
export function complete(text: string, offset: number, options: CompletionOptions = {}): Completions | undefined {
  const tag = openTagAt(text, offset)
  if (!tag) return undefined
  const items = tag.inString ? inString(tag) : tag.head.trim() === '' ? atName(tag, options) : afterName(tag, options)
  return items.length > 0 ? {from: offset - tag.word.length, items} : undefined
}

const takesConditions = (name: string): boolean => name === 'if' || name === 'elseif'

function inString({head}: OpenTag): Completion[] {
  return /^\s*code\s*:\s*$/.test(head) ? codeLanguages.map((label) => ({kind: 'language', label})) : []
}

function atName({head, word, after}: OpenTag, {explicit}: CompletionOptions): Completion[] {
  if (head && !word && !explicit) return []
  const suffixOf = (name: string, {slots}: Signature): string =>
    takesConditions(name) ? ' ' : slots.length > 0 || name === 'comment' ? ': ' : '}'
  // Where a name is only being corrected, the rest of the tag is there already.
  const isBare = !/^(?:\s*[:}]| [\w-]+:)/.test(after)
  return Object.entries(commands).map(([name, entry]) =>
    describe('command', name, entry, isBare ? suffixOf(name, entry) : '')
  )
}

function afterName({head, word, after}: OpenTag, {variables = [], explicit}: CompletionOptions): Completion[] {
  const name = /[a-z]+/.exec(head)?.[0] ?? ''
  if (!isCommandName(name) || name === 'comment') return []
  // A half-typed name is among the template's variables too.
  const names = variables.filter((label) => label !== word).map((label): Completion => ({kind: 'variable', label}))
  if (word.startsWith('$')) return names

  const isCondition = takesConditions(name)
  if (isCondition && /(?:^\s*\w+|\s(?:and|or))\s+$/.test(head)) {
    const suffix = /^\s*:/.test(after) ? '' : ': '
    return Object.entries(subtypes).map(([subtype, entry]) => describe('subtype', subtype, entry, suffix))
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
  const named = [
    ...flags.map((flag): Completion => ({kind: 'flag', label: `${flag}:`})),
    ...[...(parameters?.keys() ?? [])].map((name): Completion => ({kind: 'parameter', label: `${name}=`}))
  ]
  const wantsIn = slots.some(({field}) => field === 'in') && !/\sin\b/.test(clause)
  const keywords = wantsIn ? ['in:'] : joins ? ['and', 'or'] : []
  return [
    ...named.filter(({label}) => !clause.includes(label)),
    ...keywords.map((label): Completion => ({kind: 'keyword', label, insert: `${label} `}))
  ]
}

function describe(kind: Completion['kind'], label: string, {summary, example}: Signature, suffix: string): Completion {
  return {kind, label, insert: label + suffix, documentation: {summary, example}}
}
