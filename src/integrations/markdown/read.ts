import type {Root} from 'mdast'
import {VFile} from 'vfile'
import {createReport, stopOnErrors} from '../../messages/report.js'
import {parseFile} from '../../parse/index.js'
import {applyEdits, dropBom} from '../edits.js'
import type {Read} from '../host.js'
import {maskTemplate} from '../masks.js'
import {walk} from '../walk.js'
import {dropLastBreaks} from './breaks.js'
import {findStrayDefinitions} from './definitions.js'
import {checkHomes} from './homes.js'
import {liftRuns} from './lines.js'
import {warnOfMisreadings} from './misread.js'
import {padMasks, unpad} from './pads.js'
import {placeLines} from './place.js'
import {probeMarkdown, type Probe} from './probe.js'
import {protectRawHtml} from './raw.js'
import {findFlowRuns, findRuns} from './runs.js'
import {tightenLists} from './spread.js'

export const readMarkdown: Read = (file, parser, options) => {
  // Only Markdown knows where code is, and it can tell only once the commands are masked. So a first reading takes all
  // unknown names for text.
  let probed: Probe | undefined
  function probe(): Probe {
    const lenient = (): ReturnType<typeof parseFile> =>
      parseFile(new VFile(String(file)), {...options, isLiteral: () => true})
    return (probed ??= probeMarkdown(String(file), lenient(), parser))
  }

  const isLiteral = (offset: number): boolean => probe().code(offset) !== undefined
  const template = maskTemplate(parseFile(file, {...options, isLiteral}), file, options)
  const {source} = template
  const report = createReport(file, options)

  const runs = findRuns(template)
  const lifted = runs.some(({first}) => first)
    ? liftRuns(source, findFlowRuns(runs, template, probe()), probe())
    : {edits: [], masks: []}
  // Of two edits for the same range, the first counts.
  const tree = parser.parse(applyEdits(source, [...dropBom(source), ...lifted.edits, ...padMasks(template)])) as Root
  walk(tree, (node) => {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'string') Object.assign(node, {[key]: unpad(value)})
    }
  })

  warnOfMisreadings(tree, template, runs, lifted.masks, options, report)
  const defining = findStrayDefinitions(tree, template)
  if (lifted.masks.length > 0) {
    dropLastBreaks(tree, lifted.masks, source)
    tightenLists(tree, source)
  }
  const carriers = placeLines(tree, lifted.masks, source, report)
  const shown = checkHomes(tree, template, carriers, report)
  const raw = protectRawHtml(tree, template, report)
  stopOnErrors(file)
  return {tree, state: {source, carriers, defining, ...shown, ...raw}}
}
