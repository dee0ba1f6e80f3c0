import {format, parse} from '../index.js'
import {printSegment, segmentsOf} from '../print/segments.js'
import {applyEdits, narrow, type Edit} from './edits.js'
import {attempt} from './problems.js'
import {placeOf} from './tags.js'

/** What `format` changes, as one edit for each tag, in order. A document with errors gets none. */
export function formatEdits(text: string): Edit[] {
  const formatted = attempt(() => format(text)).text
  if (formatted === undefined || formatted === text) return []
  const edits = segmentsOf(parse(text))
    .filter(({part}) => part !== 'text' && part !== 'body')
    .map((segment) => narrow(text, {...placeOf(segment), newText: printSegment(segment)}))
    .filter(({from, to, newText}) => to > from || newText !== '')
  // The printer may also have to escape a brace in the text beside a tag.
  return applyEdits(text, edits) === formatted ? edits : [narrow(text, {from: 0, to: text.length, newText: formatted})]
}
