import {readFileSync} from 'node:fs'
import peggy from 'peggy'
import tspegjs from 'ts-pegjs'
import {inlineOptionals, speedUp} from './speed-up-parser.js'

const files = ['mailcode', 'recovery', 'characters', 'scanning'].map((name) => `grammar/${name}.peggy`)

/** What the grammar's actions may use. */
const imports = {
  'language/commands': 'isCommandName',
  'language/strings': 'decodeEntities, decodeString',
  'parse/actions': 'clause, interruptedName, interruption, withBody',
  'parse/characters': 'letters, nameCharacters, plainName, quoteKind, spaces, wordCharacters'
}

/** The scanner's methods that actions call by their bare names. */
const methods = ['chain', 'emit', 'here', 'makeTag', 'operator', 'text', 'word']

/** The files as one grammar. Each is parsed alone, so that a fault is reported with its own file and line. */
function readGrammar() {
  const parts = files.map((path) =>
    peggy.parser.parse(readFileSync(path, 'utf8'), {grammarSource: path, reservedWords: peggy.RESERVED_WORDS})
  )
  return {...parts[0], rules: parts.flatMap((part) => part.rules)}
}

/** The parser's source. */
export function generateParser() {
  const grammar = readGrammar()
  const useGrammar = {
    use(config) {
      config.parser = {parse: () => grammar}
      config.passes.transform.unshift(inlineOptionals)
    }
  }
  const customHeader = Object.entries(imports)
    .map(([path, names]) => `import {${names}} from '../src/${path}.js'`)
    .join('\n')
  const source = peggy.generate('', {
    output: 'source',
    format: 'es',
    plugins: [tspegjs, useGrammar],
    tspegjs: {skipTypeComputation: true, customHeader}
  })
  // Compiling lists the grammar's character classes, but also renames some of its rules.
  const compiled = {rules: readGrammar().rules, classes: grammar.classes}
  // The grammar's actions are JavaScript, so one directive replaces the generator's one for each line.
  return `// @ts-nocheck\n${speedUp(source.replace(/^ *\/\/ @ts-ignore\n|\/\/ @ts-ignore\n/gm, ''), compiled, methods)}`
}
