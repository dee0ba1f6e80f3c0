import {basename} from 'node:path'
import {highlight} from '../../api/highlight.js'
import {escapeHtml} from '../../language/escape.js'
import {stylesheet} from '../../transforms/highlight/styles.js'
import type {Settings} from '../settings.js'
import {asDocument, convert, type Command} from '../templates.js'

export const run: Command = (settings, reporter) =>
  convert(
    settings,
    reporter,
    (template) => {
      // Plain text has no markup of its own, so all of it is escaped.
      const source = settings.source ?? /\.(?:txt|md|mjml)$/i.test(template.path)
      const file = highlight(template, {...settings, source})
      if (settings.page) file.value = toPage(String(file), basename(template.path), source, settings.theme)
      return file
    },
    asDocument(true)
  )

function toPage(html: string, title: string, source: boolean, theme: Settings['theme']): string {
  const {styleTag} = stylesheet({theme})
  const head = /<\/head\s*>|<body[\s>]/i.exec(html)
  if (head) return `${html.slice(0, head.index)}${styleTag}\n${html.slice(head.index)}`
  const scheme = `<meta name="color-scheme" content="${theme ?? 'light'}">`
  const body = source ? `<pre style="white-space: pre-wrap">\n${html}</pre>` : html
  return `<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n${scheme}\n<title>${escapeHtml(title)}</title>\n${styleTag}\n</head>\n<body>\n${body}\n</body>\n</html>\n`
}
