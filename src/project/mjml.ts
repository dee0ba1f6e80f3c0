import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Position} from 'unist'
import {VFile} from 'vfile'
import {createReport, stopOnErrors, type Report} from '../messages/report.js'
import type {MailOptions} from '../options/types.js'
import {parseFile} from '../parse/index.js'
import {toFile} from '../parse/input.js'
import {guard} from '../transforms/safeguard/index.js'
import {findPlaceholders} from '../transforms/safeguard/placeholders.js'
import {restore} from '../transforms/safeguard/restore.js'
import {asTree, type WithTree} from '../transforms/safeguard/tree.js'
import type {Guarded} from '../transforms/safeguard/types.js'
import {addNewMessages} from '../transforms/safeguard/warnings.js'
import {printWithOrigins} from '../transforms/stringify/index.js'
import {createLocator, rangeOf} from '../tree/locate.js'
import type {Root} from '../tree/nodes.js'
import {relocate} from '../tree/origins.js'
import {blanked} from './mj-include.js'
import {findLosses} from './mjml-structure.js'

interface Converted {
  html: string
  errors: Array<{line?: number; message: string; tagName?: string}>
}

type Mjml = (source: string, options: object) => Converted | Promise<Converted>

/** Turns a tree whose text is MJML into one whose text is HTML. */
export async function fromMjml(tree: Root, file: VFile, options: MailOptions): Promise<Root> {
  const mjml = await loadMjml(file.path)
  if (!mjml) {
    const why = 'it needs MJML, which is not installed; run `npm install mjml`'
    createReport(file, options)('invalid-mail', createLocator('')(0, 0), {why})
  }
  const {text, origins} = printWithOrigins(tree, file, createReport(file, options))
  stopOnErrors(file)

  const printed = toFile({value: text, path: file.path})
  printed.data.mailcodeOrigins = origins
  try {
    const guarded = guard(parseFile(new VFile(text), {limits: options.limits}), printed, {...options, comments: true})
    const report = createReport(printed, options)
    const html = await convert(mjml!, guarded, text, report)
    stopOnErrors(printed)
    let result: Root | undefined
    const withTree: MailOptions & WithTree = {...options, [asTree]: (restored) => void (result = restored)}
    restore(guarded, html, printed, withTree)
    return relocate(result!, origins)
  } finally {
    addNewMessages(file.messages, printed.messages)
  }
}

/** The project's own copy comes first, since ours may be installed elsewhere. */
async function loadMjml(mail: string): Promise<Mjml | undefined> {
  for (const from of [pathToFileURL(resolve(mail)).href, import.meta.url]) {
    const require = createRequire(from)
    try {
      require.resolve('mjml')
    } catch {
      continue
    }
    const loaded = require('mjml') as Mjml & {default?: Mjml}
    return loaded.default ?? loaded
  }
  return undefined
}

async function convert(mjml: Mjml, guarded: Guarded, source: string, report: Report): Promise<string> {
  const {text} = guarded
  const placeOf = placesIn(guarded, source)
  const visible = text.replace(/<!--[^]*?(?:-->|$)/g, (comment) => ' '.repeat(comment.length))
  const roots = [...visible.matchAll(/<mjml[\s>]/g)]
  const include = visible.indexOf('<mj-include')
  if (include >= 0) {
    const why =
      'this `mj-include` needs a fixed `path` to MJML or HTML; for CSS, include a file that holds `<mj-style>`'
    report('invalid-mail', placeOf(include, '<mj-include'.length), {why})
  }
  if (roots.length !== 1) {
    const why = roots[1]
      ? 'it has a second `<mjml>`; an included file with an `mj-head` has to be split in two'
      : 'neither it nor its layout has `<mjml>`'
    report('invalid-mail', placeOf(roots[1]?.index ?? text.search(/\S|$/), 5), {why})
  }
  if (include >= 0 || roots.length !== 1) return ''

  const losses = findLosses(text)
  for (const {start, end, why} of losses) report('dropped-by-mjml', placeOf(start, end - start), {why})
  if (losses.length > 0) return ''

  try {
    const {html, errors} = await mjml(withoutBlindInlining(text), {
      keepComments: true,
      ignoreIncludes: true,
      validationLevel: 'soft'
    })
    const lines = [0, ...[...text.matchAll(/\n/g)].map(({index}) => index + 1)]
    for (const {line = 1, message, tagName = ''} of errors) {
      // MJML finds a placeholder no valid colour, but copies it. Whether it calculated with one shows in its result.
      if (findPlaceholders(message, guarded.placeholders).length > 0) continue
      const start = lines[line - 1] ?? 0
      report('invalid-mjml', placeOf(Math.max(start, text.indexOf(`<${tagName}`, start)), tagName.length + 1), {
        why: message
      })
    }
    return html
  } catch (error) {
    report('invalid-mail', placeOf(roots[0]!.index, 5), {why: `MJML failed: ${(error as Error).message.trim()}`})
    return ''
  }
}

/** Gives the place in the source of a piece of the text with placeholders. */
function placesIn({text, placeholders}: Guarded, source: string): (offset: number, length: number) => Position {
  return (offset, length) => {
    const before = findPlaceholders(text, placeholders).findLast(({end}) => end <= offset)
    const start = before ? rangeOf(placeholders[before.index]!.position)[1] + offset - before.end : offset
    return createLocator(source)(start, Math.min(source.length, start + length))
  }
}

/** MJML knows nothing of logic, so a sheet that selects by position is left to our own inlining. The lines stay. */
function withoutBlindInlining(mjml: string): string {
  return mjml.replace(/(<mj-style\s[^>]*>)([^]*?<\/mj-style)/g, (whole, tag: string, sheet: string) =>
    /:(?:first-|last-|only-|nth-|empty|has\()|[+~][^{};]*\{/i.test(sheet)
      ? tag.replace(/inline\s*=\s*(["']?)inline\1/, blanked) + sheet
      : whole
  )
}
