import {describeJsonError} from '../../files/json.js'
import {parseJson} from '../../language/json.js'
import {code} from '../../messages/rule.js'
import {numberOf} from '../../runtime/data.js'
import type {Binding} from './header.js'
import {ambiguous, type Finding} from './types.js'

// What spreadsheets write in German, French, Spanish, Portuguese, Italian and Dutch.
const trueWords = /^(?:WAHR|VRAI|VERDADERO|VERDADEIRO|VERO|WAAR)$/
const falseWords = /^(?:FALSCH|FAUX|FALSO|ONWAAR)$/
const denials = /^(?:no?|f|nein|non|nee|off|none|null|-)$/i
const formulaError = /^(?:#(?:N\/A|NV|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|WERT|BEZUG)!|NAME\?)|Err:\d{3})$/

/** The value of a cell. It stays text, with its leading zeros, unless the mail uses it as something else. */
export function readCell(cell: string, {need, column}: Binding, delimiter: string, findings: Finding[]): unknown {
  // Exports write `="007"` so that a spreadsheet keeps the zeros.
  const text = /^="([^"]*)"$/.exec(cell)?.[1] ?? cell
  const doubt = (why: string): void => void findings.push(ambiguous(`${code(text)} ${why}`, column))

  if (need.list && text === '') return []
  if ((need.list || need.owner) && /^[[{]/.test(text)) {
    try {
      return parseJson(text)
    } catch (error) {
      findings.push({level: 'error', reason: `The cell is not valid JSON: ${describeJsonError(error)}`, column})
    }
  }
  if (formulaError.test(text)) doubt('is the error of a formula')
  else if (/^\d[.,]\d+E\+\d\d$/.test(text))
    doubt('is a number that a spreadsheet has shortened: format the column as text')
  else if (need.number && delimiter === ';' && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text))
    doubt(`is ambiguous: its point is read as a decimal point; write ${text.replace('.', '')} or ${text}0`)
  if (!need.flag) return text

  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  if (!need.shown && (trueWords.test(text) || falseWords.test(text))) return trueWords.test(text)
  const isZero = numberOf(text) === 0
  if (isZero && (text === '0' || !need.shown)) return 0
  if (isZero || denials.test(text) || falseWords.test(text))
    doubt('is ambiguous: as a text it counts as true; write FALSE, or leave the cell empty')
  return text
}
