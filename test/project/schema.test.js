import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inFolder} from '../support/cli.js'
import {inProject, subject} from '../support/project.js'

const item = {properties: {TITLE: {type: 'string'}}, required: ['TITLE']}
const schema = JSON.stringify({properties: {NAME: {type: 'string'}, ITEMS: {items: item}}, required: ['NAME', 'ITEMS']})
const loop = '{for: $ITEM in: $ITEMS}\n{include: "row.html" $ROW=$ITEM}\n{end}\n'

test(
  'gives one message for one fault, whatever the parts and targets',
  inProject(
    {
      '../schema.json': schema,
      '../row.html': '<p>{showvar: $ROW.TITEL}</p>',
      'a.md': `---\nsubject: "\\"Hi\\" {showvar: $NAEM}"\n---\n${loop.replace('row', '../row')}`,
      'b.md': `${subject}*Hi* {include: "_name.md" $WHO=$NMAE}`,
      '_name.md': '{showvar: $WHO}'
    },
    async ({problems, list}) => {
      assert.equal(await problems(), [
        'unknown-variable a.md:2:28',
        'unknown-variable ../row.html:1:14',
        'unknown-variable b.md:4:32'
      ])
      assert.not(list('.').includes('build'))
    },
    {schema: 'schema.json', targets: ['liquid', 'hubl', 'javascript']}
  )
)

test(
  "a mail's sample data gives warnings",
  inProject({'a.md': `${subject}{if empty: $NAME}{showvar: $NAEM}{end}`, 'a.json': '{"NAME": "Ann"}'}, ({run}) => {
    const {code, err} = run('build')
    assert.is(code, 0)
    assert.match(err, 'The sample data has no `$NAEM`')
    assert.is(run('build --frail').code, 1)
    assert.is(run('check mails --frail').code, 0)
  })
)

test(
  'a faulty command is reported beside sample data',
  inProject({'a.html': `${subject}{if bigger-than: $A "ten"}x{end}`, 'a.json': '{"A": 1}'}, async ({problems}) =>
    assert.equal(await problems(), ['invalid-number a.html:4:21'])
  )
)

test(
  'the flags name a schema or sample data',
  inFolder(
    {
      'schema.json': schema,
      'remote.json': '{"$ref": "other.json"}',
      'data.json': '{"NAME": "Ann"}',
      'mails/a.html': `${subject}{showvar: $NAEM}`,
      'good/row.html': '{showvar: $ROW.TITLE}',
      'good/z.html': loop
    },
    ({run}) => {
      for (const command of ['check mails', 'compile mails/a.html -t liquid', 'build -t liquid']) {
        const {code, out, err} = run(`${command} --schema schema.json`)
        assert.is(code, 1)
        assert.match(out + err, 'Did you mean `$NAME`?')
        assert.match(run(`${command} --schema remote.json`).err, 'Cannot read remote.json: it is no usable schema')
      }
      assert.is(run('check good --schema schema.json --frail').code, 0)
      assert.is(run('check mails --data data.json').code, 0)
      assert.is(run('check mails --data data.json --frail').code, 1)
    }
  )
)

test(
  'gives places for fixes in included Markdown',
  inProject(
    {
      'a.md': `${subject}{for: $ITEM in: $ITEMS}\n{include: "_outer.md" $LINE=$ITEM}\n{end}\n`,
      '_outer.md': '{include: "_row.md" $R=$LINE}',
      '_row.md': '*{showvar: $R.TITEL}* {if variable: $R.SIZE == "lagre"}x{end}'
    },
    async ({project, read}) => {
      const fixes = []
      for await (const {messages} of project.build()) {
        for (const {place, expected} of messages.filter(({fatal}) => fatal !== undefined))
          fixes.push([String(read('mails/_row.md')).slice(place.start.offset, place.end.offset), ...expected])
      }
      assert.equal(fixes, [
        ['$R.TITEL', '$R.TITLE'],
        ['"lagre"', '"large"']
      ])
    },
    {schema: {properties: {ITEMS: {items: {allOf: [item, {properties: {SIZE: {enum: ['large']}}}]}}}}}
  )
)

test.run()
