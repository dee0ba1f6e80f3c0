import type {VFile} from 'vfile'
import {readSurroundings, type HtmlContext} from '../../context/surroundings.js'
import {spellOutUrlEncoding} from '../../context/values.js'
import {createReport, hasErrors, stopOnErrors, type Report} from '../../messages/report.js'
import {checkOptions, oneOf} from '../../options/check.js'
import type {TargetOptions} from '../../options/types.js'
import {printSegment, segmentsOf, type Segment} from '../../print/segments.js'
import type {CompileOptions} from '../../targets/index.js'
import type {Root} from '../../tree/nodes.js'
import {marksOf, type MarkOptions} from '../highlight/mark.js'
import {highlightSegment} from '../highlight/paint.js'
import {joinChunks, type Chunk} from '../stringify/join.js'
import {checkBlocks} from './blocks.js'
import {checkBodies} from './bodies.js'
import {checkCalculated} from './calculated.js'
import {compileRestored} from './compile.js'
import {checkEmphasis} from './emphasis.js'
import {logicOnOwnLines, markVariables, type Formatter} from './formatters.js'
import {linkWithMonoHtml, monoHtml} from './mono.js'
import {findPlaceholders, isTag, type Placeholder} from './placeholders.js'

export interface RestoreOptions extends TargetOptions {
  /** What each command becomes: normal form (the default), its original text, highlighted HTML, or nothing. */
  output?: 'mailcode' | 'original' | 'highlight' | 'none' | undefined
  /** Compile the result for this target. */
  target?: CompileOptions['target'] | undefined
  /** Allow commands, and the content of blocks, to be lost. */
  partial?: boolean | undefined
  /** Put markup round commands that show a variable. */
  markVariables?: boolean | MarkOptions | undefined
  /** Put logic commands on lines of their own. */
  logicLines?: boolean | undefined
  /** Tags in which, at any depth, nothing is highlighted or marked. */
  excludeTags?: readonly string[] | undefined
}

export interface Guarded {
  tree: Root
  /** What the tool was given. */
  text: string
  placeholders: readonly Placeholder[]
  /** The texts of placeholders that may show in any block. */
  portable?: ReadonlySet<string>
}

/**
 * Puts the commands back, and reports to `file`, whose value is the template. With `allText`, whatever else in the text
 * looks like a command is escaped; without it, a tool may add commands of its own.
 */
export function restore(guarded: Guarded, text: string, file: VFile, options: RestoreOptions, allText = false): string {
  const report = createReport(file, options)
  const {output = 'mailcode', target} = options
  const why =
    oneOf('mailcode', 'original', 'highlight', 'none')(output) ||
    (target && output !== 'mailcode' && 'it cannot go with `target`')
  if (why) report('invalid-option', undefined, {option: 'output', why})

  checkOptions(options, report)
  stopOnErrors(file)

  const found = findPlaceholders(text, guarded.placeholders)
  checkBlocks(guarded.placeholders, found, options.partial === true, report, guarded.portable)
  if (text !== guarded.text) {
    const {placeholders} = guarded
    if (!options.partial && !hasErrors(file)) checkBodies(placeholders, found, String(file), text, report)
    checkCalculated(placeholders, found, String(file), text, report)
    // The hosts see to emphasis while they parse.
    if (!allText) checkEmphasis(placeholders, found, guarded.text, text, report)
  }
  const excluded =
    options.excludeTags ?? (typeof options.markVariables === 'object' ? options.markVariables.excludeTags : undefined)
  const formatters = formattersOf(text, options, report)
  stopOnErrors(file)

  // Markup round a value ends its URL, so the value then needs its encoding in any case.
  const children = spellOutUrlEncoding(guarded.tree.children, Boolean(options.markVariables))
  const encoded = segmentsOf({type: 'root', children}, true).filter(isTag)
  const surroundings =
    allText || formatters.length > 0 || output === 'highlight' ? readSurroundings(text, found, excluded) : []
  const isTemplate = output === 'mailcode' || output === 'original'
  // A target preprocesses when it compiles.
  const preprocess = options.preprocess === true && target === undefined

  function print({node, source}: Placeholder, segment: Segment, context: HtmlContext = 'text'): string {
    if (output === 'highlight') return highlightSegment(segment, context)
    if (output === 'none') return node.type === 'escape' ? node.value : ''
    return output === 'original' ? source : printSegment(segment)
  }

  const chunks: Chunk[] = []
  let between = ''
  let done = 0
  for (const [index, at] of found.entries()) {
    const placeholder = guarded.placeholders[at.index]!
    // Markdown's own signs end a URL too, which shows only in what it was turned into.
    const leftUrl = allText && surroundings[index]!.url.kind !== 'web'
    const segment = leftUrl ? placeholder : encoded[at.index]!
    const around = formatters.flatMap((formatter) => [formatter(placeholder, at, surroundings[index]!) ?? ['', '']])
    between += text.slice(done, at.start) + around.map(([before]) => before).join('')
    chunks.push({kind: allText ? 'text' : 'other', value: between})

    const html = preprocess ? monoHtml(segment) : undefined
    const link = preprocess && isTemplate ? linkWithMonoHtml(segment) : undefined
    const value = html ?? link ?? print(placeholder, segment, surroundings[index]?.context)
    chunks.push({
      kind: html || placeholder.node.type === 'escape' ? 'other' : 'tag',
      value,
      position: placeholder.position
    })
    between = around.map(([, after]) => after).join('')
    done = at.end
  }
  chunks.push({kind: allText ? 'text' : 'other', value: between + text.slice(done)})

  const restored = isTemplate ? joinChunks(chunks, report) : chunks.map(({value}) => value).join('')
  const placed = found.map(({index}) => guarded.placeholders[index]!)
  const compiled = target === undefined ? restored : compileRestored(restored, placed, file, {...options, target})
  stopOnErrors(file)
  return compiled
}

function formattersOf(text: string, options: RestoreOptions, report: Report): Formatter[] {
  const marks = options.markVariables && marksOf(options.markVariables, report)
  return [...(marks ? [markVariables(marks)] : []), ...(options.logicLines ? [logicOnOwnLines(text)] : [])]
}
