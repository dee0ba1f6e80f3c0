import {check, compile, format, highlight, safeguard} from 'mailcode'
import {email} from './email.js'

const onEmail = (work) => (sections) => {
  const source = email('mailcode', sections)
  return () => work(source)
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
  highlight: onEmail(highlight)
}
