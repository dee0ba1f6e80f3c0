import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inEditor, schema, shop} from '../support/lsp.js'

const rows = 'mails/_rows.html'
const misspelt = ['unknown-variable $ROW.TITEL']

test(
  'underlines a misspelt key in an included file that is open alone, with a fix',
  inEditor(shop, async (editor) => {
    await editor.open(rows)
    const diagnostics = await editor.expect(rows, misspelt)
    await editor.expect('mails/order.html', ['unknown-variable {include: "_rows.html" $ROWS=$ITEMS}'])
    const [fix] = await editor.ask('codeAction', rows, {range: diagnostics[0].range, context: {diagnostics}})
    assert.is(editor.edited(rows, fix.edit.changes[editor.uriOf(rows)]), shop[rows].replace('TITEL', 'TITLE'))
  })
)

test(
  'follows the schema on disk, in the subject too',
  inEditor(shop, async (editor) => {
    await editor.open(rows)
    await editor.expect(rows, misspelt)
    editor.write('schema.json', JSON.stringify(schema).replaceAll('TITLE', 'TITEL'))
    await editor.expect(rows, [])
    await editor.open('mails/order.html', shop['mails/order.html'].replace('$NAME', '$NAEM'))
    await editor.expect('mails/order.html', ['unknown-variable $NAEM'])
  })
)

test(
  'uses sample data where there is no schema, outside a project too',
  inEditor(
    {
      'a.html': '{for: $ROW in: $ITEMS}{include: "parts/row.html"}{end}',
      'a.json': '{"ITEMS": [{"TITLE": "Tea"}]}',
      'parts/row.html': '{showvar: $ROW.TITEL}'
    },
    async (editor) => {
      await editor.open('parts/row.html')
      const [{severity}] = await editor.expect('parts/row.html', misspelt)
      assert.is(severity, 2)
    }
  )
)

test.run()
