// The examples of the docs and of the catalogue. A `js` block is a program, and a block right after it is what it prints.
import {execFileSync, execSync} from 'node:child_process'
import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {check} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {catalogue} from '../dist/src/messages/catalogue.js'
import {levelOf} from '../dist/src/messages/levels.js'
import {messagesFor} from '../scripts/docs/diagnostics.js'
import {command, inFolder} from './support/cli.js'

for (const [id, {level, wrong, right}] of Object.entries(catalogue)) {
  test(`the examples of ${id}`, async () => {
    assert.equal(
      (await messagesFor(id, wrong)).map((message) => [message.ruleId, levelOf(message)]),
      [[id, level]]
    )
    assert.equal(await messagesFor(id, right), [])
  })
}

const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? join('docs', name) : []))]

const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  )

for (const page of pages) {
  const text = readFileSync(page, 'utf8')
  // test/install/ follows these two step by step.
  const isFollowed = /tutorial|recipes/.test(page)
  const blocks = isFollowed ? [] : [...text.matchAll(/^```(\w*)\n([^]*?)^```\n/gm)]

  blocks.forEach(({0: whole, 1: language, 2: body, index}, at) => {
    const name = `${page}, block ${at + 1}`
    const next = blocks[at + 1]
    const printed =
      next && /^(?:text|html)$/.test(next[1]) && text.slice(index + whole.length, next.index).trim() === ''
        ? next[2]
        : undefined

    if (language === 'mailcode') test(name, () => assert.equal(check(body).messages, []))
    if (language === 'js') {
      test(name, () => {
        const output = execFileSync(process.execPath, ['--input-type=module'], {
          input: body,
          encoding: 'utf8',
          env: {...process.env, FORCE_COLOR: '0'}
        })
        if (printed !== undefined) assert.is(output.trimEnd(), printed.trimEnd())
      })
    }
    for (const [line] of language === 'sh' ? body.matchAll(/npx mailcode (?!playground|lsp|.*--watch).*/g) : []) {
      const run = ({cwd}) => {
        cpSync('docs/examples', join(cwd, 'docs/examples'), {recursive: true})
        if (!line.includes('mailcode init')) cpSync('src/project/starter', cwd, {recursive: true})
        execSync(line.replace('npx mailcode', `"${process.execPath}" "${command}"`), {cwd, stdio: 'pipe'})
      }
      test(`${page}: ${line}`, inFolder({}, run))
    }
  })

  test(`the links of ${page} lead somewhere`, () => {
    const prose = text.replace(/^```[^]*?^```/gm, '').replace(/`[^`\n]*`/g, '')
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
    })
    assert.equal(
      broken.map(([link]) => link),
      []
    )
  })
}

test.run()
