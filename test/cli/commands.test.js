import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {chmodSync, existsSync, linkSync, lstatSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import iconv from 'iconv-lite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {command, inFolder} from '../support/cli.js'
import {charsetSamples, encodings} from '../support/encodings.js'

const good = 'Hi {showvar: $A}'
const bad = 'a\n\tb {shwvar: $A}\n'
const outcome = ({code, out, err}) => [code, out, err]

test(
  'one file compiles to standard output, also from standard input',
  inFolder({'ä b.html': good}, ({run}) => {
    assert.equal(outcome(run(['compile', 'ä b.html', '--target', 'velocity', '--escape', 'none'])), [0, 'Hi ${A}', ''])
    assert.equal(outcome(run('compile -t hubl --rename A=contact.a', {input: good})).slice(0, 2), [
      0,
      'Hi {{ contact.a }}'
    ])
  })
)

test(
  'a message has its place and a code frame, and no colour in a pipe',
  inFolder({'a.html': bad}, ({run}) => {
    const message =
      'Unknown command `shwvar`; if this is text, write its brace as `\\{`. Did you mean `showvar`? [unknown-command]'
    const report = `a.html:2:5: error: ${message}\n 2 |   b {shwvar: $A}\n   |      ^^^^^^\n\nFor an explanation with examples, run: npx mailcode explain unknown-command\n1 error\n`
    for (const name of ['check', 'format', 'variables', 'render', 'highlight', 'preprocess', 'compile -t liquid']) {
      assert.equal(outcome(run(`${name} a.html`)), [1, '', report])
    }
  })
)

test(
  'the reporters for CI, and --frail',
  inFolder({'a,b.html': '{showvar: $A 1}', 'c.html': good}, ({run}) => {
    const {code, err} = run('check . --reporter json')
    const [{path, messages}] = JSON.parse(err)
    assert.equal(
      [code, path, messages.map(({ruleId, fatal, line, column}) => [ruleId, fatal, line, column])],
      [0, 'a,b.html', [['unused-argument', false, 1, 14]]]
    )
    assert.equal(JSON.parse(run('check c.html --reporter json').err), [])
    assert.equal(outcome(run('compile a,b.html -t liquid --escape none --reporter github --frail')), [
      1,
      '',
      '::warning file=a%2Cb.html,line=1,col=14,endLine=1,endColumn=15,title=unused-argument::`showvar` has no use for `1`, and ignores it\n'
    ])
  })
)

const unused = '{showvar: $A 1}'

test(
  'a note shows in each reporter, and never fails',
  inFolder({'a.txt': unused + unused, 'r.jsonl': '{}\n{}\n'}, ({run}) => {
    const flags = '--rule unused-argument=note --frail'
    const {code, err} = run(`check a.txt ${flags}`)
    assert.equal([code, err.match(/^\S+ \w+:|^\d.*/gm)], [0, ['a.txt:1:14: note:', '1 note']])
    assert.match(run(`check a.txt ${flags} --reporter github`).err, /^::notice file=a.txt,line=1,col=14,/)
    const [{messages}] = JSON.parse(run(`check a.txt ${flags} --reporter json`).err)
    assert.equal(
      messages.map(({level, fatal}) => [level, fatal]),
      [['note', null]]
    )
    const many = run(`render a.txt -d r.jsonl ${flags} --rule missing-variable=note`)
    assert.equal([many.code, many.out.match(/"mail"/g).length, many.err.split('\n').at(-2)], [0, 2, '2 notes'])
  })
)

test(
  'every command follows the rules, and --rule is merged over the configuration',
  inFolder({'a.txt': unused, 'mailcode.config.json': '{"rules": {"unused-argument": "error"}}'}, ({run}) => {
    for (const name of [
      'check',
      'format',
      'variables',
      'render',
      'highlight',
      'preprocess',
      'compile -t hubl -t hubl'
    ]) {
      const {code, out, err} = run(`${name} a.txt --rule missing-variable=off`)
      assert.equal([code, out, err.split('\n').at(-2)], [1, '', '1 error'], name)
    }
    assert.equal(outcome(run('check a.txt --rule unused-argument=off --frail')), [0, '', ''])
  })
)

const tree = {
  'in/a.html': good,
  'in/sub/a.html': good,
  'in/bad.txt': bad,
  'in/logo.png': '\0',
  'in/node_modules/x.html': bad
}

test(
  'many files go to a folder, and one with errors writes nothing',
  inFolder(tree, ({run, list, read}) => {
    for (let round = 0; round < 2; round++) assert.is(run('compile in -t liquid -o in/out').code, 1)
    assert.equal([list('in/out'), String(read('in/out/sub/a.html'))], [['a.html', 'sub', 'sub/a.html'], 'Hi {{ A }}'])
    assert.is(run('compile in/s*/*.html in/a.html -t liquid -o globbed').code, 0)
    assert.equal(list('globbed'), ['a.html', 'sub', 'sub/a.html'])
  })
)

test(
  'a source is never overwritten, even through a link',
  inFolder({'in/a.html': good}, ({run, read, cwd}) => {
    symlinkSync(join(cwd, 'in'), join(cwd, 'link'))
    for (const folder of ['in', 'link']) {
      assert.equal(outcome(run(`compile in -t liquid -o ${folder}`)), [
        2,
        '',
        `mailcode: Will not overwrite the source ${folder}/a.html: choose another --out-dir\n`
      ])
    }
    assert.is(String(read('in/a.html')), good)
  })
)

test(
  'the data, the snippets and the configuration are never overwritten',
  inFolder(
    {'a.txt': 'Hi', 'out/a.txt': '{}', 'out/a-1.txt': '{}', 'c.json': '{"snippets": "out/a.txt"}'},
    ({run, read, cwd}) => {
      linkSync(join(cwd, 'out/a.txt'), join(cwd, 'hard.json'))
      for (const [flag, shell] of [
        ['-d out/a.txt'],
        ['-d hard.json'],
        ['--snippets out/a.txt'],
        ['--config out/a.txt'],
        ['--config c.json'],
        ['-d -', '"$@" < out/a-1.txt']
      ]) {
        const {code, err} = run(`render a.txt -o out ${flag}`, {shell})
        assert.equal([code, String(read('out/a.txt')), String(read('out/a-1.txt'))], [2, '{}', '{}'], flag)
        assert.match(err, 'Will not overwrite')
      }
    }
  )
)

test(
  'two results never land on one file',
  inFolder(
    {'in/a.txt': 'a', 'in/b.txt': 'b', 'in/sub/a.txt': 'c', 'file/x': '', 'folder/x': '', 'hard/a.txt': ''},
    ({run, read, list, cwd}) => {
      symlinkSync('b.txt', join(cwd, 'file/a.txt'))
      symlinkSync('.', join(cwd, 'folder/sub'))
      for (const folder of ['file', 'folder']) {
        const {code, err} = run(`format in -o ${folder}`)
        assert.equal([code, existsSync(join(cwd, folder, 'b.txt'))], [2, false])
        assert.match(err, 'are one file')
      }
      symlinkSync('a-1.txt', join(cwd, 'file/a-2.txt'))
      assert.is(run('render in/a.txt -d - -o file', {input: '{}\n{}'}).code, 2)

      linkSync(join(cwd, 'hard/a.txt'), join(cwd, 'hard/b.txt'))
      assert.is(run('format in -o hard').code, 0)
      assert.equal([list('hard').length, String(read('hard/a.txt')), String(read('hard/b.txt'))], [4, 'a', 'b'])
    }
  )
)

test(
  'a linked folder is read, and a link that leads back or nowhere is named',
  inFolder({'in/a.txt': 'a', 'other/b.txt': 'b'}, ({run, list, cwd}) => {
    symlinkSync('../other', join(cwd, 'in/linked'))
    symlinkSync('../in', join(cwd, 'other/back'))
    symlinkSync('none', join(cwd, 'in/gone'))
    const {code, err} = run('format in -o out --frail')
    assert.equal(
      [code, list('out'), err.match(/^\S+: note/gm)],
      [0, ['a.txt', 'linked', 'linked/b.txt'], ['in/gone: note', 'in/linked/back: note']]
    )
    assert.is(run('format in/**/*.txt -o globbed').code, 0)
    assert.ok(list('globbed').includes('linked/b.txt'))
  })
)

test(
  'a disk that fills under standard output or the report gives 2',
  inFolder({'a.txt': 'a'.repeat(9000), 'b.txt': unused.repeat(50)}, ({run}) => {
    assert.equal(outcome(run('format a.txt', {shell: 'ulimit -f 1; "$@" > cut'})), [
      2,
      '',
      'mailcode: Cannot write to standard output: the file has reached its size limit\n'
    ])
    assert.is(run('check b.txt --reporter json', {shell: 'ulimit -f 1; "$@" 2> cut'}).code, 2)
    for (const args of existsSync('/dev/full') ? ['render a.txt', '--help', 'playground --port 0'] : []) {
      const report = 'mailcode: Cannot write to standard output: the disk is full\n'
      assert.equal(outcome(run(args, {shell: '"$@" > /dev/full'})), [2, '', report])
    }
  })
)

test(
  'a configuration that never settles is wrong usage',
  inFolder({'a.mjs': 'await new Promise(() => {})', 'b.mjs': 'export default new Promise(() => {})'}, ({run}) => {
    for (const name of ['a.mjs', 'b.mjs']) {
      const report = `mailcode: Cannot load ${name}: it waits for a promise that never settles\n`
      assert.equal(outcome(run(`check --config ${name}`)), [2, '', report])
    }
  })
)

test(
  'wrong usage and unreadable files give 2 and a plain message',
  inFolder({'a.html': good, 'b.html': good, 'd.json': '{"A": true,\n "B": NaN}', 'c.png': '\x89PNG\0\0\0'}, ({run}) => {
    for (const [args, message] of [
      ['', 'Usage: mailcode'],
      ['chek', 'Did you mean `check`?'],
      ['check a.html --trget x', 'Did you mean `--target`?'],
      ['compile a.html', 'Name a target'],
      ['compile a.html -t liqid', 'Did you mean `liquid`?'],
      ['compile a.html -t', 'needs a value'],
      ['compile a.html -t hubl --target=liquid', '--target is given twice, as `hubl` and as `liquid`'],
      ['check a.html --rename A=a --rename $A=b', '--rename $A is given twice'],
      ['check a.html --rule unused-argumnt=off', 'Invalid --rule: there is no rule'],
      ['check a.html --rule unused-argument', 'Invalid --rule: expected `off`'],
      ['check a.html --rule unknown-command=off', 'is always an error'],
      ['compile a.html b.html -t liquid', '--out-dir'],
      ['compile a.html -t liquid -o b.html', 'Cannot write b.html/a.html'],
      ['check a.html --timezone Paris', 'Europe/Paris'],
      ['check a.html --limits depth=x', 'Invalid --limits'],
      ['check none.html a.html', 'Cannot read none.html: there is no such file'],
      ['check *.mjml', 'No template found'],
      ['check c.png', 'c.png:1:1: error: Cannot read this file as text: it is a binary file'],
      ['check a.html --config none.js', 'Cannot read none.js'],
      ['format --write', 'needs a file'],
      ['render a.html --data a.html', 'a.html:1:1 is not valid JSON'],
      ['render a.html --data d.json', 'd.json:2:7 is not valid JSON']
    ]) {
      const {code, out, err} = run(args)
      assert.equal([code, out], [2, ''], args)
      assert.match(err, message)
      assert.not.match(err, /^\s+at /m)
    }
  })
)

test(
  'help shows examples',
  inFolder({}, ({run}) => {
    assert.match(run('--help').out, /Examples:\n {2}mailcode init\n[^]* {2}mailcode check/)
    assert.match(run('render --help').out, /--data FILE[^]*mailcode render order/)
    assert.match(run('--version').out, /^\d+\.\d+\.\d+\n$/)
  })
)

const configs = {
  'mailcode.config.json': '{"target": "liquid", "dateFormat": "Y", "snippets": "s.json"}',
  's.json': '{"s": "Bye"}',
  'own.js': 'module.exports = {target: "velocity", trackingId: (link, count) => `n${count}`}',
  'typo.json': '{"timeZone": "UTC"}'
}

test(
  'options come from a configuration file, and flags win',
  inFolder(configs, ({run}) => {
    const input = '{showdate}{showsnippet: $s}'
    assert.is(run('compile', {input}).out, '{{ "now" | date: "%Y" }}Bye')
    assert.is(run('compile --date-format d', {input}).out, '{{ "now" | date: "%d" }}Bye')
    assert.is(run('compile --no-config', {input}).code, 2)
    assert.match(run('compile --config own.js', {input: '{showurl: ""}a{showurl}'}).out, '"n1"')
    assert.is(
      run('check --config typo.json').err,
      'mailcode: Unknown option `timeZone` in typo.json. Did you mean `timezone`?\n'
    )
  })
)

for (const [name, encode] of Object.entries(encodings)) {
  const files = {
    'a.txt': encode('é €\r\n{SHOWVAR: $A}'),
    'a.json': encode('{"A":\r\n"ü€"}'),
    'a.jsonl': encode('{"A": "a"}\r\n{"A": "ü€"}\r')
  }
  test(
    `files in ${name}`,
    inFolder(files, ({run, read, cwd}) => {
      assert.is(run('render a.txt -d a.json').out, 'é €\r\nü€')
      assert.is(run('render a.txt -d a.jsonl').out, '{"line":1,"mail":"é €\\r\\na"}\n{"line":2,"mail":"é €\\r\\nü€"}\n')
      chmodSync(join(cwd, 'a.txt'), 0o640)
      assert.is(run('format a.txt --write').code, 0)
      assert.equal([read('a.txt'), statSync(join(cwd, 'a.txt')).mode & 0o777], [encode('é €\r\n{showvar: $A}'), 0o640])
    })
  )
}

test(
  'format checks, writes through a link, and leaves a faulty file alone',
  inFolder({'a.html': '{MONO}{end}', 'b.html': `{MONO}{end}${bad}`}, ({run, read, cwd, list}) => {
    symlinkSync('a.html', join(cwd, 'link.html'))
    const {code, err} = run('format a.html --check')
    assert.equal([code, err.split(': ')[0]], [1, 'a.html:1:2'])
    assert.is(run('format link.html b.html --write').code, 1)
    assert.equal(
      [String(read('a.html')), String(read('b.html')), lstatSync(join(cwd, 'link.html')).isSymbolicLink()],
      ['{mono}{end}', `{MONO}{end}${bad}`, true]
    )
    assert.equal([run('format a.html --check').code, list('.').length], [0, 3])
  })
)

const latin = (text) => iconv.encode(`<meta charset="iso-8859-1">${text}`, 'latin1')

test(
  'output is in the charset that the document declares',
  inFolder({'a.html': latin('é{showvar: $A}'), 'a.json': '{"A": "ü😀"}'}, ({run}) => {
    assert.equal(run('compile a.html -t liquid').bytes, latin('é{{ A }}'))
    assert.equal(run('render a.html -d a.json').bytes, latin('éü&#128512;'))
    assert.equal(run('format', {input: latin('{comment: "&#322;"}')}).bytes, latin('{comment: "&#322;"}'))
    assert.match(run('compile -t liquid', {input: '<meta charset="iso-8859-1">😀'}).err, 'has no `😀`')
    assert.match(run('render', {input: '<meta charset="iso-8859-1"><script>"😀"</script>'}).err, 'has no `😀`')
  })
)

const withCommand = (bytes, command) => Buffer.concat([bytes, Buffer.from(command)])

test(
  'format writes each charset back as it was',
  inFolder(
    Object.fromEntries(charsetSamples.map(({label, bytes}) => [`${label}.html`, withCommand(bytes, '{SHOWVAR:$A}')])),
    ({run, read}) => {
      assert.equal(outcome(run('format . --write')), [0, '', ''])
      for (const {label, bytes} of charsetSamples)
        assert.equal(read(`${label}.html`), withCommand(bytes, '{showvar: $A}'), label)
    }
  )
)

test(
  'variables lists every use',
  inFolder({}, ({run}) => {
    const input = '{for: $I in $L}{if: $I or: $B}{end}{end}'
    assert.is(
      run('variables', {input}).out,
      '<stdin>:1:7   $I  loop-item (in $L)\n<stdin>:1:13  $L  list\n<stdin>:1:21  $I  tested (in $L)\n<stdin>:1:28  $B  tested\n'
    )
    assert.equal(
      JSON.parse(run('variables --json', {input}).out).map(({name}) => name),
      ['$I', '$L', '$I', '$B']
    )
  })
)

test(
  'preprocess and highlight',
  inFolder({'a.txt': '<{showvar: $A}'}, ({run}) => {
    assert.is(run('preprocess', {input: '{mono}a{end}'}).out, '<code>a</code>')
    assert.match(run('highlight', {input: good}).out, /^Hi <span/)
    assert.match(run('highlight a.txt --page --theme dark').out, /^<!doctype html>[^]*<style>[^]*<pre[^]*&lt;<span/)
    assert.match(run('highlight --page', {input: '<head></head>'}).out, /^<head><style>[^]*<\/style>\n<\/head>$/)
  })
)

const lines = '{"A": 12345678901234567890}\n{"A": \n\n[1]\n{}\n{}\n{"A": "<"}'

test(
  'with JSON Lines, a bad line is reported by number and the rest go on',
  inFolder({'a.html': good, 'r.jsonl': lines}, ({run, list, read}) => {
    const {code, out, err} = run('render a.html -d r.jsonl')
    assert.equal(
      [
        code,
        out
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line).mail)
      ],
      [1, ['Hi 12345678901234567890', 'Hi ', 'Hi ', 'Hi &lt;']]
    )
    assert.equal(err.match(/^\S+ \w+:/gm), ['r.jsonl:2:1: error:', 'r.jsonl:4:1: error:', 'a.html:1:14: warning:'])
    assert.match(err, '(line 5 of r.jsonl)')
    run('render a.html -d - -o out --strict', {input: lines})
    assert.equal([list('out'), String(read('out/a-7.html'))], [['a-1.html', 'a-7.html'], 'Hi &lt;'])
  })
)

test(
  "the machine's zone and locale change nothing",
  inFolder({'a.json': '{"D": "2026-03-05 23:07:09", "N": "1234,5", "I": "I"}'}, ({run}) => {
    const input =
      '{showdate: $D "d H a"} {showprice: $N} {showprice: $N region="AQ"} {if contains: $I "i" insensitive:}i{end}'
    for (const env of [
      {TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8'},
      {TZ: 'America/Adak', LC_ALL: 'ar_EG.UTF-8'}
    ]) {
      assert.is(run('render -d a.json', {input, env}).out, '05 23 pm $1,234.50 $1,234.50 i')
    }
  })
)

test(
  'a closed pipe ends the command quietly',
  inFolder({'a.html': 'a'.repeat(4e6)}, async ({cwd}) => {
    const child = spawn(process.execPath, [command, 'format', 'a.html'], {cwd})
    let errors = ''
    child.stderr.on('data', (chunk) => (errors += chunk))
    child.stdout.once('data', () => child.stdout.destroy())
    assert.equal([(await once(child, 'close'))[0], errors], [0, ''])
  })
)

test(
  'a report leads to the explanation of its gravest rule',
  inFolder({'a.html': '{showvar: $A 1}{end}'}, ({run}) => {
    const [, explain] = /run: npx mailcode (explain misplaced-command)\n1 error, 1 warning\n$/.exec(
      run('check a.html').err
    )
    assert.match(run(explain).out, /^misplaced-command\n\n.+\n\nwrong: [^`]*error: [^]*\nright: .+\n$/)
    assert.match(run('explain').out, /^unused-argument \(warning\): /m)
    assert.equal(outcome(run('explain misplaced')).slice(0, 2), [2, ''])
  })
)

test.run()
