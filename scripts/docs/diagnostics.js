import {catalogue} from '../../dist/src/messages/catalogue.js'
import {check, MailcodeError, render, safeguard} from '../../dist/src/index.js'

const normal = (example) => (typeof example === 'string' ? {template: example} : example)

/** The messages that an example of the catalogue gives. */
function messagesOf(example) {
  const {template, bytes, path, options, data, restore} = normal(example)
  const file = {value: bytes ? Buffer.from(template, 'latin1') : template, path}
  try {
    if (restore === undefined) return (data ? render(file, data, options) : check(file, options)).messages
    const guard = safeguard(template)
    guard.restore(restore.replace(/%(\d)/g, (_, number) => guard.placeholders[number - 1].text))
    return []
  } catch (error) {
    if (error instanceof MailcodeError) return error.messages
    throw error
  }
}

function describe(label, example) {
  const {template, bytes, path, options, data, restore} = normal(example)
  return [
    [
      label,
      bytes ? `the bytes ${template.replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)}` : template
    ],
    ['  file', path],
    ['  options', options && JSON.stringify(options)],
    ['  data', data && JSON.stringify(data)],
    ['  restored from', restore]
  ].flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
}

/** The messages of an example that bear on a rule. Other rules' notes do not. */
export function messagesFor(id, example) {
  return messagesOf(example).filter(({ruleId, fatal}) => ruleId === id || fatal !== undefined)
}

export function diagnostics() {
  return Object.entries(catalogue)
    .map(([id, {level, summary, wrong, right}]) => {
      const lines = [
        ...describe('wrong', wrong),
        `  ${level}: ${messagesFor(id, wrong)[0].reason}`,
        ...describe('right', right)
      ]
      return `## ${id}\n\n${summary}\n\n\`\`\`text\n${lines.join('\n')}\n\`\`\``
    })
    .join('\n\n')
}
