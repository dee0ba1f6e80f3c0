import {isoInputFormat} from '../language/date-format.js'
import type {MailOptions} from '../options/types.js'
import type {ShowDate} from '../tree/nodes.js'
import type {ResolvedShowDate} from './nodes.js'

/** Takes what a `showdate` leaves open from the options. */
export function resolveDate(node: ShowDate, options: MailOptions): ResolvedShowDate {
  const {dateInputFormat: input} = options
  return {
    ...node,
    format: node.format ?? {type: 'string', value: options.dateFormat ?? 'Y/m/d'},
    timezone: node.timezone ?? {type: 'string', value: options.timezone ?? 'UTC'},
    locale: node.locale ?? {type: 'string', value: options.locale ?? 'en'},
    inputFormat: String((typeof input === 'function' ? input(node) : input) || isoInputFormat)
  }
}
