import type {Level} from '../../messages/rule.js'
import type {Data} from '../../render/index.js'

/** A column of a table, counted from 1. */
export interface Column {
  number: number
  header: string
}

/** Something that is wrong with the data, or may be. */
export interface Finding {
  level: Level
  reason: string
  /** The rule by which `--rule` sets its level. */
  ruleId?: 'ambiguous-value' | 'missing-variable'
  column?: Column | undefined
}

/** A place in the data, with the recipient that stands there if it can be read. */
export interface Entry {
  /** The line of the file where it starts. */
  line: number
  /** Its place in a JSON list, where many may share a line. */
  item?: number
  /** Its row in a spreadsheet, where a cell with line breaks is one row. */
  row?: number
  /** A fault in the header of a table is one in every row. */
  isHeader?: boolean
  data?: Data
  findings: Finding[]
  /** The column that each variable comes from. */
  columns?: ReadonlyMap<string, Column>
}

export function badEntry(place: Omit<Entry, 'findings'>, reason: string, column?: Column): Entry {
  return {...place, findings: [{level: 'error', reason, column}]}
}

export function ambiguous(reason: string, column?: Column): Finding {
  return {level: 'warning', ruleId: 'ambiguous-value', reason, column}
}
