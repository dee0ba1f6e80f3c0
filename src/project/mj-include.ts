// MJML would read an `mj-include` after the commands are hidden, and lose the logic in it and round it. So each becomes
// an `include` of ours. Every change keeps the length and the lines of the text, so that positions stay right.
import {quoteString} from '../language/strings.js'

export function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, ' ')
}

/** A style sheet is left, since commands do not run in `mj-style`; it gets its message later. */
export function asIncludes(source: string): string {
  if (!source.includes('<mj-include')) return source
  return source.replace(
    /<!--[^]*?(?:-->|$)|<mj-include(\s[^<>]*)>(?:\s*<\/mj-include>)?/g,
    (tag, attributes?: string) => {
      const attribute = (name: string): string | undefined =>
        new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes ?? '')?.[2]
      const [path, type = 'mjml'] = [attribute('path'), attribute('type')]
      if (!path || /[{}]/.test(path) || (type !== 'mjml' && type !== 'html')) return tag

      const name = quoteString(type === 'mjml' && !path.endsWith('.mjml') ? `${path}.mjml` : path)
      const [start, end] = type === 'html' ? [`<mj-raw>{include:${name}`, '}</mj-raw>'] : [`{include:${name}`, '}']
      const breaks = tag.replace(/[^\r\n]/g, '')
      return (start + breaks).padEnd(tag.length - end.length) + end
    }
  )
}

/** A file for `mj-include` may be a whole document, of which the content of the body counts. */
export function unwrapMjml(source: string): string {
  if (/<mj-head[\s>]|\{\s*slot\s*\}/i.test(source)) return source
  return source.replace(/<\/?(?:mjml|mj-body)(?:\s[^<>{}]*)?>/g, blanked)
}
