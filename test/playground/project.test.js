import {readdirSync, renameSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {ask, createBench, eventually, shop} from '../support/playground.js'

const bench = createBench()
const test = suite('playground: the server in a project')
test.after.each(bench.end)

async function start(files = {}, args = []) {
  const served = await bench.playground(args, {...shop, ...files})
  const read = async (path) => JSON.parse((await ask(served.address, path)).body)
  return {
    ...served,
    listing: () => read('/project.json'),
    mail: (path = 'mails/order.md') => read(`/mail.json?${new URLSearchParams({path})}`),
    save: (name, text) => writeFileSync(served.path(name), text)
  }
}

const placesOf = ({messages}, wanted) =>
  messages.filter(({level}) => level === wanted).map(({file, line, column}) => `${file}:${line}:${column}`)

test('lists the mails, builds each in memory and writes nothing', async () => {
  const {listing, mail, path} = await start()
  assert.equal(
    (await listing()).mails.map(({label, subject}) => [label, subject]),
    [
      ['order.md', 'Order 7: shipped'],
      ['team/reset.txt', 'Reset']
    ]
  )
  const {rendered, targets} = await mail()
  assert.is(rendered.to, 'a@shop.example')
  assert.match(rendered.html, /display:none[^>]*>On its way<\/div>.*<h1>Hello A &amp; B<\/h1>.*Your shop/s)
  assert.match(rendered.text, /A & B/)
  assert.equal(
    targets.map(({name}) => name),
    ['liquid', 'velocity']
  )
  assert.match(targets[0].parts.subject, /^Order .*\{\{.*: shipped$/s)
  assert.equal(readdirSync(path('.')).sort(), ['mailcode.config.json', 'mails'])
})

test('builds MJML', async () => {
  const body = '<mj-section><mj-column><mj-text>Hi {showvar: $A}</mj-text></mj-column></mj-section>'
  const {mail} = await start({
    'mails/a.mjml': `<mjml><mj-body>${body}</mj-body></mjml>`,
    'mails/a.json': '{"A": "you"}'
  })
  const {rendered} = await mail('mails/a.mjml')
  assert.match(rendered.html, /<table.*Hi you/s)
  assert.is(rendered.text.trim(), 'Hi you')
})

test('follows partials, sample data, and new, renamed and deleted mails', async () => {
  const {listing, mail, path, save} = await start()
  const labels = async () => (await listing()).mails.map(({label}) => label)
  const untouched = (await listing()).mails[1].revision
  save('mails/_footer.md', 'New footer')
  await eventually(async () => (await mail()).rendered.html, /New footer/)
  save('mails/order.json', '{"ID": "8"}')
  await eventually(async () => (await mail()).rendered.subject, 'Order 8: shipped')
  assert.is((await listing()).mails[1].revision, untouched)
  save('mails/new.html', 'New')
  await eventually(labels, ['new.html', 'order.md', 'team/reset.txt'])
  renameSync(path('mails/new.html'), path('mails/old.html'))
  rmSync(path('mails/team'), {recursive: true})
  await eventually(labels, ['old.html', 'order.md'])
})

test('places an error in the file that has it, once', async () => {
  const {mail} = await start({'mails/_footer.md': 'One\r\nTwo {showvr: $A} three'})
  const shown = await mail()
  assert.equal(placesOf(shown, 'error'), ['mails/_footer.md:2:6'])
  assert.equal([shown.rendered, shown.messages[0].only], [undefined, []])
  assert.equal(shown.messages[0].excerpt, ['Two {', 'showvr', ': $A} three'])
})

test('reports a faulty configuration until it is mended, and goes on', async () => {
  const {listing, mail, save} = await start()
  save('mailcode.config.json', '{"targets": ["liqid"]}')
  await eventually(async () => (await listing()).error ?? '', /liqid/)
  save('mails/_footer.md', 'Meanwhile')
  await eventually(async () => (await mail()).rendered.html, /Meanwhile/)
  assert.match((await listing()).error, /liqid/)
  save('mailcode.config.json', '{"targets": ["hubl"]}')
  await eventually(async () => (await mail()).targets.map(({name}) => name), ['hubl'])
  assert.is((await listing()).error, undefined)
})

test('stands in for what only a mail server has, and warns of clipping', async () => {
  const {mail} = await start({
    'mails/a.html': `{showvar: $A decrypt="k"}<p>${'long '.repeat(22_000)}</p>`,
    'mails/a.json': '{"A": "plain"}'
  })
  const {rendered, standIns, messages} = await mail('mails/a.html')
  assert.match(rendered.html, /^plain<p>/)
  assert.match(standIns.join(), 'decrypt')
  assert.ok(messages.some(({ruleId}) => ruleId === 'mail-clipped'))
})

test('takes and follows --data in place of the sample data', async () => {
  const {address, mail, save} = await start({'people/b.json': '{"ID": "1"}'}, [
    './mails/order.md',
    '--data',
    'people/b.json'
  ])
  assert.match(address, /\/#mails\/order\.md$/)
  assert.is((await mail()).rendered.subject, 'Order 1: shipped')
  save('people/b.json', '[]')
  await eventually(async () => (await mail()).messages[0]?.reason, 'people/b.json must hold one object')
  save('people/b.json', '{"ID": "2"}')
  await eventually(async () => (await mail()).rendered?.subject, 'Order 2: shipped')
})

test('opens the editor for other files, and without a project', async () => {
  const cases = [
    [{'a.html': 'a'}, ['a.html']],
    [{}, ['mails/_footer.md']],
    [{}, ['--no-config']],
    [{'mailcode.config.json': '{"target": "liquid"}'}, []]
  ]
  for (const [files, args] of cases) {
    const {address} = await start(files, args)
    assert.match((await ask(address, '/')).body, 'src="main.js"')
    assert.is((await ask(address, '/project.json')).status, 404)
  }
})

test('answers only for a mail of the list, with the same guards', async () => {
  const {address, path} = await start({'other.html': 'Other'})
  const others = [
    'other.html',
    'mails/_footer.md',
    'mails/../other.html',
    'mails/order.json',
    path('other.html'),
    '',
    '__proto__',
    '%'
  ]
  for (const other of others) assert.is((await ask(address, `/mail.json?path=${other}`)).status, 404, other)
  for (const route of ['/project.json', '/mail.json?path=mails/order.md']) {
    assert.is((await ask(address, route, {headers: {host: 'other.example'}})).status, 403)
    assert.is((await ask(address, route, {method: 'POST'})).status, 405)
  }
})

test('shows nothing of a file that a link out of the project leads to', async () => {
  const outside = bench.folderWith({'a.txt': 'Private', 'a.json': '{"ID": "Private"}'})
  const {listing, mail, path} = await start()
  symlinkSync(join(outside, 'a.txt'), path('mails/linked.txt'))
  rmSync(path('mails/order.json'))
  symlinkSync(join(outside, 'a.json'), path('mails/order.json'))
  for (const name of ['mails/linked.txt', 'mails/order.md']) {
    await eventually(async () => JSON.stringify(await mail(name).catch(() => '')), /out of the project/)
    assert.not.match(JSON.stringify([await mail(name), await listing()]), 'Private')
  }
})

test.run()
