import {spawn} from 'node:child_process'
import {mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {command, inFolder} from '../support/cli.js'
import {inProject, subject} from '../support/project.js'

const files = (names) => names.filter((name) => name.includes('.'))

test(
  'init writes a project that builds without any message, and overwrites nothing',
  inFolder({'taken/mails/order.md': 'mine'}, ({run, list, read}) => {
    assert.is(run('init').code, 0)
    assert.equal([run('build --frail').code, run('build --frail').err], [0, ''])
    assert.is(files(list('build')).length, 12)
    assert.is(run('init taken').code, 2)
    assert.equal([files(list('taken')), String(read('taken/mails/order.md'))], [[join('mails', 'order.md')], 'mine'])
  })
)

test(
  'build writes each part for each target, and a bad mail stops no other',
  inProject(
    {
      'a.html': `${subject}{showphone: $P "DE"}`,
      'x/b.md': `${subject}{showvar: $A}`,
      'x/b.txt': '{if: $A}\n{showvar: $A}\n{end}\n',
      'c.txt': 'c',
      '_d.md': 'd',
      '_e/e.md': 'e'
    },
    ({run, list, read}) => {
      const {code, err} = run('build')
      assert.is(code, 1)
      assert.match(err, /^mails.a.html:4:1: error: Liquid cannot/m)
      const names = ['c.txt', 'x/b.html', 'x/b.subject.txt', 'x/b.txt']
      assert.equal(
        files(list('out')),
        ['liquid', 'velocity'].flatMap((target) => names.map((name) => join(target, name)))
      )
      assert.is(String(read('out/liquid/x/b.html')), '<p>{{ user.a | escape }}</p>')
      assert.match(String(read('out/velocity/x/b.txt')), /^#if\(\$A\)\$\{A\}\n#\{end\}$/)
    },
    {outDir: 'out', targets: ['velocity', {target: 'liquid', exact: false, rename: {$A: 'user.a'}}]}
  )
)

test(
  'a configuration that cannot work is a usage error',
  inProject({'a.md': subject}, ({run, cwd}) => {
    for (const [config, why] of [
      [{}, 'Name the targets'],
      [{targets: ['liqud']}, 'Did you mean `liquid`?'],
      [{targets: ['liquid', 'liquid']}, 'name each target once'],
      [{targets: [{target: 'liquid', outDir: 'x'}]}, 'cannot be set for one target'],
      [{targets: ['liquid'], outDir: 'mails'}, 'among the mails'],
      [{targets: ['liquid'], mails: 'none'}, 'no such file or folder']
    ]) {
      writeFileSync(join(cwd, 'mailcode.config.json'), JSON.stringify(config))
      const {code, err} = run('build')
      assert.equal([code, err.includes(why)], [2, true], err)
    }
  })
)

test(
  'watch rebuilds what a change touches, and survives errors and renaming',
  inProject(
    {'a.html': `${subject}{include: "../parts/_f.html"}`, 'b.html': `${subject}b`, '../parts/_f.html': 'one'},
    async ({cwd, read, list}) => {
      const child = spawn(process.execPath, [command, 'build', '--watch'], {cwd})
      const [rounds, errors] = [child.stdout, child.stderr].map((input) =>
        createInterface({input})[Symbol.asyncIterator]()
      )
      const round = async () => (await rounds.next()).value.replace(/ into.*/, '').replace('\\', '/')
      const save = (name, text) => {
        writeFileSync(join(cwd, `${name}~`), text)
        renameSync(join(cwd, `${name}~`), join(cwd, name))
      }
      const timer = setTimeout(() => child.kill(), 60_000)
      try {
        assert.is(await round(), 'Built 2 mails')
        save('parts/_f.html', 'two')
        assert.is(await round(), 'Built mails/a.html')
        save('parts/_f.html', '{end}')
        assert.equal([await round(), String(read('build/liquid/a.html'))], ['Built 0 mails', 'two'])
        save('parts/_f.html', '{include: "new/_g.html"}')
        assert.is(await round(), 'Built 0 mails')
        mkdirSync(join(cwd, 'parts/new'))
        save('parts/new/_g.html', 'three')
        assert.equal([await round(), String(read('build/liquid/a.html'))], ['Built mails/a.html', 'three'])
        save('mailcode.config.json', '{')
        while (!(await errors.next()).value.includes('not valid JSON'));
        save('mailcode.config.json', '{"targets": ["hubl"]}')
        assert.is(await round(), 'Built 2 mails')
        rmSync(join(cwd, 'mails/b.html'))
        assert.is(await round(), 'Built 0 mails')
        assert.equal(list('build/hubl'), ['a.html', 'a.subject.txt', 'a.txt'])
      } finally {
        clearTimeout(timer)
        child.kill()
      }
    }
  )
)

test.run()
