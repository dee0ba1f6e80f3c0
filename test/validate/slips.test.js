import {check, compile, format, mailcode, mailcodeLiquid, parse, render} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal, rulesOf, underlined} from '../support/problems.js'

/** Each row is a template, the text that the rule underlines and the fix. A template alone gets no message of the rule. */
function slips(rule, rows, find = check) {
  for (const [source, ...expected] of rows) {
    test(`${rule}: ${source}`, () => {
      const found = underlined(source, find(source)).filter(([id]) => id === rule)
      assert.equal(found, expected.length > 0 ? [[rule, ...expected]] : [])
    })
  }
}

const inIf = (rows) => rows.map(([condition, ...expected]) => [`{if: ${condition}}x{end}`, ...expected])
const inDate = (rows) =>
  rows.map(([signs, ...fix]) => [`{showdate: $D "${signs}"}`, ...(fix.length > 0 ? [`"${signs}"`, ...fix] : [])])

slips(
  'mistyped-condition',
  inIf([
    ['$TIER === 2', '===', '=='],
    ['$TIER !== 2 and $B', '!==', '!='],
    ['$TIER = 2', '=', '=='],
    ['$TIER <> 2', '<>', '!='],
    ['$TIER => 2', '=>', '>='],
    ['$A & $B', '&', '&&'],
    ['$A | $B', '|', '||'],
    ['$A.trim() === "x"', '===', '=='],
    ['$TIER == gold', 'gold', '"gold"'],
    ['$TIER == gold plus or $B', 'gold plus', '"gold plus"'],
    ['$CITY != Köln', 'Köln', '"Köln"'],
    ['USER.TIER == "gold"', 'USER.TIER', '$USER.TIER'],
    ['VIP', 'VIP', '$VIP'],
    ['$VIP == True', 'True', 'true'],
    ['$NAME != null', 'null'],
    ["$TIER == 'gold'", "'gold'", '"gold"'],
    ['$TIER == ‘gold’', '‘gold’', '"gold"'],
    ['$TOTAL > $50', '$50', '50'],
    ['$TIER contains "gold"', 'contains', '{if contains: …}'],
    ['not empty: $A', 'empty', '{if not-empty: …}'],
    ['$TIER == "a" or "b"', '"b"', '$TIER == "b"'],
    ['!$TIER == "a"', '!$TIER', '!($TIER == "a")'],
    ['$A and', 'and'],
    ['($A || $B', '($A || $B'],
    ['$A == "x === y" || true'],
    ['$A.substring(0, 2).equals("DE") and not $B'],
    ["$A.contains('a = b')"],
    ['$A eq "x" or $B.size() gt 1.5'],
    ['$L[0].name == $!B'],
    ['$\\{A\\} == "x"']
  ])
)

slips(
  'mistyped-condition',
  inIf([
    ['contact.tier == "a"'],
    ['$A is defined'],
    ['$A|length > 1'],
    ['$A == none'],
    ['$A == gold', 'gold', '"gold"']
  ]),
  (source) => check(source, {target: 'hubl'})
)

test('`and`, `or` and `not` compile as their signs do, and keep their spelling', () => {
  const pairs = [
    ['$A and $B or $C', '$A && $B || $C'],
    ['$A or $B && $C and not $D', '$A || $B && $C && !$D'],
    ['not $A == "x" and not ($B or $C)', '!($A == "x") && !($B || $C)'],
    ['not not $A', '!!$A'],
    ['$A or $B and empty: $C', '$A || $B and empty: $C']
  ]
  for (const pair of pairs) {
    const [words, signs] = pair.map((condition) => `{if: ${condition}}y{else}n{end}`)
    assert.is(String(format(words)), words)
    assert.is(String(format(JSON.parse(JSON.stringify(parse(words))))), words)
    for (const target of ['velocity', 'hubl', 'liquid'])
      assert.is(String(compile(words, {target})), String(compile(signs, {target})))
  }
  assert.is(String(format('{if: NOT($A)AND $B}{end}')), '{if: not ($A) and $B}{end}')
  assert.is(String(render('{if: not $A == "x" and $B}y{else}n{end}', {A: 'z', B: 1})), 'y')
  assert.is(parse('{if: $A and empty: $B}{end}').children[0].children[0].conditions.length, 2)
})

test('a stored condition that holds the words as source is still passed through', () => {
  const tree = parse('{if: $A}y{end}')
  const [condition] = tree.children[0].children[0].conditions
  condition.expression = {type: 'opaque', parts: [condition.expression, {type: 'verbatim', value: ' and not false'}]}
  const file = compile(tree, {target: 'velocity'})
  assert.equal([String(file), file.messages], ['#if($A and not false)y#{end}', []])
})

test('a `not` that a plugin puts into a comparison gets parentheses', () => {
  const tree = parse('{if: !$A == $B}{end}')
  tree.children[0].children[0].conditions[0].expression.operands[0].word = true
  assert.is(String(format(tree)), '{if: (not $A) == $B}{end}')
})

slips(
  'foreign-date-format',
  inDate([
    ['dd/mm/yy', 'd/m/y'],
    ['yyyy-mm-dd HH:mm:ss', 'Y-m-d H:i:s'],
    ['d.m.yyyy', 'd.m.Y'],
    ['d.m.Y H:m', 'd.m.Y H:i'],
    ['g.m a', 'g.i a'],
    ['YmdHms', 'YmdHis'],
    ['YmdHis'],
    ['H:i d.m.y'],
    ['m/d H']
  ])
)

test('a notation with signs that we lack offers ours too', () => {
  const fixes = {
    'DD/MM': 'd/m',
    'd.M.yyyy': 'j.n.Y',
    'D/M/Y': 'd/m/Y',
    '%d.%m.%Y %H:%M': 'd.m.Y H:i',
    'TT.MM.JJJJ': 'd.m.Y'
  }
  for (const [signs, fix] of Object.entries(fixes)) {
    assert.equal(
      check(`{showdate: $D "${signs}"}`).messages.map(({expected}) => expected),
      [[fix]]
    )
  }
})

slips('foreign-date-format', [['{showdate: $D}', '{showdate: $D}', 'H:i'], ['{showdate: $D "H:i"}']], (source) =>
  check(source, {dateFormat: 'HH:mm'})
)

slips('line-break-in-string', [
  ['{if contains: $A "x" "Gift\r\n    card"}x{end}', '"Gift\r\n    card"', '"Gift card"'],
  ['{if: $A == "Gift\ncard"}x{end}', '"Gift\ncard"', '"Gift card"'],
  ['{setvar: $A = "Dear\n  " + $B}', '"Dear\n  "', '"Dear "'],
  ['{showurl: "c=spring\n sale"}x{showurl}', '"c=spring\n sale"', '"c=spring sale"'],
  ['{showencoded: "Hello,\n\nthanks" urlencode:}'],
  ['{if contains: $A\n "a&#10;b"}x{end}'],
  ['{if contains: $A "\n"}x{end}'],
  ['{comment: "two\n  lines"}{mono: "a\n  b"}x{end}']
])

test('a line break that is written as an entity stays one', () => {
  const source = '{if contains: $A "a&#13;&#10;b"}x{end}'
  assert.is(String(format(source)), source)
})

slips('mistyped-command', [
  ['a {{ showprice: $P }} b', '{{ showprice: $P }}', '{showprice: $P}'],
  ['a\n{ $USER.NAME }', '{ $USER.NAME }', '{showvar: $USER.NAME}'],
  ['{$name|upper}', '{$name|upper}', '{showvar: $name}'],
  ['{{$NAME}}', '{{$NAME}}', '{showvar: $NAME}'],
  ['{for: $I in $L}x{/for}', '{/for}', '{end}'],
  ['{if: $A}x{end-if}', '{end-if}', '{end}'],
  ['{showurl: ""}x{/showurl}', '{/showurl}', '{showurl}'],
  ['{#if $A}', '{#if $A}', '{if: …}'],
  ['Hi showvar: $NAME}!', 'showvar: $NAME}', '{showvar: $NAME}'],
  ['\\{{showvar: $A}} \\{$A} \\{/if} \\{showvar: $A} &#123;showvar: $A}'],
  ['{"a":{"b":{showvar: $B}}} {$5} {{/if}} {{ $name }}'],
  ['{code: "Mailcode"}{$A}{code}']
])

test('a template that is full of one slip stays valid', () => {
  assert.is(check('{$A}'.repeat(1500)).messages.length, 100)
})

slips('foreign-tag', [
  ['a\nb {{user.name}} {{other}}', '{{user.name}}', '{showvar: $user.name}'],
  ['*|EMAIL|* {{other}}', '*|EMAIL|*', '{showvar: $EMAIL}'],
  ['%%city%%', '%%city%%', '{showvar: $city}'],
  ['%FIRSTNAME%', '%FIRSTNAME%', '{showvar: $FIRSTNAME}'],
  ['${first_name}', '${first_name}', '{showvar: $first_name}'],
  ['<%= name %>', '<%= name %>', '{showvar: $name}'],
  ['{% if vip %}', '{% if vip %}'],
  ['{{#each items}}', '{{#each items}}'],
  ['100%% a | b *|* caf%C3%A9%20%DEAL% {"a":{"b":1}} \\{\\{name}} {{$NAME}}']
])
slips('unknown-command', [['${price}', 'price', '{showvar: $price}']])

test("a tag in the target's own language is reported once", () => {
  const rules = (source, options) => rulesOf(check(source, options))
  assert.equal(rules('{{ a }}', {target: 'liquid'}), ['target-syntax-in-text'])
  assert.equal(rules('{{ a }}', {target: 'liquid', rawText: true}), [])
  assert.equal(rules('{{ a }}', {target: 'velocity'}), ['foreign-tag'])
  assert.equal(rules('${a_b}', {target: 'velocity'}), ['target-syntax-in-text'])
  assert.equal(rules('{{ a }} *|B|*', {target: 'hubl'}), ['target-syntax-in-text', 'foreign-tag'])
  assert.equal(rulesOf(mailcode().use(mailcodeLiquid).processSync('{{ a }}')), ['target-syntax-in-text'])
})

slips('value-in-link-string', [
  ['{showurl: "uid=u-$USER.ID"}x{showurl}', '$USER.ID'],
  ['{showurl: "on={showdate}"}x{showurl}', '{showdate}'],
  ['{showurl: "item-$sku"}x{showurl}', '$sku'],
  ['{showurl: "$KEY=1"}x{showurl}', '$KEY'],
  ['{showurl: "$filter=a" "p=$9.99" "c=US$" "k={keyword}"}x{showurl}']
])

const section = '<mj-section><mj-column /></mj-section>'
const checkMjml = (value) => check({value, path: 'mail.mjml'}, {target: 'velocity'})
slips(
  'command-between-components',
  [
    [`<mj-body>{for: $I in $L}${section}{end}</mj-body>`, '{for: $I in $L}'],
    [`{setvar: $A = 1}<mjml></mjml>`, '{setvar: $A = 1}'],
    [`<mj-raw>{if: $A}</mj-raw>${section}{end}`, '{end}'],
    ['<mj-column><mj-text>a<br></mj-text><mj-image alt="a > b" />{showvar: $A}</mj-column>', '{showvar: $A}'],
    ['<mj-column><mj-text><p>{if: $A}a</p>{end}</mj-text></mj-column>'],
    ['<mj-section css-class="{if: $A}a{end}">{comment: why}</mj-section>'],
    [`<!-- {if: $A} -->${section}<!-- {end} -->`],
    ['{if: $A}<p>MJML has run</p>{end}']
  ],
  checkMjml
)

test('MJML is a concern only for an `.mjml` file that has a target', () => {
  const value = `{if: $A}${section}{end}`
  assert.equal(check({value, path: 'mail.mjml'}).messages, [])
  assert.not.ok(rulesOf(check({value, path: 'mail.html'}, {target: 'velocity'})).includes('command-between-components'))
})

const data = {
  L: [1, 2],
  SHOES: [{size: 9}],
  BOX: {size: 3},
  ORDER: {ADDRESS: {CITY: 'Ulm'}, NET: 5},
  ROWS: [{}, {B: 1}]
}
const count = '{setvar: $COUNT count=$L}'
slips(
  'missing-variable',
  [
    ['{if: $L.size > 1}x{end}', '$L.size', count],
    ['{showvar: $L.length}', '$L.length', count],
    ['{if not-empty: $L.COUNT}x{end}', '$L.COUNT', count],
    ['{setvar: $N count=$L.length}', '$L.length', count],
    ['{if: $BOX.size > 1 || $BOX.length}x{end}{setvar: $N count=$SHOES.size}{if list-equals: $SHOES.size "9"}x{end}'],
    ['{setvar: $A = $ORDER.NETT}{setvar: $B = $A}{showvar: $B}', '$ORDER.NETT', '$ORDER.NET'],
    ['{setvar: $A = $ORDER.NET + $ORDER.TAX}{showprice: $A}', '$ORDER.TAX'],
    ['{setvar: $A = $ORDER.BUYER}{showvar: $A.NAME}', '$ORDER.BUYER'],
    ['{setvar: $X.A = $ORDER.TAX}{setvar: $X.B = 1}{showvar: $X.A}{showvar: $X.B}', '$ORDER.TAX'],
    ['{setvar: $A = $ORDER.ADDRESS}{showvar: $A.CITI}', '$A.CITI', '$ORDER.ADDRESS.CITY'],
    ['{for: $R in $ROWS}{if: !$R.B}{setvar: $R.SUM = $GONE}{else}{showvar: $R.SUM}{end}{end}', '$R.SUM'],
    ['{setvar: $A = $ORDER.TAX}{if empty: $A}{setvar: $A = 0}{end}{showvar: $A}']
  ],
  (source) => render(source, data)
)

test('with `strict`, the error names the missing data', () => {
  const error = refusal(() => render('{setvar: $A = $ORDER.TAX}{showvar: $A}', data, {strict: true}))
  assert.match(error.message, 'The data has no `$ORDER.TAX`')
})

test('a weekday in the place of the day is a slip, and a fix keeps the name of the month', () => {
  const fix = (format) =>
    check(`{showdate: $D "${format}"}`).messages.map(({reason}) => /`([^`]*)`\??$/.exec(reason)[1])
  assert.equal(['F D, Y', 'D j M', 'd M Y, H:M'].map(fix), [['F j, Y'], [], ['d M Y, H:i']])
  assert.is(String(render('{showdate: $D "j \\d\\e F" locale="ca"}', {D: '2026-03-05'})), '5 de març')
})

test('an unused comparator stays behind the one that counts', () => {
  assert.is(String(format('{if variable: $A > == $B}{end}')), '{if variable: $A > $B ==}{end}')
})

test.run()
