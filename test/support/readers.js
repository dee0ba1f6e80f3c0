// Places for a value, each with the way in which a recipient's program reads the value back. Comparing back ends with
// each other cannot find a fault that they share; these readers do not know our rules at all.
import fc from 'fast-check'
import {parseDocument} from 'htmlparser2'

function fromHtml(html) {
  const [{attribs, children}] = parseDocument(html).children
  return {attributes: attribs, text: children.map(({data}) => data).join('')}
}

const V = '{showvar: $V}'
const encoded = '{showvar: $V urlencode:}'
const href = (html) => fromHtml(html).attributes.href
const query = (url) => new URL(url, 'https://base.example').searchParams.get('q')
const lastSegment = (url) =>
  decodeURIComponent(new URL(url, 'https://base.example').pathname.split('/').at(-1)).slice(1)
const subject = (url) => decodeURIComponent(url.slice(url.indexOf('?subject=') + 9))
const json = (html) => JSON.parse(fromHtml(html).text).name

const inHtml = [
  [`<p>${V}</p>`, (html) => fromHtml(html).text],
  [`<a title="${V}">`, (html) => fromHtml(html).attributes.title],
  [`<a id='a' title='${V}'>`, (html) => fromHtml(html).attributes.title],
  [`<a href="https://a.example/?a=1&amp;q=${V}#top">`, (html) => query(href(html))],
  [`<a href='https://a.example/?q=${V}'>`, (html) => query(href(html))],
  [`<a\n  href="https://a.example/{if: $A}x/{end}-${V}?a=1">`, (html) => lastSegment(href(html))],
  [`<a href="https://a.example/#${V}">`, (html) => decodeURIComponent(new URL(href(html)).hash.slice(1))],
  [`<a href="/files/-${encoded}">`, (html) => lastSegment(href(html))],
  [`<a href="{showvar: $BASE}/?q=${encoded}">`, (html) => query(href(html))],
  [`<a href="mailto:a@a.example?subject=${encoded}">`, (html) => subject(href(html))],
  [`<a href="{showurl: no-tracking: "b=2"}https://a.example/?q=${V}{showurl}">`, (html) => query(href(html))],
  [`<a href='{showurl: no-tracking:}${V}{showurl}'>`, href],
  [`<script type="application/ld+json">{"name": "${V}"}</script>`, json]
].map(([source, read]) => ({source, read, escape: 'html'}))

const inHeader = {source: V, escape: 'header', read: (text) => text, sees: (text) => text.replace(/[\r\n\t]+/g, ' ')}

const pieces = [
  ...' +&"\'<>\\/?#%=~!*()é😀\n\ta',
  '%20',
  '&amp;',
  '</script>',
  '{{ secret }}',
  '{% if %}',
  '$SECRET',
  ' onload=x'
]
const value = fc.array(fc.constantFrom(...pieces), {minLength: 1, maxLength: 6}).map((parts) => parts.join(''))

/** Mails with the text that their reader must find. */
export const readMails = fc
  .tuple(fc.constantFrom(...inHtml, inHeader), value, fc.boolean())
  .map(([{source, read, escape, sees = (text) => text}, V, exact]) => ({
    source,
    read,
    data: {V, A: 1, BASE: 'https://a.example', SECRET: 's3'},
    options: {escape, exact},
    wanted: sees(V)
  }))

/** The mails whose reader does not find the value in their `text`. */
export function misread(mails) {
  return mails.filter(({read, text, wanted}) => {
    try {
      return read(text) !== wanted
    } catch {
      return true
    }
  })
}
