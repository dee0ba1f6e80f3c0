/** Where a reader of the text stands in a URL. */
export interface UrlPlace {
  /** `other` is a relative link, one that starts with a value, or one of another scheme. */
  kind: 'none' | 'web' | 'mail' | 'script' | 'other'
  part: 'host' | 'path' | 'query' | 'fragment'
  /** Brackets that the URL itself opened; one more closing bracket ends it, as in Markdown or prose. */
  brackets: number
  /** The last characters, since a command may split a landmark: `http{if …}s{end}://`. A value is NUL here. */
  tail: string
}

export const noUrl: UrlPlace = {kind: 'none', part: 'path', brackets: 0, tail: ''}
/** The start of what is known to be a URL: an attribute such as `href`, or the body of `showurl`. */
export const urlStart: UrlPlace = {...noUrl, kind: 'other'}
export const noUrlAfterValue: UrlPlace = {...noUrl, tail: '\0'}

const landmark =
  /https?:\/\/|\b(?:mailto|tel|javascript):|&(?:quot|nbsp|lt|gt|#\w+);|(?:\?|\0&(?:amp;)?)[\w.-]+=|\0\/|\]\(|[/?#()[\]]/gi
const schemes: Readonly<Record<string, UrlPlace['kind']>> = {'mailto:': 'mail', 'tel:': 'other'}

export function afterValue(url: UrlPlace): UrlPlace {
  return url === noUrl || url === noUrlAfterValue ? noUrlAfterValue : {...url, tail: '\0'}
}

/** Reads on in running text, where a space, a quote or a bracket ends a URL. */
export function readProse(url: UrlPlace, text: string): UrlPlace {
  let start = text.length
  while (start > 0 && !endsUrl(text.charCodeAt(start - 1))) start--
  if (start === 0) return readUrl(url, text, true)
  // Most texts end in a word or a tag, in which no URL can have started.
  const run = text.slice(start)
  return run && /[:?(h]/i.test(run) ? readUrl(noUrl, run, true) : noUrl
}

/** Reads on in a URL. Unless it stands `inProse`, nothing in the text ends it. */
export function readUrl(from: UrlPlace, text: string, inProse = false): UrlPlace {
  let {kind, part, brackets} = from
  const run = from.tail + text

  function start(newKind: UrlPlace['kind'], newPart: UrlPlace['part']): void {
    if (kind === 'none') brackets = 0
    kind = newKind
    part = newPart
  }

  for (let match; (match = landmark.exec(run));) {
    if (landmark.lastIndex <= from.tail.length) continue
    const mark = match[0].toLowerCase()
    const inQuery = kind !== 'none' && part === 'query'
    if (mark.endsWith('//')) {
      if (kind === 'none' || kind === 'other') start('web', inQuery ? 'query' : 'host')
    } else if (mark.endsWith(':')) {
      const scheme = schemes[mark] ?? (inProse ? undefined : 'script')
      if (scheme && !inQuery && (kind === 'none' || kind === 'other')) start(scheme, 'path')
    } else if (mark[0] === '&') {
      if (inProse && /^&(?:[a-z]+|#160);/.test(mark)) kind = 'none'
    } else if (mark === '(' || mark === '[') brackets++
    else if (mark === ')' || mark[0] === ']') {
      if (--brackets < 0 && inProse) kind = 'none'
      // The address of a Markdown link.
      if (mark === '](' && (kind === 'none' || (kind === 'other' && inProse)))
        [kind, part, brackets] = ['other', 'path', 0]
      else if (mark === '](') brackets++
    } else if (kind === 'none') {
      // Without a scheme, `?name=` shows a query, and a slash after a value shows a path.
      if (mark.length > 1) start('other', mark === '\0/' ? 'path' : 'query')
    } else if (mark === '#') part = 'fragment'
    else if (mark.endsWith('/')) part = part === 'host' ? 'path' : part
    else if (part !== 'fragment' && (mark[0] === '?' || kind === 'other')) part = 'query'
  }
  return {kind, part, brackets, tail: run.slice(-24)}
}

/** The body of a link loses its line breaks, with the indentation round them. */
export function joinLines(text: string): string {
  return text.replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '' : space))
}

/** White space, any of `` "'<>`| ``, and punctuation beyond ASCII, such as `。` and `”`. */
function endsUrl(code: number): boolean {
  if (code >= 160) return /[\p{P}\p{Z}]/u.test(String.fromCharCode(code))
  return code <= 34 ? code !== 33 : code === 39 || code === 60 || code === 62 || code === 96 || code === 124
}
