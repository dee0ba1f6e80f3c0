import type {Commands} from './commands.js'
import {marks, splitGaps} from './marks.js'

/** Writes each marked link as `text (url)`. */
export function writeLinks(marked: string, commands: Commands): string {
  const [first = '', ...rest] = marked.split(new RegExp(`([${marks.linkStart}${marks.linkText}${marks.linkEnd}])`))
  const open = [first]
  for (const piece of rest) {
    if (piece === marks.linkStart || piece === marks.linkText) open.push('')
    else {
      const [url = '', content = ''] = piece === marks.linkEnd && open.length > 2 ? open.splice(-2) : []
      open.push(open.pop()! + (piece === marks.linkEnd ? writeLink(url, content, commands) : piece))
    }
  }
  return open.join('')
}

function writeLink(url: string, content: string, commands: Commands): string {
  const [before, text, after] = splitGaps(content)
  if (!text) return `${before} ${url} ${after}`
  if (commands.isMovable(url) && commands.bridgesOneCondition(text)) return `${before}${text} (${url})${after}`
  // The URL would land in another branch, or see other values.
  if (!commands.isMovable(url) || !commands.isMovable(text)) return `${before} (${url}) ${text}${after}`
  const bare = (address: string): string =>
    commands.sourceOf(address).replace(/^(?:https?:\/\/|mailto:|tel:)|\/$| urlencode:/gi, '')
  const digits = (number: string): string => bare(number).replace(/[\s()./-]|%20/g, '')
  const isAddress = /^tel:/i.test(url)
    ? digits(text) === digits(url)
    : /^mailto:/i.test(url) && bare(text) === bare(url)
  if (isAddress) return before + commands.logicOf(url) + text + after
  if (bare(text) === bare(url)) return before + url + commands.logicOf(text) + after
  return `${before}${text} (${url})${after}`
}
