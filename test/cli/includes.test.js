import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inFolder} from '../support/cli.js'

const files = {
  'secret.txt': 'secret',
  'project/mailcode.config.json': '{}',
  'project/mails/a.txt': '{include: "../parts/_foot.txt" $A=$B}',
  'project/parts/_foot.txt': Buffer.from('\uFEFFKöln {include: "_name.txt"}\r\n', 'utf16le'),
  'project/parts/_name.txt': '{showvar: $A}'
}
const config = '--config project/mailcode.config.json'

test(
  'a name is relative to the including file',
  inFolder(files, ({run}) => {
    assert.is(run(`compile project/mails/a.txt -t liquid ${config}`).out, 'Köln {{ B }}')
    assert.match(run(`variables project/mails/a.txt ${config}`).out, /^project.parts._name.txt:1:11 +\$B +shown\n$/)
  })
)

test(
  'nothing outside the project is read',
  inFolder(
    {
      ...files,
      'project/a.txt': '{include: "../secret.txt"}',
      'project/b.txt': '{include: "link"}',
      'project/c.txt': '{include: "parts"}'
    },
    ({run, cwd}) => {
      symlinkSync('../secret.txt', join(cwd, 'project/link'))
      for (const [name, why] of [
        ['a', 'outside the project'],
        ['b', 'outside the project'],
        ['c', 'not a file']
      ]) {
        const {code, out, err} = run(`render project/${name}.txt ${config}`)
        assert.equal([code, out], [1, ''])
        assert.match(err, new RegExp(`${name}.txt:1:11: error: .*${why}`))
      }
    }
  )
)

test(
  'a fault in a shared file is shown once, with its own text, and fails each mail',
  inFolder(
    {'m/a.txt': '{include: "../_f.txt"}', 'm/b.txt': '{include: "../_f.txt"}', '_f.txt': 'Bye\n{shwvar: $A}'},
    ({run, list}) => {
      const {code, err} = run('compile m -t liquid -o out')
      assert.is(code, 1)
      assert.is(err.match(/^_f.txt:2:2: error: .*included by .* at m.a.txt:1:1/gm).length, 1)
      assert.match(err, '| {shwvar: $A}')
      assert.match(err, '1 error')
      assert.not.ok(list('.').includes('out'))
    }
  )
)

test(
  'a misspelt name gets the nearest, and a result never replaces an included file',
  inFolder(
    {
      'a.txt': '{include: "parts/_fot.txt"}',
      'parts/_foot.txt': '',
      'b.txt': '{include: "parts/b.txt"}',
      'parts/b.txt': 'kept'
    },
    ({run, read}) => {
      assert.match(run('check a.txt').err, 'Did you mean `parts/_foot.txt`?')
      assert.is(run('compile b.txt -t liquid -o parts').code, 2)
      assert.is(String(read('parts/b.txt')), 'kept')
    }
  )
)

test.run()
