import {highlight, render, safeguard} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {fragmentToHtml, markdownToHtml, markdownToMarkdown} from './support.js'

const source = '{showvar: $A default="*a* <b> & c" linebreaks:} {showvar: $B linebreaks:}'
const text = '*a* &lt;b&gt; &amp; c 1<br/>2'
const mail = (template) => String(render(String(template), {B: '1\n2'})).trim()

test('the remark and rehype plugins carry `default=` and `linebreaks:`', () => {
  assert.is(mail(markdownToHtml(source)), `<p>${text}</p>`)
  assert.is(mail(markdownToMarkdown(source)), text)
  assert.is(mail(fragmentToHtml(`<p title="${source}">${source}</p>`)), `<p title="${text}">${text}</p>`)
})

test('the safeguard carries them', () => {
  const guard = safeguard(source)
  assert.not.match(guard.text, /default|linebreaks/)
  assert.is(guard.restore(guard.text), source)
})

test('highlighting shows them', () => {
  const shown = String(highlight(source)).replace(/<[^>]*>/g, '')
  assert.match(shown, /default=.*\*a\* &lt;b&gt; &amp; c.*linebreaks:/)
})

test.run()
