import type {VFileMessage} from 'vfile-message'
import {checkTree} from '../api/functions.js'
import {MailcodeError} from '../messages/error.js'
import {levelOf} from '../messages/levels.js'
import {placeRules} from '../messages/place-rules.js'
import {keyOf} from '../messages/places.js'
import {toFile} from '../parse/input.js'
import {buildMail} from '../project/build.js'
import type {OpenProject} from '../project/project.js'
import {formatOf} from '../project/sources.js'
import {isMarkdown} from './recognise.js'
import type {Template} from './template.js'

/** The messages of all parts for all targets, each once. */
export function checkTemplate({path, inProject, file: read, body, headers, data, used}: Template): VFileMessage[] {
  const found = [body, ...headers].flatMap(({tree, text, runs}) => {
    // As in a build, the variables are checked once, and with the way that the data spells dates if a target knows it.
    const withData = runs.find(({dateInputFormat}) => dateInputFormat) ?? runs[0]
    return runs.flatMap((options) => {
      const file = toFile({value: text, path: read.path})
      file.messages = [...read.messages]
      checkTree(tree, file, {...options, ...(options === withData && data), target: options.target ?? undefined}, true)
      return file.messages
    })
  })
  const isConverted = isMarkdown(path) || (inProject && [path, ...used].some((file) => formatOf(file) === 'mjml'))
  return distinct(isConverted ? found.filter(({ruleId = ''}) => !needsHtml(ruleId)) : found)
}

/** These rules are about the text round the commands, which Markdown and MJML change. */
function needsHtml(ruleId: string): boolean {
  const others = ['target-syntax-in-text', 'foreign-tag', 'command-between-components']
  return Object.hasOwn(placeRules, ruleId) || others.includes(ruleId)
}

/** What `mailcode build` says of a mail as it is on disk. Nothing is written. */
export async function checkBuild(path: string, project: OpenProject): Promise<VFileMessage[]> {
  const mail = await project.loadMail(path)
  // A text part that the author wrote is checked as a template of its own.
  const {parts, derivedText} = mail.loaded
  if (parts.html && !derivedText) delete parts.text
  const {messages} = await buildMail(mail, {targets: [], outDir: '', frail: false, conflictOf: () => undefined})
  const compiled = project.targets.flatMap((target) => {
    try {
      return (target === 'javascript' ? mail.compileModule() : mail.compile(target)).messages
    } catch (error) {
      if (!(error instanceof MailcodeError)) throw error
      return error.messages
    }
  })
  return distinct([...messages, ...compiled])
}

/** A rule gives one note, wherever that stands. */
export function distinct(messages: readonly VFileMessage[]): VFileMessage[] {
  const seen = new Set<string | undefined>()
  return messages.filter((message) => {
    const key = levelOf(message) === 'note' ? message.ruleId : keyOf(message)
    return !seen.has(key) && seen.add(key)
  })
}
