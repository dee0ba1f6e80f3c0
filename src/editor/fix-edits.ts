// Where the text in a message's `expected` goes. It may replace the place, a part of it or more, or be inserted.
import {isFlagName} from '../language/commands.js'
import {isVariableName} from '../language/names.js'
import {quoteString} from '../language/strings.js'
import {parse} from '../index.js'
import {walk} from '../tree/query.js'
import type {Edit, Range} from './edits.js'
import {frontMatterEnd} from './front-matter.js'
import {placeOf, readTags, tagAt} from './tags.js'

export interface Mistake extends Range {
  ruleId: string
  text: string
  actual: string | undefined
  /** One entry of `expected`. */
  wanted: string
}

type Placing = (mistake: Mistake) => Edit[]

const insert = (at: number, newText: string): Edit[] => [{from: at, to: at, newText}]
const replace: Placing = ({from, to, wanted}) => [{from, to, newText: wanted}]
const addFlag: Placing = ({text, to, wanted}) =>
  text[to - 1] === '}' ? insert(text.slice(0, to - 1).trimEnd().length, ` ${wanted}`) : []

/** Where a sticky pattern ends, if it matches at an offset. */
function skip(text: string, offset: number, pattern: RegExp): number {
  pattern.lastIndex = offset
  return pattern.test(text) ? pattern.lastIndex : offset
}

const placings: Readonly<Record<string, Placing>> = {
  'unknown-command': renameCommand,
  'unknown-subtype': renameSubtype,
  'unclosed-command': closeCommand,
  'unclosed-string': closeString,
  'unclosed-block': closeBlock,
  'missing-colon': ({to}) => insert(to, ':'),
  'misplaced-command': replace,
  'mixed-logic': replace,
  'invalid-front-matter': replace,
  'unexpected-token': replaceTokens,
  'unknown-parameter': replaceTokens,
  'value-as-host': addFlag,
  'value-after-host': addFlag,
  'unencoded-value': addFlag,
  // These expect an option.
  'unescaped-value': () => [],
  'inexact-output': () => [],
  'target-runs-data': () => [],
  'platform-name': () => []
}

/** The edits that may be meant, the likeliest first. */
export function editsFor(mistake: Mistake): Edit[] {
  const {ruleId, wanted} = mistake
  // A pattern for the author to fill in.
  if (wanted.includes('…') || wanted === '{for: $ITEM in: $LIST}') return []
  if (Object.hasOwn(placings, ruleId)) return placings[ruleId]!(mistake)
  return wanted.startsWith('{setvar: $COUNT ') ? countFirst(mistake) : replaceActual(mistake)
}

/** For any other rule, only what the message quotes is replaced. */
function replaceActual(mistake: Mistake): Edit[] {
  const {text, from, to, actual, wanted} = mistake
  const written = text.slice(from, to)
  if (actual === undefined) return []
  // The message is at `!$A`, and the fix holds the rest of the comparison too.
  if (mistake.ruleId === 'mistyped-condition' && wanted.startsWith('!(')) {
    return replace({...mistake, to: skip(text, to, /\s*[=!<>]=?\s*(?:"(?:[^"\\]|\\.)*"|-?[\d.,]+)/y)})
  }
  if (isVariableName(written) && isVariableName(wanted)) return renameVariable(mistake, actual.replace(/=$/, ''))
  if (written === actual) return replace(mistake)

  const tag = readTags(text).find((found) => found.from <= from && to <= found.to)
  const literal = tag?.clauses
    .flatMap(({tokens}) => tokens)
    .map((token) => (token.type === 'parameter' ? token.value : token))
    .find((token) => token?.type === 'string' && token.value === actual && placeOf(token).from >= from)
  if (literal) return [{...placeOf(literal), newText: /^".*"$/.test(wanted) ? wanted : quoteString(wanted)}]
  // A string in a freeform condition, or a printed expression, which may differ in its spaces.
  const plain = (value: string): string => value.replace(/\s/g, '')
  if (written === quoteString(actual) && !wanted.startsWith('"'))
    return replace({...mistake, wanted: quoteString(wanted)})
  return written === quoteString(actual) || plain(written) === plain(actual) ? replace(mistake) : []
}

/** A message may name a variable by what a parameter stands for, so paths are compared from their ends. */
function renameVariable(mistake: Mistake, actual: string): Edit[] {
  const {text, from, to, wanted} = mistake
  if (text.slice(from, to) === actual) return replace(mistake)
  const [written, wrong, right] = [text.slice(from, to).split('.'), actual.split('.'), wanted.split('.')]
  const same = wrong.findIndex((step, index) => step !== right[index])
  const kept = written.length - (wrong.length - same)
  if (same < 1 || kept < 1 || written.slice(kept).join() !== wrong.slice(same).join()) return []
  return [{from, to, newText: [...written.slice(0, kept), ...right.slice(same)].join('.')}]
}

function replaceTokens({text, from, to, wanted}: Mistake): Edit[] {
  const inner = /^"(.*)"$/.exec(wanted)?.[1]
  // A text without its quotes, or in single ones, may be several tokens.
  if (inner !== undefined) to = from + inner.length + (text.startsWith(inner, from) ? 0 : 2)
  else if (/[\w-][:=]$/.test(wanted)) to = skip(text, to, /[:=]/y)
  else if (wanted.startsWith('$') && text.startsWith(wanted.slice(1), from)) to = from + wanted.length - 1
  return [{from, to, newText: wanted}]
}

function renameCommand(mistake: Mistake): Edit[] {
  const {text, from, to, wanted} = mistake
  const brace = text.lastIndexOf('{', from)
  if (wanted === '\\{') return insert(brace, '\\')
  return wanted.startsWith('{') ? [{from: brace - 1, to: skip(text, to, /\s*\}/y), newText: wanted}] : replace(mistake)
}

function renameSubtype(mistake: Mistake): Edit[] {
  const {text, from, to, wanted} = mistake
  const tag = tagAt(readTags(text), from)
  if (!tag) return []
  if (wanted.startsWith('{')) return [{from: tag.from, to: tag.to, newText: wanted}]
  if (wanted.includes(':')) return [{from: tag.nameRange.from, to: skip(text, to, /\s*:/y), newText: wanted}]
  if (wanted !== 'elseif') return replace(mistake)
  // `{else if: …}`, `{else if empty: …}` or `{else empty: …}`
  const name = {from: tag.nameRange.from, to: skip(text, tag.nameRange.to, /\s+if\b/iy)}
  return [wanted, `${wanted}:`].map((newText) => ({...name, newText}))
}

/** The parser stops before a named argument or a further condition, which must not be left behind as text. */
function closeCommand({text, to}: Mistake): Edit[] {
  const rest =
    /(?:[ \t]*(?:(?:in|and|or)[ \t]+(?=\$|[\w-]+:)|[a-z-]+[:=](?!\/)|\$\w+(?:\.\w+)*|"[^"\r\n<{}]*"|(?<==)\d+|\)|(?:[(+*/-]|[=!]?=|[<>]=?)[ \t]*\d+(?:\.\d+)?|(?:[(+*/-]|[=!]?=|[<>]=?)(?=[ \t]*[$("])))*/y
  return insert(skip(text, to, rest), '}')
}

function closeString({text, from, to}: Mistake): Edit[] {
  let written = text.slice(from, to).trimEnd()
  for (let flag; (flag = /\s([a-z-]+):$/.exec(written)) && isFlagName(flag[1]!);)
    written = written.slice(0, flag.index).trimEnd()
  return insert(from + written.length, '"')
}

function closeBlock({text, from, to, wanted}: Mistake): Edit[] {
  // Nothing tells where code ends.
  if (wanted === '{code}') return []
  if (wanted === '{showurl}') return insert(skip(text, to, /(?:\{show[^{}]*\}|[^\s"'<>(){}])*/y), wanted)
  if (from < frontMatterEnd(text)) return insert(skip(text, to, /.*?(?=["']?[ \t]*$)/my), wanted)
  let end = to
  walk(parse(text), (node) => {
    if (node.type !== 'root' && node.type !== 'branch' && placeOf(node).from === from) end = placeOf(node).to
  })
  // The end of the page is for all recipients.
  const body = text.slice(to, end).split(/<\/(?:mj-)?body>/i)[0]!
  return insert(to + body.trimEnd().length, wanted)
}

/** `$LIST.length` becomes a variable that is set before the command. */
function countFirst({text, from, to, wanted}: Mistake): Edit[] {
  const tag = tagAt(readTags(text), from)
  if (!tag || /\$COUNT\b/i.test(text)) return []
  const start = tag.role === 'branches' ? tag.block![0]!.from : tag.from
  return [{from: start, to, newText: `${wanted}${text.slice(start, from)}$COUNT`}]
}
