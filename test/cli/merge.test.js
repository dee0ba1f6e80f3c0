import {linkSync} from 'node:fs'
import {join} from 'node:path'
import PostalMime from 'postal-mime'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inFolder} from '../support/cli.js'

const head = '---\nto: {showvar: $NAME} <{showvar: $EMAIL}>\nsubject: For {showvar: $NAME}\n---\n'
const hello = {'mails/hello.html': `${head}<p>Hi {showvar: $NAME}</p>`}
const ann = {NAME: 'Ann & Co', EMAIL: 'ann@example.org'}
const bob = {NAME: 'Bob "],{', EMAIL: 'bob@example.org'}
const jsonLines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('')
const mailsOf = ({out}) =>
  out
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
const linesOf = (result) => mailsOf(result).map(({line}) => line)

test(
  'a mail is found by name or path, and has all its parts',
  inFolder({...hello, 'a.json': JSON.stringify(ann, null, 2)}, ({run}) => {
    for (const name of ['hello', 'hello.html', 'mails/hello.html']) {
      const result = run(`merge ${name} --data a.json`)
      const [{text, ...rest}] = mailsOf(result)
      assert.equal([result.code, result.err, text.trim()], [0, '', 'Hi Ann & Co'])
      assert.equal(rest, {
        line: 1,
        to: 'Ann & Co <ann@example.org>',
        subject: 'For Ann & Co',
        html: '<p>Hi Ann &amp; Co</p>'
      })
    }
    const {code, err} = run('merge helo --data a.json')
    assert.is(code, 2)
    assert.match(err, 'Did you mean `hello`?')
  })
)

test(
  'standard input may be a list, JSON Lines or CSV',
  inFolder(hello, ({run}) => {
    const merge = (input) => run('merge hello --data -', {input})
    assert.equal(linesOf(merge(JSON.stringify([ann, bob]))), [1, 2])
    assert.equal(linesOf(merge(JSON.stringify([ann, bob], null, 2))), [1, 2])
    assert.equal(linesOf(merge(`${jsonLines(ann)}\n${jsonLines(bob)}`)), [1, 3])
    assert.equal(linesOf(merge('name,email\nAnn,ann@example.org')), [2])
    assert.is(
      mailsOf(merge(JSON.stringify(Array(3000).fill(bob)))).filter(({subject}) => subject === `For ${bob.NAME}`).length,
      3000
    )
    assert.match(merge('').err, 'It holds no recipient')
  })
)

test(
  'a bad record stops no other',
  inFolder(hello, ({run}) => {
    for (const [input, lines, message] of [
      [`{"NAME":\n${jsonLines(ann, 5, bob)}`, [2, 4], '<stdin>:3:1: error: Line 3: It must hold an object'],
      [
        `[${JSON.stringify(ann)},\n{NAME: 1},${JSON.stringify(bob)}]`,
        [1, 3],
        ':2:1: error: Recipient 2: It is not valid JSON'
      ],
      [`[${JSON.stringify(ann)},\n{"NAME": "`, [1], ':2:1: error: Line 2: The list is not closed'],
      [`[${JSON.stringify(ann)}] []`, [1], 'more after the end of the list']
    ]) {
      const result = run('merge hello --data -', {input})
      assert.equal([result.code, linesOf(result)], [1, lines])
      assert.match(result.err, message)
    }
  })
)

test(
  'data adds no recipient',
  inFolder(
    {...hello, 'two.txt': '---\nto: {showvar: $TO}, "Sales, EU" <eu@example.org>\nsubject: x\n---\nx'},
    ({run}) => {
      const bad = [
        '',
        'ann',
        'a@example.org, b@example.org',
        'a@example.org>, <b@example.org',
        'a@example.org\nBcc: b@example.org'
      ]
      const input = jsonLines(
        {...ann, NAME: 'Doe, Jane'},
        {...ann, NAME: 'e@example.org\u0001 <e@example.org>,'},
        ...bad.map((EMAIL) => ({...ann, EMAIL}))
      )
      const result = run('merge hello --data -', {input})
      assert.equal(
        mailsOf(result).map(({to}) => to),
        ['"Doe, Jane" <ann@example.org>', '"e@example.org  <e@example.org>," <ann@example.org>']
      )
      assert.equal([result.code, result.err.match(/error: Line/g).length], [1, bad.length])
      const two = run('merge two.txt --data -', {
        input: jsonLines({TO: 'Doe, J <j@example.org>'}, {TO: 'a@example.org, B <b@example.org>'})
      })
      assert.equal(
        mailsOf(two).map(({to}) => to),
        ['"Doe, J" <j@example.org>, "Sales, EU" <eu@example.org>']
      )
    }
  )
)

test(
  'another parser reads the .eml files as they were meant',
  inFolder(hello, async ({run, read, list}) => {
    const names = ['Zoë "Z", 山田', '../x\r\nBcc: e@example.org', '=?utf-8?Q?a=0D=0Ab?=', 'long '.repeat(40) + 'end']
    const input = jsonLines(...names.map((NAME) => ({...ann, NAME})))
    const expected = mailsOf(run('merge hello --data -', {input}))
    const {code, out} = run('merge hello --data - --out-dir out --now 2026-03-05T10:00:00Z', {input})
    assert.equal([code, out, list('out')], [0, '', [1, 2, 3, 4].map((line) => `hello-${line}.eml`)])
    const plain = (text) => text.replaceAll('\r\n', '\n').trim()
    for (const {line, subject, html, text} of expected) {
      const bytes = read(`out/hello-${line}.eml`)
      const mail = await PostalMime.parse(bytes)
      assert.not.match(String(bytes), /(?<!\r)\n/)
      assert.equal(
        [mail.to, mail.bcc, mail.subject, plain(mail.html), plain(mail.text), mail.date],
        [
          [{address: ann.EMAIL, name: names[line - 1].replace('\r\n', ' ')}],
          undefined,
          subject,
          plain(html),
          plain(text),
          '2026-03-05T10:00:00.000Z'
        ]
      )
    }
  })
)

test(
  'no input is overwritten',
  inFolder({...hello, 'a.jsonl': jsonLines(ann)}, ({run, read, cwd}) => {
    linkSync(join(cwd, 'a.jsonl'), join(cwd, 'hello-1.eml'))
    const {code, err} = run('merge hello --data a.jsonl --out-dir .')
    assert.equal([code, String(read('hello-1.eml'))], [2, jsonLines(ann)])
    assert.match(err, 'Will not overwrite')
  })
)

test(
  '--now, --strict and --frail',
  inFolder({'a.txt': '---\nsubject: {showdate: "Y"}\n---\n{showvar: $A}', 'b.txt': '{shwvar: $A}'}, ({run}) => {
    const input = jsonLines({}, {A: 1})
    const result = run('merge a.txt --data - --now 2031-05-05', {input})
    assert.equal([result.code, mailsOf(result).map(({subject}) => subject)], [0, ['2031', '2031']])
    assert.match(result.err, '<stdin>:1:1: warning: Line 1: The data has no `$A` (a.txt:4:11)')
    for (const flag of ['--strict', '--frail']) {
      const failed = run(`merge a.txt --data - ${flag}`, {input})
      assert.equal([failed.code, linesOf(failed)], [1, [2]])
    }
    const broken = run('merge b.txt --data -', {input})
    assert.equal([broken.code, broken.out, broken.err.match(/\[unknown-command/g).length], [1, '', 1])
  })
)

test.run()
