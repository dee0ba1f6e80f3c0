import {Type} from '@sinclair/typebox'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {z} from 'zod'
import {check, compile} from '../../dist/src/index.js'

const zodNode = z.object({
  LABEL: z.string(),
  get CHILDREN() {
    return z.array(zodNode)
  }
})
const zodOrder = z.object({
  NAME: z.string(),
  NICKNAME: z.string().optional(),
  PLAN: z.enum(['free', 'gold']),
  PAID: z.boolean(),
  ADDRESS: z.object({CITY: z.string()}).nullable(),
  ITEMS: z.array(z.object({TITLE: z.string(), PRICE: z.union([z.number(), z.string()])})),
  EXTRA: z.record(z.string(), z.string()),
  BOTH: z.intersection(z.object({LEFT: z.string()}), z.object({RIGHT: z.string()})),
  TREE: zodNode
})
const text = Type.String()
const schemas = {
  zod: z.toJSONSchema(zodOrder),
  'zod input': z.toJSONSchema(zodOrder, {io: 'input', reused: 'ref', target: 'draft-7'}),
  'zod for OpenAPI': z.toJSONSchema(zodOrder, {target: 'openapi-3.0'}),
  typebox: Type.Object({
    NAME: text,
    NICKNAME: Type.Optional(text),
    PLAN: Type.Union([Type.Literal('free'), Type.Literal('gold')]),
    PAID: Type.Boolean(),
    ADDRESS: Type.Union([Type.Object({CITY: text}), Type.Null()]),
    ITEMS: Type.Array(Type.Object({TITLE: text, PRICE: Type.Union([Type.Number(), text])})),
    EXTRA: Type.Record(text, text),
    BOTH: Type.Intersect([Type.Object({LEFT: text}), Type.Object({RIGHT: text})]),
    TREE: Type.Recursive((node) => Type.Object({LABEL: text, CHILDREN: Type.Array(node)}))
  })
}
const schema = schemas.zod

/** Each message as its rule, the text at its place, and its fix. */
function found(template, options) {
  return check(template, options).messages.map(({ruleId, file, place, expected}) => {
    const source = options.includes?.[file] ?? template
    return [ruleId, source.slice(place.start.offset, place.end.offset), ...(expected ?? [])].join(' ')
  })
}

const cases = [
  ['{showvar: $NAEM}', 'unknown-variable $NAEM $NAME'],
  ['{showvar: $ADRESS.CIYT}', 'unknown-variable $ADRESS.CIYT $ADDRESS.CITY'],
  ['{for: $ITEM in: $ITEMS}{showvar: $ITEM.TITEL}{end}', 'unknown-variable $ITEM.TITEL $ITEM.TITLE'],
  ['{for: $LINE in: $ITEMS}{showvar: $LNIE.TITLE}{end}', 'unknown-variable $LNIE.TITLE $LINE.TITLE'],
  ['{for: $ITEM in: $ITMES}{showvar: $ITEM.TITLE}{end}', 'unknown-variable $ITMES $ITEMS'],
  ['{setvar: $A = $BOTH}{showvar: $A.LEFT}{showvar: $A.RIHGT}', 'unknown-variable $A.RIHGT $A.RIGHT'],
  ['{setvar: $A = $BOHT}{showvar: $A.LEFT}', 'unknown-variable $BOHT $BOTH'],
  [
    '{for: $A in: $TREE.CHILDREN}{for: $B in: $A.CHILDREN}{showvar: $B.LABLE}{end}{end}',
    'unknown-variable $B.LABLE $B.LABEL'
  ],
  ['{if list-contains: $ITEMS.TITEL "a"}x{end}', 'unknown-variable $ITEMS.TITEL $ITEMS.TITLE'],
  ['{if list-contains: $ITMES.TITLE "a"}x{end}', 'unknown-variable $ITMES.TITLE $ITEMS.TITLE'],
  ['{setvar: $N count=$ITEMS.TITEL}', 'unknown-variable $ITEMS.TITEL $ITEMS.TITLE'],
  ['{showvar: $ITEMS.TITLE}', 'unknown-variable $ITEMS.TITLE'],
  ['{for: $A in: $NAME}{showvar: $A.B}{end}', 'wrong-kind $NAME'],
  ['{showprice: $ITEMS}', 'wrong-kind $ITEMS'],
  ['{showdate: $PAID}', 'wrong-kind $PAID'],
  ['{showvar: $BOTH}', 'wrong-kind $BOTH'],
  ['{if variable: $PLAN == "glod"}x{end}', 'impossible-value "glod" "gold"'],
  ['{if variable: $PAID == "yes"}x{end}', 'impossible-value "yes"'],
  ['{showvar: $NICKNAME}', 'optional-variable $NICKNAME'],
  ['{showvar: $ADDRESS.CITY}', 'optional-variable $ADDRESS.CITY'],
  ['{showvar: $NICKNAME default="you"}{if not-empty: $ADDRESS}{showvar: $ADDRESS.CITY}{end}'],
  ['{showvar: $EXTRA.ANY default=""}{showprice: $NAME}{showsnippet: $footer}'],
  ['{if variable: $PLAN == "GOLD" insensitive:}x{elseif variable: $PAID == "true"}y{end}'],
  ['{setvar: $N count=$ITEMS.TITLE}{setvar: $M count=$TREE.CHILDREN}{showvar: $N}'],
  ['{if: $PAID}{setvar: $WORD = "paid"}{end}{if: $PAID}{showvar: $WORD}{end}'],
  ['{setvar: $OWN.A = $NAME}{setvar: $COPY = $OWN}{showvar: $COPY.A}'],
  ['{if: $PAID}{setvar: $A = $BOTH}{else}{setvar: $A = $TREE}{end}{if: $PAID}{showvar: $A.LEFT}{end}']
]

for (const [name, schema] of Object.entries(schemas)) {
  test(`checks variables against a schema of ${name}`, () => {
    for (const [template, ...expected] of cases) assert.equal(found(template, {schema}), expected, template)
  })
}

test('points to where a slip was written, through includes', () => {
  const includes = {
    row: '{showvar: $ROW.TITEL}',
    good: '{showvar: $ROW.LEFT}{showvar: $ROW.RIGHT}',
    outer: '{include: "good" $ROW=$ALL}',
    root: '{showvar: $RWO.LEFT}{showvar: $ROW.LEFT}'
  }
  const options = {schema, includes}
  assert.equal(found('{for: $ITEM in: $ITEMS}{include: "row" $ROW=$ITEM}{include: "row" $ROW=$ITEM}{end}', options), [
    'unknown-variable $ROW.TITEL $ROW.TITLE'
  ])
  assert.equal(found('é\n{include: "outer" $ALL=$BOHT}', options), ['unknown-variable $BOHT $BOTH'])
  assert.equal(found('{include: "root" $ROW=$BOTH}', options), ['unknown-variable $RWO.LEFT $ROW.LEFT'])
})

test('lets an included file have optional parameters, and a target its methods', () => {
  const includes = {title: '{showvar: $TITLE default="News"}', slip: '{showvar: $NAEM default="you"}'}
  const options = {schema, includes}
  assert.equal(found('{include: "title"}{if: $NAME.length() > 2}x{end}', options), [])
  assert.equal(found('{include: "title" $TITLE=$TOPIC}', options), ['unknown-variable $TOPIC'])
  assert.equal(found('{include: "slip"}', options), ['unknown-variable $NAEM $NAME'])
})

test('finds names that are set on only some ways, and slips in the target of a setvar', () => {
  const sample = {VIP: true, NAME: 'Ann', USER: {NAME: 'Ann'}, ITEMS: [{PRICE: 1}]}
  for (const [template, ...expected] of [
    [
      '{if: $VIP}{setvar: $GREETING = "Dear"}{else}{setvar: $GRETING = "Hi"}{end}{showvar: $GREETING},',
      'unread-variable $GRETING $GREETING',
      'optional-variable $GREETING'
    ],
    ['{if: $VIP}{setvar: $A = $NAME}{end}{showvar: $A}', 'optional-variable $A'],
    ['{if: $VIP}{setvar: $A = 1}{end}{setvar: $B = $A}{showvar: $B}', 'optional-variable $B'],
    ['{if: $VIP}{setvar: $USER.A = 1}{end}{showvar: $USER.A}', 'optional-variable $USER.A'],
    ['{for: $I in: $ITEMS}{setvar: $A = 1}{end}{showvar: $A}', 'optional-variable $A'],
    ['{if: $VIP}{setvar: $A = 1}{end}{showvar: $A default=""}{if not-empty: $A}{showvar: $A}{end}'],
    [
      '{setvar: $SUM = 0}{for: $I in: $ITEMS}{setvar: $SMU = $SUM + $I.PRICE}{end}{showvar: $SUM}',
      'unread-variable $SMU $SUM'
    ],
    ['{setvar: $SUM = 0}{setvar: $SUN = $SUM + 1}{showvar: $SUM}', 'unread-variable $SUN $SUM'],
    ['{setvar: $USER.NAEM = "x"}{showvar: $USER.NAME}', 'unread-variable $USER.NAEM $USER.NAME'],
    ['{setvar: $UESR.NAME = "x"}', 'unread-variable $UESR.NAME $USER.NAME'],
    ['{setvar: $GREETING = "x"}{showvar: $GRETING}', 'unknown-variable $GRETING $GREETING'],
    ['{setvar: $TOTAL1 = 1}{setvar: $TOTAL2 = 2}{setvar: $TOTAL_3 = 2}{showvar: $TOTAL1}'],
    ['{setvar: $NAMES = "x"}{code: "ApacheVelocity"}$NAMES{code}{showvar: $NAME}']
  ])
    assert.equal(found(template, {sample}), expected, template)
})

test('reads a parent and its children that refer to each other, from any side', () => {
  const to = (name) => ({$ref: `#/$defs/${name}`})
  const child = (key) => ({allOf: [to('Pet'), {properties: {[key]: text}, required: [key]}]})
  const $defs = {
    Pet: {type: 'object', properties: {T: text}, required: ['T'], oneOf: [to('Cat'), to('Dog')]},
    Cat: child('LIVES'),
    Dog: child('BREED')
  }
  const properties = {P: to('Pet'), C: to('Cat'), E: {oneOf: [to('Cat'), to('Dog')]}}
  const options = {schema: {properties, required: ['P', 'C', 'E'], $defs}}
  for (const order of ['PCE', 'CEP', 'EPC']) {
    const start = [...order].map((name) => `{showvar: $${name}.T}`).join('')
    assert.equal(
      found(`${start}{showvar: $C.LIVES}{showvar: $C.BREED}{showvar: $P.BREED}`, options),
      ['unknown-variable $C.BREED', 'optional-variable $P.BREED'],
      order
    )
  }
})

test('reads a long chain of cycles', () => {
  const to = (index) => ({$ref: `#/$defs/${index}`})
  const $defs = {0: {properties: {T: text}, required: ['T']}}
  for (let index = 1; index <= 40; index++)
    $defs[index] = {allOf: [to(index - 1), to(index - 1)], oneOf: [{type: 'object', allOf: [to(index)]}]}
  const schema = {properties: {P: to(40)}, required: ['P'], $defs}
  assert.equal(found('{showvar: $P.T}{showvar: $P.X}', {schema}), ['unknown-variable $P.X $P.T'])
})

test('blames a misspelt argument, and not the file that others share', () => {
  const includes = {head: '{showvar: $TITLE}', outer: '{include: "head"}'}
  for (const name of ['head', 'outer']) {
    const messages = found(`{include: "${name}" $TITEL="Hi"}`, {schema, includes})
    assert.equal(
      messages.filter((message) => !message.startsWith('unused-argument')),
      ['unknown-variable $TITEL $TITLE']
    )
  }
})

test('suggests only a path that the data has', () => {
  const sample = {R: {X: 1}, S: {NAME: 'a'}, ITEMS: [{TITLE: 'a'}]}
  for (const [template, ...expected] of [
    ['{for: $I in: $ITEMS}x{end}{showvar: $I.TITLE}', 'unknown-variable $I.TITLE'],
    ['{setvar: $A = 1}{showvar: $I.NAME}', 'unknown-variable $I.NAME $S.NAME'],
    ['{showvar: $ITMES.TITLE}', 'unknown-variable $ITMES.TITLE']
  ])
    assert.equal(found(template, {sample}), expected, template)
})

test('fails to compile for every target', () => {
  for (const target of ['velocity', 'hubl', 'liquid', 'javascript'])
    assert.throws(() => compile('{showvar: $NAEM}', {schema, target}), /schema has no `\$NAEM`/)
})

test('goes on after a faulty command, without blaming what that would define', () => {
  const rules = found('{setvar: $A = }{showvar: $A}{showvar: $NAEM}', {schema}).slice(1)
  assert.equal(rules, ['unknown-variable $NAEM $NAME'])
})

test('warns only of what a sample can tell', () => {
  const sample = {NAME: 'Ann', LINE1: 'a', NOTE: null, NONE: [], TOTAL: '12.50', ITEMS: [{A: 1}, {A: 2, GIFT: 'x'}]}
  for (const [template, ...expected] of [
    ['{showvar: $NAEM default="you"}', 'unknown-variable $NAEM $NAME'],
    ['{if empty: $NAME}{showvar: $CITY}{end}', 'unknown-variable $CITY'],
    ['{setvar: $A = $CITY}{showvar: $A}', 'unknown-variable $CITY'],
    ['{showprice: $NAME}', 'wrong-kind $NAME'],
    ['{for: $I in: $ITEMS}{showvar: $I.GIFT}{end}', 'optional-variable $I.GIFT'],
    ['{for: $I in: $NONE}{showvar: $I.ANY}{end}{showprice: $TOTAL}{if: $NOTE}{showvar: $NOTE.TEXT}{end}'],
    ['{showvar: $LINE2 default=""}{if not-empty: $COUPON.CODE}{showprice: $COUPON.VALUE}{end}'],
    ['{setvar: $A = $CITY}{showvar: $A default=""}']
  ]) {
    assert.equal(found(template, {sample}), expected, template)
    assert.not(check(template, {sample}).messages.some(({fatal}) => fatal))
  }
})

test('says why a schema cannot be read', () => {
  for (const [schema, why] of [
    [{properties: {A: {$ref: 'https://example.org/a.json'}}}, /never fetched.*#\/properties\/A/],
    [{$ref: '#/$defs/none'}, /leads nowhere/],
    [{$ref: '#'}, /only to itself/],
    [{properties: {A: {type: 'strnig'}}}, /but there is `string`/],
    [{properties: {A: 'string'}}, /expected a schema at/],
    [{NAME: 'Ann'}, /no `type`/],
    [zodOrder, /toJSONSchema/],
    ['schema.json', /as an object/]
  ]) {
    const {messages} = check('{showvar: $A}', {schema})
    assert.equal(
      messages.map(({ruleId}) => ruleId),
      ['invalid-option']
    )
    assert.match(messages[0].reason, why)
  }
})

test.run()
