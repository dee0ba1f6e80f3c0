// What compiled JavaScript imports. A module that was compiled once must run on every later version, so nothing here
// may be removed or change its meaning.
export {patternReader} from '../language/date-patterns.js'
export {calculate, calculateDecimal, roundComputed} from '../language/decimal.js'
export {encode} from '../language/encodings.js'
export {escapeHeader} from '../language/escape.js'
export {MailcodeError} from '../messages/error.js'
export {priceLayouts, showAmount} from './amounts.js'
export {
  checkData,
  countOf,
  foldedTextOf,
  isTrue,
  itemsOf,
  memberAt,
  numberOf,
  show,
  textOf,
  withMemberAt
} from './data.js'
export {dateWriter, epochReader} from './dates.js'
export {escapeHtml, escapeJson, markLineBreaks, urlEncode} from './escaping.js'
export {Limits} from './limits.js'
export {appendQuery, isTrackable} from './links.js'
export {functionOption, nowOption, type SendOptions} from './options.js'
export {ownKeysOnly} from './own-keys.js'
export {matcherOf} from './patterns.js'
export {showPhone} from './phones.js'
