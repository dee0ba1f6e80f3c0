import {codeLanguages, commands, isCommandName, isSubtype, subtypes, type Signature} from '../language/commands.js'
import {listDateFormatCharacters} from '../language/date-format.js'
import {quoteString} from '../language/strings.js'
import {layoutEntry} from './front-matter.js'
import {openTagAt, type OpenTag} from './open-tag.js'
import {Scope, type EditorContext} from './scope.js'
import {placeOf, readTags, touches, variablesIn} from './tags.js'
import {nameOfType} from './types.js'
import {knownVariables, usedVariables, type Need} from './variables.js'

export interface Completion {
  kind: 'command' | 'subtype' | 'variable' | 'flag' | 'parameter' | 'keyword' | 'language' | 'value' | 'sign' | 'path'
  label: string
  /** What to write, where that is more than the label. */
  insert?: string
  /** A variable's type, or what a date sign stands for. */
  detail?: string
  /** Plain text, which may come from a schema. */
  documentation?: {summary: string; example?: string}
}

export interface Completions {
  /** A completion replaces the whole word that the cursor is in, from here. */
  from: number
  to: number
  /** The most used come first. It is for the editor to narrow them down by what is typed. */
  items: Completion[]
}

export interface CompletionContext extends EditorContext {
  /** The author asked for the list; it is not opening by itself. */
  explicit?: boolean | undefined
}

interface Request {
  tag: OpenTag
  /** The command's name. */
  name: string
  /** The part of `tag.head` that is about the last condition, or else all of it. */
  clause: string
  offset: number
  scope: Scope
  context: CompletionContext
}

/** What may be written at an offset, if anything. */
export function complete(text: string, offset: number, context: CompletionContext = {}): Completions | undefined {
  const within = (from: number, to: number, items: Completion[]): Completions | undefined =>
    items.length > 0 ? {from, to, items} : undefined
  const layout = layoutEntry(text)
  if (layout && touches(layout, offset))
    return within(layout.from, layout.to, pathsFor(text.slice(layout.from, offset), context))

  const tag = openTagAt(text, offset)
  if (!tag) return undefined
  const tags = readTags(text)
  const isCode = tags.some(({name, role, to, block}) => {
    return name === 'code' && role === 'opens' && to <= offset && offset <= block![1]!.from
  })
  if (isCode) return undefined
  const start = offset - tag.word.length
  const end = offset + tag.rest.length
  if (!tag.inString && tag.head.trim() === '') return within(start, end, atName(tag, context))

  const name = /^\s*([a-z]+)(?![\w-])/.exec(tag.head)?.[1] ?? ''
  if (!isCommandName(name) || name === 'comment') return undefined
  const clause = takesConditions(name) ? tag.head.split(/\b(?:if|elseif|and|or)\s+(?=[\w-]+\s*:)/).at(-1)! : tag.head
  const request = {tag, name, clause, offset, scope: new Scope(text, tags, tag.from, context), context}
  if (!tag.inString) {
    const items = afterName(request)
    // The label of a flag or a parameter brings its own sign.
    const hasSign = start < end && /^(?::|=(?!=))/.test(tag.after) && items.some(({label}) => /[:=]$/.test(label))
    return within(start, hasSign ? end + 1 : end, items)
  }
  // Each sign is added to those before it.
  if (name === 'showdate' && /(?<!=|timezone:|\s)\s*$/.test(clause)) return within(offset, offset, dateSigns(tag))
  return within(start, end, inString(request))
}

const takesConditions = (name: string): boolean => name === 'if' || name === 'elseif'
const takesPath = (name: string): boolean => name === 'include' || name === 'layout'

function pathsFor(written: string, {paths}: EditorContext): Completion[] {
  return paths?.(written).map((label) => ({kind: 'path', label})) ?? []
}

function dateSigns({word}: OpenTag): Completion[] {
  if (/(?<!\\)(?:\\\\)*\\$/.test(word)) return []
  return listDateFormatCharacters()
    .filter(({kind}) => kind !== 'punctuation')
    .map(({character, description}) => ({kind: 'sign', label: character, detail: description}))
}

function inString(request: Request): Completion[] {
  const {tag, name, context} = request
  const isFirst = /^[^:]*:\s*$/.test(tag.head)
  if (name === 'code' && isFirst) return codeLanguages.map((label) => ({kind: 'language', label}))
  const items = takesPath(name) && isFirst ? pathsFor(tag.word, context) : listedValues(request)
  return items.map((item) => ({...item, insert: quoteString(item.label).slice(1, -1)}))
}

/** The values of an `enum`, where one is compared with a variable or searched in it. */
function listedValues({tag, name, clause, scope}: Request): Completion[] {
  if (!takesConditions(name)) return []
  const isSearch = /^(?:list-|(?:not-)?contains|begins-with|ends-with|equals-number)/.test(clause)
  const pattern = isSearch ? /(\$[\w.]+)(?:\s*"")*\s+$/ : /(\$[\w.]+)\s*[=!]=\s*$/
  const variable = pattern.exec(tag.written)?.[1]
  const type = variable ? scope.memberOf({name: variable}, clause.startsWith('list-'))?.type : undefined
  return ((type?.items() ?? type)?.values ?? []).map((value) => {
    const label = String(value)
    const isBare = typeof value === 'number' ? !isSearch : typeof value === 'boolean' && /^\s*\w+\s*:/.test(tag.head)
    return {kind: 'value', label, insert: isBare ? label : quoteString(label)}
  })
}

function atName({head, word, after}: OpenTag, {explicit}: CompletionContext): Completion[] {
  if (head && !word && !explicit) return []
  const suffixOf = (name: string, {slots}: Signature): string =>
    takesConditions(name) ? ' ' : slots.length > 0 || name === 'comment' ? ': ' : '}'
  // Where a name is only being corrected, the rest of the tag is there already.
  const isBare = !/^(?:\s*[:}]| [\w-]+:)/.test(after)
  return Object.entries(commands).map(([name, entry]) =>
    describe('command', name, entry, isBare ? suffixOf(name, entry) : '')
  )
}

function afterName(request: Request): Completion[] {
  const {tag, name, clause, context} = request
  const {head, word, after} = tag
  const isCondition = takesConditions(name)
  if (word.startsWith('$')) return head.includes(':') ? variablesFor(request) : []
  if (isCondition && /(?:^\s*\w+|\s(?:and|or))\s+$/.test(head) && !/^\s*\w+\s*:/.test(head)) {
    const suffix = /^\s*:/.test(after) ? '' : ': '
    return Object.entries(subtypes).map(([subtype, entry]) => describe('subtype', subtype, entry, suffix))
  }
  if (!head.includes(':') || !isCommandName(name)) return []

  const subtype = /^[\w-]+/.exec(clause)?.[0] ?? ''
  const signature = isCondition && isSubtype(subtype) ? subtypes[subtype] : commands[name]
  const wantsVariable = signature.slots[0]?.accepts[0] === 'variable' && /^[^:]*:\s*$|\bin:?\s+$/.test(clause)
  if (wantsVariable && !word) return variablesFor(request)
  const values = clause.trimEnd().endsWith('"') ? [] : listedValues(request)
  if (values.length > 0) return values
  // A list that opens after every space would take the Enter key from the author.
  return word || context.explicit ? argumentsOf(signature, clause, isCondition && isSubtype(subtype)) : []
}

function needOf({name, clause}: Request): Need {
  if (clause.startsWith('list-') || /\bcount[=:]\s*$/.test(clause)) return 'in-items'
  if (name === 'for' && /\bin:?\s*$/.test(clause)) return 'list'
  return takesConditions(name) ? 'tested' : name === 'setvar' || takesPath(name) ? 'whole' : 'value'
}

function variablesFor(request: Request): Completion[] {
  const {tag, name, offset, scope, context} = request
  // The author names a loop's item and an include's parameter.
  if ((name === 'for' && /^[^:]*:\s*$/.test(tag.head)) || (takesPath(name) && !/=\s*$/.test(tag.head))) return []
  const offers =
    name === 'showsnippet'
      ? scope.tags
          .flatMap((other) => (other.name === name ? variablesIn(other) : []))
          .filter((variable) => !touches(placeOf(variable), offset))
          .map((variable) => ({name: variable.name, type: undefined}))
      : [
          ...knownVariables(scope, context.data, tag.word, needOf(request)),
          ...usedVariables(scope, context.data, offset)
        ]

  const items = new Map<string, Completion>()
  for (const {name: label, type} of offers) {
    const documentation = type?.description && {documentation: {summary: type.description}}
    if (!items.has(label))
      items.set(label, {kind: 'variable', label, ...(type && {detail: nameOfType(type)}), ...documentation})
  }
  return [...items.values()]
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
