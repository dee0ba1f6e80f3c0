// Fills the regions of the docs that come from the built code. With --check it fails where one is out of date.
import {readFileSync} from 'node:fs'
import {format, resolveConfig} from 'prettier'
import {diagnostics} from './docs/diagnostics.js'
import {optionTables} from './docs/options.js'
import {example, support} from './docs/support.js'
import {commandTable, conditionTable, dateSigns} from './docs/tables.js'
import {writeOrCheck} from './write-or-check.js'

const regions = {
  'README.md': {example},
  'docs/dates.md': {'date-signs': dateSigns},
  'docs/diagnostics.md': {diagnostics},
  'docs/language.md': {commands: commandTable, conditions: conditionTable},
  'docs/options.md': {options: optionTables},
  'docs/targets.md': {support}
}

for (const [filepath, fills] of Object.entries(regions)) {
  let text = readFileSync(filepath, 'utf8')
  for (const [name, fill] of Object.entries(fills)) {
    const region = new RegExp(`(<!-- generated: ${name} -->)[^]*?(<!-- end -->)`)
    if (!region.test(text)) throw new Error(`${filepath} has no region for ${name}`)
    const filling = await fill()
    text = text.replace(region, (_, start, end) => `${start}\n\n${filling}\n\n${end}`)
  }
  writeOrCheck(filepath, await format(text, {...(await resolveConfig(filepath)), filepath}))
}
