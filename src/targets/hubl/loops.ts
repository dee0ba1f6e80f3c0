import {mayBreak, type ResolvedFor} from '../../lower/nodes.js'
import type {Hubl} from './generator.js'
import {readNumber} from './numbers.js'

export function writeLoop({item, list, breakAt, children}: ResolvedFor, hubl: Hubl): string {
  const opener = `{% for ${hubl.natural(item, true)} in ${hubl.read(list)} %}`
  const stores = hubl.storage.open(children, item)
  const state = children.some(mayBreak) || breakAt?.type === 'variable' ? hubl.temporary('loop') : ''
  const stop = state && `${state}.done`

  let limit = ''
  if (breakAt?.type === 'variable') {
    const most = readNumber(breakAt, hubl)
    limit = `${hubl.takePrelude()}{% if ${most} != "" and loop.index > ${most} * 1 %}${hubl.assign(stop, 'true')}{% endif %}`
  }
  const tests = [stop && `not ${stop}`, breakAt?.type === 'number' && `loop.index <= ${Number(breakAt.value)}`].filter(
    Boolean
  )

  hubl.stops.push(stop)
  const body = hubl.write(children)
  hubl.stops.pop()
  hubl.storage.close()
  const guarded = tests.length > 0 ? `{% if ${tests.join(' and ')} %}${body}{% endif %}` : body
  return `${state && hubl.assign(state, 'namespace(done=false)')}${opener}${stores}${limit}${guarded}{% endfor %}`
}
