import type {VFileMessage} from 'vfile-message'
import {check} from '../index.js'
import {code} from '../messages/rule.js'
import {createLocator} from '../tree/locate.js'
import {applyEdits, type Edit} from './edits.js'
import {editsFor} from './fix-edits.js'

export interface Fix extends Edit {
  title: string
}

export type FixableMessage = Partial<Pick<VFileMessage, 'ruleId' | 'place' | 'actual' | 'expected'>>

/** A longer `expected` lists what there is, and is no guess at what was meant. */
const mostFixes = 8

/**
 * The edits that a message's `expected` stands for; each is a fix by itself. `text` is that of the file which the message
 * names, so for a message from an included file, it is the included file's.
 */
export function fixesOf({ruleId = '', place, actual, expected = []}: FixableMessage, text: string): Fix[] {
  if (!place || !('start' in place) || expected.length === 0 || expected.length > mostFixes) return []
  const [from, to] = [place.start.offset, place.end.offset]
  if (from === undefined || to === undefined || to > text.length) return []

  const before = countErrors(text)
  const helps = (edit: Edit): boolean => {
    const after = countErrors(applyEdits(text, [edit]))
    const isCured = !before.has(ruleId) || (after.get(ruleId) ?? 0) < before.get(ruleId)!
    return isCured && [...after].every(([id, count]) => count <= (before.get(id) ?? 0))
  }
  return expected.flatMap((wanted) => {
    const edit = editsFor({ruleId, text, from, to, actual, wanted}).find(helps)
    return edit ? [{title: titleOf(edit, text), ...edit}] : []
  })
}

/** By rule. Whether a file exists is not known here, so includes count as found. */
function countErrors(text: string): Map<string, number> {
  const counts = new Map<string, number>()
  const {messages} = check(text, {limits: {messages: text.length + 1}})
  for (const {fatal, ruleId = ''} of messages) {
    if (fatal && ruleId !== 'missing-include') counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1)
  }
  return counts
}

function titleOf({from, to, newText}: Edit, text: string): string {
  if (to > from) return `Change to ${code(newText)}`
  // A closing tag goes far from its message.
  const where = newText.startsWith('{') ? ` on line ${createLocator(text)(from, to).start.line}` : ''
  return `Insert ${code(newText.trim())}${where}`
}
