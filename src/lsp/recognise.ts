import {extname} from 'node:path'
import {commandNames} from '../language/commands.js'
import {nearest} from '../language/suggest.js'

/** The commands whose names CSS and scripts have no use for. */
const distinctNames = commandNames.filter((name) => /^(?:show|setvar)/.test(name))

const logic = /\{\s*(?:(?:else)?if(?:\s+[a-z-]+)?|for)\s*:\s*\$[a-z]/i
const inclusion = /\{\s*(?:include|layout)\s*:\s*"[^"\n]*\.(?:html?|md|mjml|txt)"/i

/** Where a page shows or runs code. */
const htmlCode = /<(script|style|pre|code)[\s>][^]*?(?:<\/\1\s*>|$)/gi
const markdownCode = [
  /^[ \t>]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1|$(?![^]))/gm,
  /(?<=^|\n\r?\n)(?:(?: {4}|\t).*(?:\r?\n|$))+/g,
  /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g
]

export function hasTemplateExtension(path: string): boolean {
  return /\.(?:html?|mjml|txt|md|markdown|xml|mailcode)$/i.test(path)
}

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown)$/i.test(path)
}

/** Whether a file that no project claims is a template: outside its code, it has a command that can be nothing else. */
export function looksLikeTemplate(path: string, text: string): boolean {
  if (extname(path) === '.mailcode') return true
  if (!hasTemplateExtension(path) || !hasCommand(text)) return false
  const code = isMarkdown(path) ? [...markdownCode, htmlCode] : [htmlCode]
  return hasCommand(code.reduce((rest, pattern) => rest.replace(pattern, ' '), text))
}

function hasCommand(text: string): boolean {
  for (const [, name, dollar] of text.matchAll(/\{\s*([a-z]{5,})\s*:\s*(\$)?/gi)) {
    if (dollar ? nearest(name!, distinctNames) : distinctNames.some((known) => known === name)) return true
  }
  return logic.test(text) || inclusion.test(text)
}
