import {catalogue} from '../../dist/src/messages/catalogue.js'
import {check, MailcodeError, render, safeguard} from '../../dist/src/index.js'

const normal = (example) => (typeof example === 'string' ? {template: example} : example)

/** The messages that an example of the catalogue gives. */
export function messagesOf(example) {
  const {template, bytes, options, data, restore} = normal(example)
  try {
    if (restore === undefined)
      return (
        data ? render(template, data, options) : check(bytes ? Buffer.from(template, 'latin1') : template, options)
      ).messages
    const guard = safeguard(template)
    guard.restore(restore.replace(/%(\d)/g, (_, number) => guard.placeholders[number - 1].text))
    return []
  } catch (error) {
    if (error instanceof MailcodeError) return error.messages
    throw error
  }
}

function describe(label, example) {
  const {template, bytes, options, data, restore} = normal(example)
  return [
    [
      label,
      bytes ? `the bytes ${template.replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`)}` : template
    ],
    ['  options', options && JSON.stringify(options)],
    ['  data', data && JSON.stringify(data)],
    ['  restored from', restore]
  ].flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
}

export function diagnostics() {
  return Object.entries(catalogue)
    .map(([id, {severity, summary, wrong, right}]) => {
      const lines = [
        ...describe('wrong', wrong),
        `  ${severity}: ${messagesOf(wrong)[0].reason}`,
        ...describe('right', right)
      ]
      return `## ${id}\n\n${summary}\n\n\`\`\`text\n${lines.join('\n')}\n\`\`\``
    })
    .join('\n\n')
}
