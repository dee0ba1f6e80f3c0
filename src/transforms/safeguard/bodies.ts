import type {Report} from '../../messages/report.js'
import {code} from '../../messages/rule.js'
import {commandMark, count, surplus, takeInventory, type Counts, type Inventory} from './inventory.js'
import {inSource, type Occurrence, type Placeholder} from './placeholders.js'

/** What a body holds itself, without the bodies in it, before and after the tool. */
interface Body {
  /** The opener or branch that starts it; the document has none. */
  start: Placeholder | undefined
  before: Inventory
  after: Inventory
}

/** Elements that are content even without text. Tools that work well add and remove the others. */
const solid = 'tr li img hr script iframe object embed video audio svg form input link'.split(' ')
/** MJML applies these to the whole mail, wherever they stand. */
const mjmlGlobals = 'mj-attributes mj-breakpoint mj-font mj-html-attributes mj-preview mj-style mj-title'.split(' ')

/**
 * Reports content that a tool dropped from a block, or moved out of one or into one. The tags are then still in order,
 * as when a parser moves them out of a table, but the wrong people get the content. The blocks must be intact.
 */
export function checkBodies(
  placeholders: readonly Placeholder[],
  found: readonly Occurrence[],
  source: string,
  text: string,
  report: Report
): void {
  if (!placeholders.some(({part}) => part === 'opener')) return
  const written = splitBodies(source, inSource(placeholders), placeholders)
  const changed = splitBodies(text, found, placeholders)
  const bodies: Body[] = []
  for (const [start, piece] of written) {
    const result = changed.get(start) ?? ''
    if (result !== piece) bodies.push({start, before: takeInventory(piece), after: takeInventory(result)})
  }

  const isReworded = wereWordsReplaced(bodies)
  // The plain-text part of a mail has lost all its elements, and rightly so.
  const isPlainText = !/<[a-z]/i.test(text) && /<\/(?:p|div|td|body|h\d|li|a)>/i.test(source)
  const document = bodies.find(({start}) => !start)
  const strays = document && !isReworded ? lostRuns(document) : []

  function changeOf(body: Body): string | undefined {
    const {before, after} = body
    const element = isPlainText ? undefined : lostElement(body, bodies)
    if (element) return `no longer holds its ${code(`<${element}>`)}, which a tool moved out or dropped`
    // A translation may need no word where the original has one, such as the `s` of a plural.
    const [lost] = !isReworded ? lostRuns(body) : after.isBlank && before.runs.flat().length > 1 ? before.runs : []
    if (lost) return `no longer holds the text ${quote(lost)}, which a tool moved out or dropped`
    const gained = surplus(after.words, before.words)
    const stray = strays.find((run) => holds(gained, run))
    return stray && `now holds the text ${quote(stray)}, which stood outside it`
  }

  for (const body of bodies) {
    const how = body.start && changeOf(body)
    if (how) report('blocks-changed', body.start!.position, {actual: body.start!.source, how})
  }
}

const quote = (run: string[]): string => code(run.slice(0, 6).join(' ') + (run.length > 6 ? ' …' : ''))
const holds = (words: Counts, run: string[]): boolean => surplus(count(run), words).size === 0

/** The text of each body by the tag that starts it. Copies of a body are joined. */
function splitBodies(
  text: string,
  found: readonly Occurrence[],
  placeholders: readonly Placeholder[]
): Map<Placeholder | undefined, string> {
  const pieces = new Map<Placeholder | undefined, string>()
  const open: Placeholder[] = []
  const add = (piece: string): unknown => pieces.set(open.at(-1), (pieces.get(open.at(-1)) ?? '') + piece)
  let done = 0
  for (const {index, start, end} of found) {
    const placeholder = placeholders[index]!
    const {part} = placeholder
    const endsBody = part === 'branch' || part === 'closer'
    add(text.slice(done, start) + (endsBody ? '' : commandMark))
    if (endsBody) open.pop()
    if (part === 'opener' || part === 'branch') open.push(placeholder)
    done = end
  }
  add(text.slice(done))
  return pieces
}

/** Whether new words took the place of old ones, as in a translation. A missing word then proves nothing. */
function wereWordsReplaced(bodies: readonly Body[]): boolean {
  const known = new Set(bodies.flatMap(({before}) => [...before.words.keys(), ...before.attributeWords.keys()]))
  return bodies.some(
    ({before, after}) =>
      surplus(before.words, after.words, after.attributeWords).size > 0 &&
      [...after.words.keys()].some((word) => !known.has(word))
  )
}

/** Only whole runs count, since an editor may well take a word out of a sentence. */
function lostRuns({before, after}: Body): string[][] {
  const missing = surplus(before.words, after.words, surplus(after.attributeWords, before.attributeWords))
  return before.runs.filter((run) => holds(missing, run))
}

function lostElement(body: Body, bodies: readonly Body[]): string | undefined {
  const {before, after} = body
  const gone = surplus(before.elements, after.elements)
  const lost = [...solid, ...mjmlGlobals].find((name) => gone.has(name))
  if (lost) return lost
  if (after.isBlank) return [...gone.keys()].find((name) => name === 'style' || name.startsWith('mj-'))
  if (gone.has('style') && bodies.some((other) => other !== body && gainedStyleOf(before, other))) return 'style'

  const images = (after.elements.get('img') ?? 0) - (before.elements.get('img') ?? 0) - (gone.get('mj-image') ?? 0)
  if (gone.has('mj-image') && images < 0) return 'mj-image'
  // What the file holds is unknown, but it must have brought something.
  const brought =
    images > 0 || surplus(after.words, before.words).size > 0 || (gone.size === 1 && after.elements.size > 0)
  return gone.has('mj-include') && !brought ? 'mj-include' : undefined
}

/** Whether an inliner has applied a block's rules to another body. */
function gainedStyleOf(block: Inventory, {before, after}: Body): boolean {
  return [...surplus(after.declarations, before.declarations).keys()].some((name) => block.declarations.has(name))
}
