import {inText, readHtml, type HtmlPlace, type OnTag} from './html.js'
import {afterValue, joinLines, noUrl, noUrlAfterValue, readProse, readUrl, urlStart, type UrlPlace} from './url.js'

/** Where something stands in a mail: in its HTML, and in a URL. */
export interface Place {
  html: HtmlPlace
  url: UrlPlace
}

/** Running text, outside any tag or URL. */
export const plainText: Place = {html: inText, url: noUrl}
export const plainTextAfterValue: Place = {html: inText, url: noUrlAfterValue}
/** The start of the body of `showurl`. */
export const linkStart: Place = {html: inText, url: urlStart}

/** The usual places are always the same objects, so that they are cheap to compare. */
function placeOf(html: HtmlPlace, url: UrlPlace): Place {
  if (html !== inText) return {html, url}
  return url === noUrl ? plainText : url === noUrlAfterValue ? plainTextAfterValue : {html, url}
}

function holdsUrl({mode, attribute}: HtmlPlace): boolean {
  return (mode === 'value' || mode === 'equals') && /(?:href|src|action|background|poster|url)$/.test(attribute)
}

/** The place after some more of the mail's text. */
export function readText(place: Place, text: string, onTag?: OnTag): Place {
  const {place: html, from} = readHtml(place.html, text, onTag)
  if (!holdsUrl(html)) return placeOf(html, readProse(place.url, text))
  if (html.mode === 'equals') return {html, url: urlStart}
  return {html, url: from < 0 ? readUrl(place.url, text) : readUrl(urlStart, text.slice(from))}
}

/** The same in the body of `showurl`, which is one URL whatever it holds. */
export function readLinkText({html, url}: Place, text: string): Place {
  return {html, url: readUrl(url, joinLines(text))}
}

/** The place after a value, whose text is not known. */
export function readValue({html, url}: Place): Place {
  return placeOf(html.mode === 'equals' ? {...html, mode: 'value'} : html, afterValue(url))
}
