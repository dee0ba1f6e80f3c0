// Writes generated/. With --check it writes nothing, and fails where a file is out of date.
import {readFileSync} from 'node:fs'
import {getCountries} from 'libphonenumber-js'
import peggy from 'peggy'
import tspegjs from 'ts-pegjs'
import {writeOrCheck} from './write-or-check.js'

const banner = (source) => `// Generated from ${source} by \`npm run generate\`. Do not edit.\n`

// Some of the grammar's predicates consume input, which this check cannot know.
const allowSkipping = {
  use(config) {
    config.passes.check = config.passes.check.filter((pass) => pass.name !== 'reportInfiniteRepetition')
  }
}

const parser = peggy.generate(readFileSync('grammar/mailcode.peggy', 'utf8'), {
  output: 'source',
  format: 'es',
  plugins: [tspegjs, allowSkipping],
  tspegjs: {
    skipTypeComputation: true,
    customHeader: [
      "import {finder} from '../src/context/finder.js'",
      "import {followStyleElements} from '../src/context/styles.js'",
      "import {isCommandName} from '../src/language/commands.js'",
      "import {decodeEntities, decodeString} from '../src/language/strings.js'"
    ].join('\n')
  }
})

// The grammar's actions are JavaScript, so one directive replaces the generator's one for each line.
const unchecked = `// @ts-nocheck\n${parser.replace(/^\s*\/\/ @ts-ignore\n/gm, '')}`
writeOrCheck('generated/parser.ts', banner('grammar/mailcode.peggy') + unchecked)

// Checking a country code should not have to load the phone library's metadata.
const countries = `export const phoneCountries: readonly string[] = '${getCountries().join(' ')}'.split(' ')\n`
writeOrCheck('generated/phone-countries.ts', banner('libphonenumber-js') + countries)
