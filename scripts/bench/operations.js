import {check, compile, format, highlight, safeguard} from 'mailcode'
import remarkMailcode from 'mailcode/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {email, markdown} from './email.js'

const onEmail = (work) => (sections) => {
  const source = email('mailcode', sections)
  return () => work(source)
}

const onMarkdown = (plugins) => (sections) => {
  const processor = unified().use(remarkParse).use(plugins).use(remarkRehype).use(rehypeStringify)
  const source = markdown(sections)
  return () => processor.processSync(source)
}

/** Each gives the task for an email of so many sections. */
export const operations = {
  check: onEmail(check),
  velocity: onEmail((source) => compile(source, {target: 'velocity'})),
  hubl: onEmail((source) => compile(source, {target: 'hubl'})),
  liquid: onEmail((source) => compile(source, {target: 'liquid'})),
  format: onEmail(format),
  'safeguard and restore': onEmail((source) => {
    const guard = safeguard(source)
    return guard.restore(guard.text)
  }),
  highlight: onEmail(highlight),
  'remark with the plugin': onMarkdown([remarkMailcode]),
  'remark alone': onMarkdown([])
}
