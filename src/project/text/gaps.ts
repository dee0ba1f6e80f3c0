// Gaps that meet merge into the widest, but which ones meet depends on the data. So each is written as early as every way
// through the logic is sure to need it, and later only what is still missing.
import {isLogic, type Placeholder} from '../../transforms/safeguard/placeholders.js'
import type {Piece} from '../../transforms/safeguard/tree.js'
import type {Branch} from '../../tree/nodes.js'
import {gapCharacters, marks, splitGaps} from './marks.js'

const [none, space, line, paragraph] = [0, 1, 2, 3]

/** A gap by its width, some text, or a command. */
type Step = number | string | Placeholder

const gaps = new RegExp(`[${gapCharacters}]+`, 'g')
const gapAfterItem = new RegExp(`${marks.item}[${gapCharacters}]*`, 'g')

/** Turns the marks between commands into spaces and line breaks. */
export function layOut(pieces: ReadonlyArray<string | Placeholder>): Piece[] {
  const steps = [none, ...withElse(pieces).flatMap(stepsOf), line]
  const next = successorsOf(steps)
  const needed = neededGaps(steps, next)

  // The narrowest gap that is written already, on any way to a step.
  const written = steps.map(() => paragraph)
  settle(steps.keys(), (at) => {
    const step = steps[at]!
    const after = prints(step) ? gapAtEnd(step) : Math.max(written[at]!, typeof step === 'number' ? needed[at]! : none)
    const narrower = next[at]!.filter((to) => after < written[to]!)
    for (const to of narrower) written[to] = after
    return narrower.some((to) => to <= at)
  })

  const result: Piece[] = []
  steps.forEach((step, at) => {
    const piece = typeof step === 'number' ? gapText(needed[at]!, written[at]!) : step
    if (typeof piece === 'string' && typeof result.at(-1) === 'string') result.push((result.pop() as string) + piece)
    else result.push(piece)
  })
  return result
}

/** The way past an `if` may need a gap too, so each gets an `else` to hold it. */
function withElse(pieces: ReadonlyArray<string | Placeholder>): Array<string | Placeholder> {
  return pieces.flatMap((piece) => {
    if (typeof piece === 'string' || piece.part !== 'closer' || piece.node.type !== 'if') return [piece]
    if (piece.node.children.at(-1)!.conditions.length === 0) return [piece]
    const node: Branch = {type: 'branch', conditions: [], children: [], opener: piece.position}
    return [{...piece, part: 'branch', node}, '', piece]
  })
}

function stepsOf(piece: string | Placeholder): Step[] {
  if (typeof piece !== 'string') return [piece]
  const [before, words, after] = splitGaps(piece.replace(gapAfterItem, marks.item))
  if (!words) return [widthOf(before)]
  const text = words
    .replace(gaps, (gap) => gapText(widthOf(gap), none))
    .replaceAll(marks.item, ' ')
    .replaceAll(marks.keptSpace, ' ')
    .replaceAll(marks.keptTab, '\t')
    .replaceAll(marks.keptLine, '\n')
  return [widthOf(before), text, widthOf(after)]
}

function widthOf(gap: string): number {
  if (gap.length < 2 && !gap.trim()) return gap ? space : none
  if (gap.includes(marks.paragraph) || gap.indexOf(marks.lineBreak) !== gap.lastIndexOf(marks.lineBreak))
    return paragraph
  return gap.trim() ? line : space
}

function gapText(needed: number, written: number): string {
  if (needed <= written) return ''
  return needed === space ? ' ' : '\n'.repeat(needed - Math.max(written, space))
}

function prints(step: Step): boolean {
  return typeof step === 'string' || (typeof step === 'object' && !isLogic(step.node))
}

function gapAtEnd(step: Step): number {
  return typeof step !== 'string' ? none : step.endsWith('\n') ? line : step.endsWith(' ') ? space : none
}

/** For each step, those that can come directly after it. */
function successorsOf(steps: readonly Step[]): number[][] {
  const next = steps.map((_, at) => (at + 1 < steps.length ? [at + 1] : []))
  /** `exits` are the steps that jump to the end of the block. */
  const open: Array<{start: number; isLoop: boolean; exits: number[]}> = []
  steps.forEach((step, at) => {
    if (typeof step !== 'object') return
    const {part, node} = step
    if (part === 'opener') open.push({start: at, isLoop: node.type === 'for', exits: []})
    else if (node.type === 'break') open.findLast(({isLoop}) => isLoop)?.exits.push(at)
    else if (node.type === 'branch') {
      const block = open.at(-1)!
      next[block.start]!.push(at + 1)
      block.exits.push(at)
    } else if (part === 'closer') {
      const {start, isLoop, exits} = open.pop()!
      // A `break` counts as the end of a pass, so that every way out of a loop has written the same gap.
      for (const exit of exits) next[exit] = [at]
      if (isLoop) next[start] = next[at] = [start + 1, at + 1]
    }
  })
  return next
}

/** For each step, the gap that comes before the next text on every way from there. */
function neededGaps(steps: readonly Step[], next: readonly number[][]): number[] {
  const needed = steps.map(() => paragraph)
  const textFollows = steps.map(prints)
  settle([...steps.keys()].reverse(), (at) => {
    const step = steps[at]!
    const later = next[at]!.length > 0 ? Math.min(...next[at]!.map((to) => needed[to]!)) : none
    const gap = prints(step) ? none : Math.max(later, typeof step === 'number' ? step : none)
    const follows = textFollows[at]! || next[at]!.some((to) => textFollows[to])
    const changed = gap !== needed[at] || follows !== textFollows[at]
    needed[at] = gap
    textFollows[at] = follows
    return changed
  })
  // The text ends with one line break.
  return needed.map((gap, at) => (textFollows[at] ? gap : line))
}

/** Goes over the steps until nothing changes, since loops lead back. */
function settle(order: Iterable<number>, update: (at: number) => boolean): void {
  const indexes = [...order]
  for (let changed = true; changed;) {
    changed = false
    for (const at of indexes) changed = update(at) || changed
  }
}
