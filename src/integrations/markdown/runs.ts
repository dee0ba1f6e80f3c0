import {lastAtOrBefore} from '../../tree/locate.js'
import type {Mask, Template} from '../masks.js'
import type {Probe} from './probe.js'

/** Logic commands in a row, with nothing but spaces between them. */
export interface Run {
  masks: Mask[]
  start: number
  end: number
  /** Only indentation and `>` come before it on its line. */
  first: boolean
  /** Only spaces come after it. */
  last: boolean
  /** The start of its line, if it is `first`. */
  lineStart: number
  /** The start of the next line, if it is `last`. */
  nextLine: number
}

/** The tags in mails with which Markdown starts a block of HTML. */
export const blockTag = String.raw`</?(?:table|t[rdh]|tbody|thead|tfoot|div|p|h[1-6r]|[uo]l|li|center)[\s/>]`

/** What starts a list item, row, heading, quote or block of HTML, or goes on with an item. */
const blockStart = new RegExp(String.raw`[ \t]*(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})[ \t]|[|>]|${blockTag})| {2,}\S`, 'iy')

export function findRuns({source, masks}: Template): Run[] {
  const groups: Mask[][] = []
  masks.forEach((mask, index) => {
    if (!mask.silent) return
    const previous = masks[index - 1]
    if (previous?.silent && /^[ \t]*$/.test(source.slice(previous.end, mask.start))) groups.at(-1)!.push(mask)
    else groups.push([mask])
  })

  const rest = /[ \t]*(?:\r\n?|\n|$)/y
  return groups.map((group) => {
    const [{start}, {end}] = [group[0]!, group.at(-1)!]
    let lineStart = start
    while (lineStart > 0 && ' \t>'.includes(source[lineStart - 1]!)) lineStart--
    const first = lineStart === 0 || '\r\n\uFEFF'.includes(source[lineStart - 1]!)
    rest.lastIndex = end
    const last = rest.test(source)
    return {masks: group, start, end, first, last, lineStart, nextLine: rest.lastIndex}
  })
}

function precedesBlock(source: string, {first, end}: Run): boolean {
  blockStart.lastIndex = end
  return first && blockStart.test(source)
}

/**
 * The runs that stand between Markdown's blocks rather than in a text. The tags of a block, and so the runs that it
 * links, must all do the one or the other.
 */
export function findFlowRuns(runs: readonly Run[], {source}: Template, probe: Probe): Run[] {
  const runOf = new Map(runs.flatMap((run) => run.masks.map((mask) => [mask, run] as const)))
  const blankLines = [...source.matchAll(/(?:\r\n?|\n)(?=[ \t>]*[\r\n])/g)].map(({index}) => index)
  const inMarkup = (run: Run): boolean => probe.markup(run.start) !== undefined
  const standsApart = (run: Run): boolean => (run.first && run.last) || precedesBlock(source, run)

  function fits(run: Run): boolean {
    if (probe.code(run.start)) return false
    if (inMarkup(run) || standsApart(run)) return true
    const parts = run.masks.map(({part}) => part)
    return run.first ? !parts.includes('branch') && !parts.includes('closer') : run.last && parts.at(-1) === 'closer'
  }

  const isFlow = new Map<Run, boolean>()
  for (const run of runs) {
    if (isFlow.has(run)) continue
    const linked = new Set([run])
    const blocks = new Set<Mask[]>()
    let end = run.start
    for (const {masks, start} of linked) {
      end = Math.max(end, start)
      for (const {block} of masks) {
        if (!blocks.has(block)) for (const tag of block) linked.add(runOf.get(tag)!)
        blocks.add(block)
      }
    }
    const {parent} = run.masks[0]!
    const all = [...linked]
    const spansBlocks = lastAtOrBefore(blankLines, run.start) !== lastAtOrBefore(blankLines, end)
    const flow =
      (!parent || isFlow.get(runOf.get(parent)!) === true) &&
      all.every(fits) &&
      (spansBlocks || all.some((other) => standsApart(other) || inMarkup(other)))
    for (const other of all) isFlow.set(other, flow)
  }
  return runs.filter((run) => isFlow.get(run) && !inMarkup(run))
}
