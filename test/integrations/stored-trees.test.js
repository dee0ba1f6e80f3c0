// The first release wrote these fixtures. Never rewrite them: they stand for the trees that users have stored.
import {readFileSync} from 'node:fs'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, html, markdown} from './support.js'

const load = (name) => JSON.parse(readFileSync(`test/fixtures/stored-trees/${name}.json`, 'utf8'))
const write = (processor, tree) => processor.stringify(processor.runSync(tree))
const fromMarkdown = markdown().use(remarkRehype, {allowDangerousHtml: true}).use(rehypeRaw).use(rehypeStringify)

test('a stored tree of Markdown keeps its logic lines and the commands in its definitions', () => {
  assert.is(
    write(fromMarkdown, load('list')),
    '<ul>\n{for: $I in: $L}\n<li><a href="https://shop.example/{showvar: $ID urlencode:}">Tea</a></li>\n{end}\n</ul>'
  )
})

test('a stored tree of HTML keeps its unpaired tags and the commands between its attributes', () => {
  assert.is(write(html(), load('tags')), '{if: $A}<b>{end}<i {if: $B}class="x"{end}>Tea</i>{if: $A}</b>{end}')
})

for (const name of ['footnote', 'definition']) {
  test(`a stored tree with a ${name} in a block is still refused as HTML`, () => {
    const tree = load(name)
    const error = failure(() => write(fromMarkdown, tree), tree.data.mailcode.source)
    assert.equal(error, ['blocks-changed', '{if: $A}'])
  })
}

test.run()
