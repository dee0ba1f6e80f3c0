import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inFolder} from '../support/cli.js'
import {bundlers, watching} from './support.js'

const files = {
  'package.json': '{"type": "module"}',
  'main.js': ['md', 'html', 'txt']
    .map((format) => `export {default as ${format}} from './mails/${format}.mail.${format}'\n`)
    .join(''),
  'mails/md.mail.md': '---\nsubject: For {showvar: $NAME}\n---\n**{showvar: $NAME}** {include: "../parts/end.html"}\n',
  'mails/html.mail.html': Buffer.from('\ufeff<p>Grüße, {showvar: $NAME}</p>', 'utf16le'),
  'mails/txt.mail.txt': 'Hi {showvar: $NAME}',
  'parts/end.html': 'Bye'
}
const data = {NAME: 'A & B'}

for (const [name, bundler] of Object.entries(bundlers)) {
  test(
    `${name} imports mails, and follows their files through errors`,
    inFolder(files, ({cwd}) =>
      watching(bundler, cwd, undefined, async ({until, save}) => {
        await until(({module, warnings}) => {
          assert.is(module.md(data).subject, 'For A & B')
          assert.match(module.md(data).html, '<strong>A &amp; B</strong> Bye')
          assert.is(module.html(data).html, '<p>Grüße, A &amp; B</p>')
          assert.equal(module.txt(data), {text: 'Hi A & B'})
          assert.is(warnings, '')
        })

        await save('parts/end.html', 'Bye\n  {showvra: $A}\n{showvar: }')
        await until(({errors}) => {
          assert.match(errors, /parts.end\.html:2:4: .*showvar/)
          assert.match(errors, /parts.end\.html:3:1: /)
          assert.not.match(errors, /^\s*at .*dist.src/m)
        })

        await save('parts/end.html', '{include: "new.html"}')
        await until(({errors}) => assert.match(errors, /parts.end\.html:1:11: .*no such file/))
        await save('parts/new.html', 'Later')
        await until(({module}) => assert.match(module.md(data).html, 'Later'))

        await save('mails/md.mail.txt', 'By hand')
        await until(({module}) => assert.is(module.md(data).text, 'By hand'))

        await save('mailcode.config.json', '{\n  "rules": }')
        await until(({errors}) => assert.match(errors, 'mailcode.config.json:2:12: '))
        await save('mailcode.config.json', '{"rules": {"missing-subject": "warning"}}')
        await until(({module, warnings}) => {
          assert.ok(module)
          assert.match(warnings, 'txt.mail.txt:1:1: This mail has no subject')
        })
      })
    )
  )
}

test.run()
