import type {Member} from '../data/data-type.js'
import {commands, isSubtype, subtypes, type Signature} from '../language/commands.js'
import type {Clause, Token} from '../parse/tokens.js'
import {argumentGuide} from './argument-guide.js'
import type {Range} from './edits.js'
import {Scope, targetOf, type EditorContext} from './scope.js'
import {placeOf, readTags, tagAt, touches, variablesIn, type Tag} from './tags.js'
import {nameOfType} from './types.js'

export interface Hover extends Range {
  markdown: string
}

const longestSample = 200
const mostValues = 20

/** The documentation of the word at an offset, or what is known of the variable there. */
export function hover(text: string, offset: number, context: EditorContext = {}): Hover | undefined {
  const tags = readTags(text)
  const tag = tagAt(tags, offset)
  if (!tag) return undefined
  if (touches(tag.nameRange, offset)) return {...tag.nameRange, markdown: describeSignature(commands[tag.name])}

  for (const clause of tag.clauses) {
    const variable = variablesIn({clauses: [clause]}).find((found) => touches(placeOf(found), offset))
    if (variable && tag.name !== 'showsnippet') {
      const scope = new Scope(text, tags, variable === targetOf(tag) ? tag.to : tag.from, context)
      const member = scope.memberOf(variable) ?? scope.memberOf(variable, readsItems(tag, clause))
      return member && {...placeOf(variable), markdown: describeVariable(variable.name, member)}
    }
    const word = describeWord(tag, clause, offset)
    if (word) return word
  }
  return undefined
}

function readsItems({name}: Tag, {subtype, tokens}: Clause): boolean {
  return name === 'setvar' ? tokens.some(({type}) => type === 'parameter') : /^list-/.test(subtype?.value ?? '')
}

function describeWord(tag: Tag, {subtype, tokens}: Clause, offset: number): Hover | undefined {
  const signature = subtype && isSubtype(subtype.value) ? subtypes[subtype.value] : undefined
  if (signature && touches(placeOf(subtype!), offset))
    return {...placeOf(subtype!), markdown: describeSignature(signature)}

  const {flags = [], parameters} = signature ?? commands[tag.name]
  const known = [...flags, ...(parameters?.keys() ?? []), ...(tag.name === 'for' ? ['in'] : [])]
  // In `{mono multiline:}`, a flag stands where a subtype would.
  const leading: Token[] = subtype ? [{type: 'flag', name: subtype.value, position: subtype.position}] : []
  for (const token of [...leading, ...tokens]) {
    if (token.type !== 'flag' && token.type !== 'parameter') continue
    const [name, place] = token.type === 'flag' ? [token.name, placeOf(token)] : [token.name.value, placeOf(token.name)]
    if (known.includes(name) && touches(place, offset)) return {...place, markdown: asText(argumentGuide.get(name)!)}
  }
  return undefined
}

function describeSignature({summary, example}: Signature): string {
  return `${summary}\n\n\`\`\`mailcode\n${example}\n\`\`\``
}

function describeVariable(name: string, {type, optional}: Member): string {
  const {description, values = [], sample} = type
  const listed = values.slice(0, mostValues).map(asCode).join(', ') + (values.length > mostValues ? ', …' : '')
  const paragraphs = [
    `\`${name}\`: ${nameOfType(type)}${optional ? ', may be missing' : ''}`,
    description && asText(description),
    listed && `One of ${listed}`,
    sample !== undefined && `Sample: ${asCode(sample)}`
  ]
  return paragraphs.filter(Boolean).join('\n\n')
}

/** On one line, with every sign escaped that could start markup or a link. */
function asText(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>&~|#!$@]|^[-+=]|:(?=\S)|(?<=^\d+|www)[.)]/gi, '\\$&')
}

/** As JSON in a code span, whose fence is longer than any run of backticks in it. */
function asCode(value: unknown): string {
  const json = JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part)) ?? ''
  const shown = json.length > longestSample ? `${json.slice(0, longestSample).replace(/[\uD800-\uDBFF]$/, '')}…` : json
  const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  return fence + shown + fence
}
