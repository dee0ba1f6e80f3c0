import peggy from 'peggy'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inlineOptionals, speedUp} from '../../scripts/speed-up-parser.js'

const grammar = String.raw`
  Start = (Keyword / Signed / Ahead / NotAhead / Counted / Other / .)*
  Keyword = "ab"i _ "c" { return 'keyword' }
  Signed = "-"? [0-9é] { return 'signed' }
  Ahead = &[ac] . "-" { return 'ahead' }
  NotAhead = !"a" [a-c] { return 'not ahead' }
  Counted = &{ return ++scanner.count } "c" "c"
  Other = [^a-c ] [^0] { return text() + scanner.count }
  _ = Space?
  Space = " "
`

function optionsFor(source) {
  const scanner = {source, offset: 0, start: 0, count: 0, text: () => source.slice(scanner.start, scanner.offset)}
  return {scanner}
}

function fastParser() {
  let compiled
  const plugin = {use: ({passes}) => passes.transform.unshift(inlineOptionals, (tree) => (compiled = tree))}
  const source = peggy.generate(grammar, {output: 'source', format: 'es', plugins: [plugin]})
  return import(`data:text/javascript,${encodeURIComponent(speedUp(source, compiled, ['text']))}`)
}

test('a parser that was sped up reads every short text as before', async () => {
  const [plain, fast] = [peggy.generate(`{const {scanner} = options}${grammar}`), await fastParser()]
  const longer = (texts) => texts.flatMap((text) => ['', ...'aAbc -0é'].map((next) => text + next))
  for (const text of new Set(longer(longer(longer(longer(['']))))))
    assert.equal(fast.parse(text, optionsFor(text)), plain.parse(text, optionsFor(text)), text)
})

test('source of another form is refused', () => {
  assert.throws(() => speedUp('', {rules: [], classes: []}, []), /in the generated parser/)
})

test.run()
