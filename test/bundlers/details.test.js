import {existsSync, mkdirSync, symlinkSync} from 'node:fs'
import {join, resolve} from 'node:path'
import forRollup from 'mailcode/rollup'
import forVite from 'mailcode/vite'
import {rollup} from 'rollup'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createServer} from 'vite'
import {inFolder} from '../support/cli.js'
import {typeErrors} from '../support/types.js'

const bundle = (input, options) => rollup({input, plugins: [forRollup(options)], onwarn() {}})
const errorOf = (promise) => promise.then(assert.unreachable, (error) => error)

test(
  'the nearest configuration confines includes, and `frail` makes an error of a warning',
  inFolder(
    {
      'package.json': '{}',
      'secret.txt': 'Secret',
      'app/mailcode.config.json': '{"rules": {"missing-subject": "warning"}}',
      'app/a.mail.txt': 'Hi\n{include: "../secret.txt"}',
      'app/b.mail.txt': 'Hi'
    },
    async ({cwd}) => {
      const {message, loc} = await errorOf(bundle(join(cwd, 'app/a.mail.txt')))
      assert.match(message, 'outside the project')
      assert.equal(loc, {file: join(cwd, 'app/a.mail.txt'), line: 2, column: 10})
      await bundle(join(cwd, 'app/b.mail.txt'))
      assert.match((await errorOf(bundle(join(cwd, 'app/b.mail.txt'), {frail: true}))).message, 'missing-subject')
    }
  )
)

test(
  "Vite's server gives a browser the module, and keeps `?raw`, `?url` and its rule for files outside",
  inFolder(
    {
      'app/package.json': '{}',
      'app/index.html': '<script type="module" src="/main.js"></script>',
      'app/main.js': "export {default} from './a.mail.html'",
      'app/a.mail.html': '<p>{showvar: $A}</p>',
      'app/b.mail.mjml': '<mjml><mj-body><mj-raw>Hi {showvar: $A}</mj-raw></mj-body></mjml>',
      'outside.mail.md': 'Secret'
    },
    async ({cwd}) => {
      const server = await createServer({
        root: join(cwd, 'app'),
        logLevel: 'silent',
        plugins: [forVite()],
        server: {middlewareMode: true, ws: false, watch: null}
      })
      try {
        const {client, ssr} = server.environments
        await client.depsOptimizer.scanProcessing
        assert.match((await client.transformRequest('/main.js')).code, /a\.mail\.html\?import&mailcode/)
        assert.match((await client.transformRequest('/a.mail.html?mailcode')).code, 'export default')
        assert.match((await errorOf(client.transformRequest(`/@fs${cwd}/outside.mail.md`))).message, 'Failed to load')
        assert.is((await server.ssrLoadModule('/a.mail.html?raw')).default, '<p>{showvar: $A}</p>')
        assert.is((await server.ssrLoadModule('/a.mail.html?url')).default, '/a.mail.html')
        assert.match((await ssr.runner.import('/b.mail.mjml')).default({A: 'you'}).html, 'Hi you')
      } finally {
        await server.close()
      }
    }
  )
)

test(
  '`mailcode/imports` gives any mail a type, and `declarations` writes the exact one',
  inFolder({'package.json': '{"type": "module"}', 'order.mail.md': 'Hi {showvar: $NAME}'}, async ({cwd}) => {
    mkdirSync(join(cwd, 'node_modules'))
    symlinkSync(resolve('.'), join(cwd, 'node_modules/mailcode'), 'junction')
    await bundle(join(cwd, 'order.mail.md'))
    assert.not.ok(existsSync(join(cwd, 'order.mail.d.md.ts')))
    await bundle(join(cwd, 'order.mail.md'), {declarations: true})
    const source = `/// <reference types="mailcode/imports" />
      import order from './order.mail.md'
      import other from './other.mail.md'
      import plain from './plain.mail.txt'
      export const html: string = other({}, {now: new Date()}).html
      order({NAME: 'A'})
      order({NAEM: 'A'})
      plain({}).html`
    const errors = typeErrors({[join(cwd, 'main.ts')]: source}, {allowArbitraryExtensions: true})
    assert.is(errors.length, 2, errors.join('\n'))
    assert.match(errors[0], 'NAEM')
    assert.match(errors[1], "Property 'html' does not exist")
  })
)

test.run()
