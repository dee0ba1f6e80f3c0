// The tutorial and the recipes, in an empty folder with the packed package. This needs the npm registry.
import {execFileSync} from 'node:child_process'
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import PostalMime from 'postal-mime'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {follow} from './follow.js'

const root = mkdtempSync(join(tmpdir(), 'mailcode-manual-'))
const read = (...path) => readFileSync(join(...path), 'utf8')
const packed = 'mailcode-1.0.0.tgz'

const textOf = async (path) => (path.endsWith('.eml') ? (await PostalMime.parse(read(path))).text : read(path))

function emptyFolder(name) {
  const folder = join(root, name)
  mkdirSync(folder)
  cpSync(join(root, packed), join(folder, packed))
  return folder
}

test.before(() => execFileSync('npm', ['pack', '--pack-destination', root], {stdio: 'pipe'}))
test.after(() => rmSync(root, {recursive: true}))

test("the README's first commands give a preview of a new project", async () => {
  const [, packing, moving, rest, playground] = /```sh\n(.*)\n(.*)\n([^]*?)(npx mailcode playground) /.exec(
    read('README.md')
  )
  assert.equal([packing, moving.includes(`cp ${packed} `)], ['npm ci && npm pack', true])
  const steps = `\`\`\`sh\n${rest}\`\`\`\n\`\`\`sh\n${playground}\n\`\`\`\n\n\`\`\`text\nhttp://127.0.0.1:4470/\n\`\`\``
  assert.is(await follow(steps, emptyFolder('readme')), 2)
})

test('the tutorial ends with a mail in the inbox', async () => {
  const folder = emptyFolder('tutorial')
  await follow(read('docs/tutorial.md'), folder, async () => {
    assert.match(await (await fetch('http://127.0.0.1:4470/')).text(), /<title>/)
  })
  assert.match(read(folder, 'build/liquid/order.txt'), '{% for ITEM in ORDER.ITEMS %}')
  const {to, subject, html} = await PostalMime.parse(read(folder, 'received.eml'))
  assert.equal([to[0].address, subject], ['zoe@example.org', 'Your order A-1042'])
  assert.match(html, /<h1 style="color: #1f6f54;">Thank you, Zoë!<\/h1>[^]*Mug &amp; strainer: \$14\.50/)
})

test('each recipe works on a new project', async () => {
  const folder = emptyFolder('recipes')
  await follow(`\`\`\`sh\nnpm init -y\nnpm install ./${packed}\n\`\`\``, folder)
  const results = {
    HubSpot: ['build/hubl/welcome.html', /contact\.firstname[^]*href="\{\{ unsubscribe_link \}\}"/],
    'A Liquid platform': ['build/liquid/order.subject.txt', /event\.order\.ID/],
    'A Velocity server': ['build/velocity/order.html', /foreach/],
    'A mail merge from a spreadsheet': ['outbox/welcome-3.eml', /Welcome, Bo!/],
    'Several languages': ['outbox/order-1.eml', /Bestellt am Donnerstag, 5\. März 2026 für 34,30\s€\./]
  }
  for (const recipe of read('docs/recipes.md').split(/^## /m).slice(1)) {
    const [title] = recipe.split('\n')
    await follow('```sh\nrm -rf mails build mailcode.config.json\nnpx mailcode init\n```', folder)
    assert.ok(await follow(recipe, folder), title)
    if (results[title]) assert.match(await textOf(join(folder, results[title][0])), results[title][1])
    delete results[title]
  }
  assert.equal(results, {})
})

test.run()
