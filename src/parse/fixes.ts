import type {Signature, Slot} from '../language/commands.js'
import {isVariableName} from '../language/names.js'
import {nearest} from '../language/suggest.js'

/** The flag or parameter that a word is a slip for. */
export function nearestName(word: string, {flags = [], parameters}: Signature): string | undefined {
  const name = nearest(word, [...flags, ...(parameters?.keys() ?? [])])
  return name && `${name}${parameters?.has(name) ? '=' : ':'}`
}

/** What the author most likely meant by a stray token. `rest` runs from it to the end, and `open` is the slot to fill next. */
export function fixFor(token: string, rest: string, signature: Signature, open: Slot | undefined): string | undefined {
  const join = {'&&': 'and', '||': 'or'}[token] ?? /^(?:and|or)$/i.exec(token)?.[0]
  if (join) return `${join.toLowerCase()} variable:`
  const name = /^[\w-]+$/.test(token) ? nearestName(token, signature) : undefined
  if (name) return name
  if (open?.accepts[0] === 'variable') return isVariableName(`$${rest}`) ? `$${rest}` : undefined
  const text = /^['‘]([^'’]*)['’]/.exec(rest)?.[1] ?? (/^\w[^"$=]*(?<!:)$/.test(rest) ? rest : undefined)
  return open?.accepts[0] === 'string' && text ? `"${text}"` : undefined
}
