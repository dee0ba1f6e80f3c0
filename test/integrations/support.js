import {Tokenizer} from 'htmlparser2'
import {MailcodeError} from 'mailcode'
import rehypeMailcode from 'mailcode/rehype'
import remarkMailcode from 'mailcode/remark'
import rehypeParse from 'rehype-parse'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import * as assert from 'uvu/assert'

export const markdown = (options) => unified().use(remarkParse).use(remarkMailcode, options).use(remarkGfm)
export const html = (options, fragment = true) =>
  unified().use(rehypeParse, {fragment}).use(rehypeMailcode, options).use(rehypeStringify)

const through = (processor, source) => String(processor.processSync(source))
const toRawHtml = (processor) =>
  processor.use(remarkRehype, {allowDangerousHtml: true}).use(rehypeRaw).use(rehypeStringify)

export const markdownToHtml = (source, options) => through(toRawHtml(markdown(options)), source)
export const markdownToMarkdown = (source, options) => through(markdown(options).use(remarkStringify), source)
export const fragmentToHtml = (source, options) => through(html(options), source)
export const documentToHtml = (source, options) => through(html(options, false), source)

/** Markdown that has no commands left, as HTML. */
export const plainMarkdown = (source) => through(toRawHtml(unified().use(remarkParse).use(remarkGfm)), source)

/** Without the line breaks between blocks. */
export const squash = (text) =>
  text
    .replace(/\s*\n\s*/g, '\n')
    .replace(/\n(?=<)|(?<=>)\n/g, '')
    .trim()

/** The first error of a run that must fail: its rule, and the text that it underlines. */
export function failure(run, source) {
  let output
  try {
    output = run(source)
  } catch (error) {
    assert.instance(error, MailcodeError, error.stack)
    const {ruleId, place} = error.messages.find(({fatal}) => fatal)
    return [ruleId, place && source.slice(place.start.offset, place.end.offset)]
  }
  assert.unreachable(`Expected an error, but got ${output}`)
}

/** Every element is closed, in order, and no paragraph, item or row is empty. */
export function assertWellFormed(text) {
  const open = []
  const callbacks = {
    onopentagname(start, end) {
      const name = text.slice(start, end)
      if (!/^(?:br|col|hr|img|input|link|meta)$/.test(name)) open.push(name)
    },
    onclosetag: (start, end) => assert.is(open.pop(), text.slice(start, end), text)
  }
  const tokenizer = new Tokenizer({}, new Proxy(callbacks, {get: (known, name) => known[name] ?? (() => {})}))
  tokenizer.write(text)
  tokenizer.end()
  assert.equal(open, [], text)
  assert.not.match(text, /<(p|li|tr)>\s*<\/\1>|<tr>(?:\s*<td[^>]*><\/td>)+\s*<\/tr>/)
}
