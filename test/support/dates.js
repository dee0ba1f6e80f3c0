// Mails with dates, and the text that every back end must give.

const thursday = '2026-03-05T14:07:09.045Z'
const quoted = (format) => `"${format.replace(/["{}]/g, '\\$&')}"`
const asText = (text) => text.replace(/[^]/gu, '\\$&')
const mail = (format, value, wanted, options = {}) => ({
  source: `[{showdate: $D ${quoted(format)}}]`,
  data: {D: value},
  options,
  wanted: `[${wanted}]`
})

const names = [
  ['en', 'l, F j, Y g:i A', 'Thursday, March 5, 2026 2:07 PM'],
  ['en', 'D M a A e v', 'Thu Mar pm PM UTC 045'],
  ['en', 'djFnmMYy', '055March303Mar202626'],
  ['de_AT', 'l, j. F', 'Donnerstag, 5. März'],
  ['pl', 'j F, Y, F', '5 marca, 2026, marzec'],
  ['ru', 'F Y', 'март 2026'],
  ['cs', 'j. M', '5. bře'],
  ['ja', 'Y\\年Fj\\日 A', '2026年3月5日 午後'],
  ['th', 'j F Y', '5 มีนาคม 2026'],
  ['ar-SA', 'j F Y', '5 مارس 2026']
].map(([locale, format, wanted]) => mail(format, thursday, wanted, {locale}))

const texts = [
  "'",
  "''",
  "o'clock",
  '"',
  `"'`,
  '%d %',
  '$D ${D} $',
  '## #if(x) #',
  '@|',
  'AM PM',
  '\\',
  '\\u0041',
  '[]',
  '~a3; ~tilde;',
  '😀',
  '{',
  '}',
  '{{ 1 }}',
  '{% if %}',
  '{# x #}'
].flatMap((text) => [
  mail(`${asText(text)}F${asText(text)}ae`, thursday, `${text}March${text}pmUTC`),
  mail(`j${asText(text)} `, thursday, `5${text} `, {exact: true})
])

const full = 'D Y-m-d H:i:s.v'
const values = [
  ['2026-01-01T00:30:00.5+02:00', 'Wed 2025-12-31 22:30:00.500'],
  [' 2024-02-29 ', 'Thu 2024-02-29 00:00:00.000'],
  ...['soon', '9 AM @ home | x', 'March', 'now', '12', 12, true, ''].map((value) => [value, value]),
  [null, ''],
  [undefined, '']
].map(([value, wanted]) => mail(full, value, wanted))

const epochs = [
  ['seconds', 1772719629, 'Thu 2026-03-05 14:07:09.000'],
  ['seconds', ' 0951782400 ', 'Tue 2000-02-29 00:00:00.000'],
  ['seconds', 0, 'Thu 1970-01-01 00:00:00.000'],
  ['seconds', '-1', 'Wed 1969-12-31 23:59:59.000'],
  ['seconds', -9999999999, 'Mon 1653-02-10 06:13:21.000'],
  ['seconds', 99999999999, 'Wed 5138-11-16 09:46:39.000'],
  ['milliseconds', '1772719629045', 'Thu 2026-03-05 14:07:09.045'],
  ['milliseconds', -1, 'Wed 1969-12-31 23:59:59.999'],
  ['milliseconds', thursday, 'Thu 2026-03-05 14:07:09.045'],
  ['milliseconds', undefined, ''],
  ...[1772719629000, 'soon', '-', '1-2', '1.5', '', '$x #if'].map((value) => ['seconds', value, value])
].map(([unit, value, wanted]) => mail(full, value, wanted, {dateInputFormat: `epoch-${unit}`}))

export const dates = [
  ...names,
  ...texts,
  ...values,
  ...epochs,
  mail('\\<F\\>', thursday, '&lt;March&gt;', {escape: 'html'}),
  {
    source: 'https://example.org/?d={showdate: $D "j F" locale="de"}',
    data: {D: 1772719629},
    options: {dateInputFormat: 'epoch-seconds', locale: 'fr'},
    wanted: 'https://example.org/?d=5+M%C3%A4rz'
  }
]

/** Liquid refuses these. */
export const zonedDates = [
  mail('l j F H:i e', 1774996200, 'Wednesday 1 April 00:30 Europe/Berlin', {
    timezone: 'Europe/Berlin',
    dateInputFormat: 'epoch-seconds'
  }),
  mail('l j F', '05.03.2026', 'Thursday 5 March', {timezone: 'America/Denver', dateInputFormat: 'dd.MM.yyyy'})
]
