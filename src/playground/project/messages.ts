import {byId, element, prose} from '../views/dom.js'
import {rowsOf, summarise, worstOf} from '../views/problems.js'
import {labelOf} from '../views/target-languages.js'
import type {ShownMessage} from './protocol.js'

export function showMessages(messages: readonly ShownMessage[]): void {
  byId('summary').textContent = summarise(messages)
  byId('summary').className = worstOf(messages)
  byId('problems').replaceChildren(...rowsOf(messages, describe))
}

function describe({level, file, line, column, reason, ruleId = '', only, excerpt}: ShownMessage): HTMLElement {
  const head = element(
    'div',
    'head',
    element('span', 'severity', level),
    element('span', 'place', `${file}:${line}:${column}`),
    ...only.map((name) => element('span', 'tag', name === 'preview' ? 'Preview' : labelOf(name))),
    element('span', 'rule', ruleId)
  )
  const code = excerpt ? [element('pre', '', excerpt[0], element('mark', '', excerpt[1]), excerpt[2])] : []
  return element('div', `message ${level}`, head, prose(reason), ...code)
}
