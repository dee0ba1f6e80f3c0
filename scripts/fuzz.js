// A mutation fuzzer for the grammar: `node scripts/fuzz.js [RUNS] [SEED]`. The tests run a short round of it.
import assert from 'node:assert/strict'
import {fileURLToPath} from 'node:url'
import fc from 'fast-check'
import {check, compile, format, MailcodeError, parse, safeguard} from 'mailcode'
import {projects, templates} from '../test/support/mails.js'
import {meaningOf, placedNodes} from '../test/support/trees.js'
import {attempt, functions, includes} from './every-function.js'

const pieces = [
  ...'{}"\\:$.=<>&;()!-+*/,“”„\' \n\r\u00A0\u200B\u202F\uD83D',
  ...'{{ }} {end} {else} {break} {showurl} {code} {mono} {if: {comment: {setvar: {for: {showurl: and or: in: == && || 1,5 $A.B'.split(
    ' '
  ),
  ...'&quot; &amp; &nbsp; &gt; &#92; &#123; &#39; <b> </b> <style> </style> <!-- --> urlencode: regex: timezone= count: https://'.split(
    ' '
  ),
  ...'.B.C .size default= linebreaks: locale= "de" $S= {slot} {include: {layout: "part" "cycle"'.split(' '),
  '{code: "Mailcode"}',
  '{showvar: $A}'
]

const edit = fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom('', ...pieces), fc.nat()))

/** Replaces a stretch by a piece of syntax, or by a stretch from elsewhere. */
function mutate(source, [at, length, piece]) {
  const start = at % (source.length + 1)
  const from = piece % (source.length + 1)
  const inserted = typeof piece === 'string' ? piece : source.slice(from, from + 20)
  return source.slice(0, start) + inserted + source.slice(start + (length > 6 ? 0 : length))
}

export const mutants = fc
  .tuple(
    fc.oneof(
      templates('all'),
      projects('all').map(([source]) => source),
      fc.array(fc.constantFrom(...pieces)).map((list) => list.join(''))
    ),
    fc.array(edit, {minLength: 1, maxLength: 3})
  )
  .map(([source, edits]) => edits.reduce(mutate, source))

/** What must hold for any text at all. */
export function examine(source) {
  for (const work of Object.values(functions)) attempt(work, source)
  for (const {position} of placedNodes(parse(source))) {
    assert.ok(
      position.start.offset <= position.end.offset && position.end.offset <= source.length,
      'a position is outside the source'
    )
  }

  const errors = check(source, {includes}).messages.filter((message) => message.fatal)
  for (const {line, column, ruleId} of errors)
    assert.ok(line && column && ruleId !== 'invalid-tree', 'an error has no place or cause')
  // Formatting keeps these commands, so it does not meet the faults that their expansion has.
  const expands = [...placedNodes(parse(source))].some(({type}) => ['include', 'layout', 'slot'].includes(type))
  if (errors.length > 0 && expands) return
  if (errors.length > 0) {
    assert.throws(() => format(source), MailcodeError)
    // The tree alone must show that it is damaged.
    return assert.throws(() => format(parse(source)), MailcodeError)
  }

  const formatted = String(format(source))
  assert.equal(String(format(formatted)), formatted, 'formatting is not idempotent')
  assert.deepEqual(meaningOf(parse(formatted)), meaningOf(parse(source)), 'formatting changes the tree')
  const guard = safeguard(source, {includes})
  if (!expands) assert.equal(guard.restore(guard.text, {output: 'original'}), source)
  const velocity = (text) => String(compile(text, {target: 'velocity', unsupported: 'warn', includes}))
  assert.equal(velocity(guard.restore(guard.text)), velocity(source), 'restoring changes the mail')
}

export function fuzz(numRuns, seed) {
  fc.assert(fc.property(mutants, examine), {numRuns, seed, includeErrorInReport: true})
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [runs = 100_000, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number)
  fuzz(runs, seed)
  console.log(`${runs} mutants with seed ${seed}: no fault`)
}
