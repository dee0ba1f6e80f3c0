// Writes generated/. With --check it writes nothing, and fails where a file is out of date.
import {getCountries} from 'libphonenumber-js'
import {generateParser} from './generate-parser.js'
import {writeOrCheck} from './write-or-check.js'

const banner = (source) => `// Generated from ${source} by \`npm run generate\`. Do not edit.\n`

writeOrCheck('generated/parser.ts', banner('grammar/') + generateParser())

// Checking a country code should not have to load the phone library's metadata.
const countries = `export const phoneCountries: readonly string[] = '${getCountries().join(' ')}'.split(' ')\n`
writeOrCheck('generated/phone-countries.ts', banner('libphonenumber-js') + countries)
