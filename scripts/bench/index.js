// Prints the figures of docs/performance.md. Name parts to run only those: engines, rendering, scaling, awkwardInput,
// startup, project, merge, lsp, bundle.
import assert from 'node:assert/strict'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {cpus, tmpdir} from 'node:os'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import Handlebars from 'handlebars'
import {Liquid} from 'liquidjs'
import {compile, createRenderer} from 'mailcode'
import {bundleOf} from '../bundle-of.js'
import {email, handlebarsHelpers, recipient} from './email.js'
import {node, race} from './measure.js'
import {merge} from './merge.js'
import {operations} from './operations.js'

const sizes = [30, 300]
const ms = (time) => `${Number(time.toPrecision(3))} ms`
const kb = (bytes) => `${Math.round(bytes / 1000)} KB`

function table(head, rows) {
  console.log([head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join(''))
}

const compared = (label, [ours, theirs]) => [label, ms(ours), ms(theirs), (ours / theirs).toFixed(2)]

function engines() {
  const liquid = new Liquid()
  Handlebars.registerHelper(handlebarsHelpers)
  const rows = sizes.flatMap((sections) => {
    const [source, inLiquid, inHandlebars] = ['mailcode', 'liquid', 'handlebars'].map((dialect) =>
      email(dialect, sections)
    )
    const data = recipient(sections)
    const [ours, theirs] = [createRenderer(source, {escape: 'none'}), Handlebars.compile(inHandlebars)]
    assert.equal(ours(data), theirs(data))
    assert.equal(ours(data), liquid.parseAndRenderSync(inLiquid, data))
    return [
      compared(
        `Compile ${kb(source.length)}, against LiquidJS's parse`,
        race([() => compile(source, {target: 'velocity'}), () => liquid.parse(inLiquid)])
      ),
      compared(`Render ${kb(source.length)}, against Handlebars`, race([() => ours(data), () => theirs(data)]))
    ]
  })
  table(['Task', 'mailcode', 'The other', 'Ratio'], rows)
}

async function rendering() {
  const {addedBytes, renderingRows} = await import('./rendering.js')
  table(
    ['Mail', 'Eta', 'Compiled module', '`createRenderer`'],
    (await renderingRows(sizes)).map(({name, module, renderer, theirs}) => [
      name,
      ms(theirs),
      ...[module, renderer].map((ours) => (ours / theirs).toFixed(2))
    ])
  )
  console.log(`A bundled mail adds ${((await addedBytes()) / 1000).toFixed(1)} KB gzipped to its own text.\n`)
}

function scaling() {
  const rows = Object.entries(operations).map(([name, taskFor]) => {
    const [small, large] = race(sizes.map(taskFor), 31)
    const roomy = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024']
    const [few, many] = JSON.parse(node(...roomy, 'scripts/bench/memory.js', name, ...sizes))
    return [name, ms(small), ms(large), (large / small).toFixed(1), kb(few), (many / few).toFixed(1)]
  })
  table(['Operation', 'Small', 'Ten times', 'Time ratio', 'Allocated, small', 'Memory ratio'], rows)
  const sections = 2750
  const peak = Number(node('scripts/bench/memory.js', 'peak', sections))
  console.log(
    `Compiling ${kb(email('mailcode', sections).length)} takes a process of ${Math.round(peak / 1e6)} MB at its peak.\n`
  )
}

function awkwardInput() {
  const slowest = JSON.parse(node('--max-old-space-size=512', 'scripts/bench/awkward-run.js'))
  table(
    ['Awkward input', 'Slowest function', '4,000 times', '40,000 times', 'Ratio'],
    slowest.slice(0, 5).map(({input, name, few, many}) => [input, name, ms(few), ms(many), (many / few).toFixed(1)])
  )
}

function startup() {
  const folder = mkdtempSync(join(tmpdir(), 'mailcode-bench-'))
  const source = email('mailcode', sizes[0])
  for (let index = 0; index < 1000; index++) writeFileSync(join(folder, `${index}.html`), source)
  const check = (path) => () => node('dist/cli/main.cjs', 'check', path)
  const [small, example, bare] = race(
    [check(join(folder, '0.html')), check('docs/examples/order.html'), () => node('-e', '0')],
    31
  )
  table(
    ['Task', 'mailcode', '`node -e 0`', 'Ratio'],
    [
      compared(`\`check\` of ${kb(source.length)}`, [small, bare]),
      compared('`check` of the example order mail', [example, bare])
    ]
  )
  const start = performance.now()
  check(folder)()
  console.log(`Checking 1,000 such files in one process takes ${((performance.now() - start) / 1000).toFixed(1)} s.\n`)
  rmSync(folder, {recursive: true})
}

async function project() {
  const {projectRows} = await import('./project.js')
  table(
    ['200 mails, three targets', 'Build', 'The tools alone', 'Ratio', 'A rebuild, in mails'],
    (await projectRows()).map(({name, ours, theirs, rebuild, count}) => [
      ...compared(name, [ours, theirs]),
      ((rebuild * count) / ours).toFixed(1)
    ])
  )
}

async function lsp() {
  const {lspRows} = await import('./lsp.js')
  table(
    ['Project', 'Diagnostics after an edit', 'One `check`', 'Ratio'],
    (await lspRows()).map(({name, times}) => compared(name, times))
  )
}

async function bundle() {
  const {code, packages} = await bundleOf(['check', 'compile'])
  console.log(
    `A bundle of check and compile is ${kb(code.length)}, and ${kb(gzipSync(code).length)} gzipped. It holds ${packages.join(', ')}.`
  )
}

console.log(`Node.js ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`)
const chosen = process.argv.slice(2)
for (const part of [engines, rendering, scaling, awkwardInput, startup, project, merge, lsp, bundle])
  if (chosen.length === 0 || chosen.includes(part.name)) await part()
