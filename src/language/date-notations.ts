// Date formats as Java, Moment, spreadsheets and strftime write them. They are known by their shape, whichever signs are valid.

export interface ForeignDateFormat {
  why: string
  /** The same in our signs, where each field has one. */
  translation: string | undefined
}

const shapes: ReadonlyArray<[shape: RegExp, why: string]> = [
  [/%-?[A-Za-z]/, 'a sign has no `%`'],
  [/([dDmMyYHhisSEJT])\1/, 'one letter shows a whole field, so a repeated one shows it again'],
  [/[HGhg]:[mMn]|[mM]:s|^(?![^]*i)[^]*[HGhg][.-]?m/, '`m` is the month, and `i` the minutes'],
  [/^(?![^]*[dj])[^]*(?:D[./-][mM]|[mM][./-]D)/, 'the day of the month is `d`']
]

function table(spellings: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(spellings).flatMap(([own, all]) => all.split(' ').map((one) => [one, own] as const)))
}

const fields = table({
  d: 'dd DD TT %d',
  j: 'D %e %-d',
  D: 'ddd DDD E EE EEE %a',
  l: 'dddd DDDD EEEE %A',
  m: 'mm MM %m',
  n: 'M %-m',
  M: 'mmm MMM %b',
  F: 'mmmm MMMM %B',
  y: 'yy YY JJ %y',
  Y: 'yyy yyyy YYYY JJJJ %Y',
  H: 'HH %H',
  G: '%-H',
  h: 'hh %I',
  g: '%-I',
  i: 'ii %M',
  s: 'ss SS %S',
  v: 'SSS fff %L',
  a: 'aa tt %P',
  A: '%p',
  e: 'z zzz VV %Z',
  'Y-m-d': '%F',
  'H:i': '%R',
  'H:i:s': '%T'
})

export function readForeignDateFormat(format: string): ForeignDateFormat | undefined {
  // A backslash makes the next character text.
  const signs = format.includes('\\') ? format.replace(/\\[^]/g, '_') : format
  const why = shapes.find(([shape]) => shape.test(signs))?.[1]
  return why === undefined ? undefined : {why, translation: translate(format)}
}

function translate(format: string): string | undefined {
  let complete = true
  // Beside `MM`, a single `d` has no leading zero; beside `m`, it is our own.
  const day = /(?<!%)M/.test(format) ? 'j' : 'd'
  // Without any repeated letter, `D` and `M` are only in the wrong case.
  const repeats = /([A-Za-z])\1/.test(format)
  const translated = format.replace(/\\[^]|%-?[A-Za-z]|([A-Za-z])\1*/g, (field, _, index: number) => {
    if (field[0] === '\\') return field
    const afterHour = /[HGhg][:.-]?$/.test(format.slice(Math.max(0, index - 2), index))
    const beforeSeconds = /^:[sS]/.test(format.slice(index + field.length, index + field.length + 2))
    if (/^(?:mm?|MM?|nn?)$/.test(field) && (afterHour || beforeSeconds)) return 'i'
    if (field === 'd') return repeats ? day : field
    // Between spaces, `M` is our own short name of the month.
    if (!repeats && field === 'M' && !/[./-]/.test(format[index - 1] + format.charAt(index + 1))) return field
    if (!repeats && (field === 'D' || field === 'M')) return field.toLowerCase()
    const own = fields.get(field) ?? (field.length === 1 ? field : undefined)
    complete &&= own !== undefined
    return own ?? field
  })
  // Two days of the month show that one of them was meant as our weekday.
  const days = translated.replace(/\\[^]/g, '').match(/[dj]/g) ?? []
  return complete && days.length < 2 ? translated : undefined
}
