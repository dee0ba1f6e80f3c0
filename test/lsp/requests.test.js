import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inEditor, shop} from '../support/lsp.js'

const [order, rows] = ['mails/order.html', 'mails/_rows.html']
const labels = (items) => items.map(({label}) => label)

test(
  "completes a loop item's keys in an unfinished command of an included file, and tells their types",
  inEditor(shop, async (editor) => {
    await editor.open(rows, '{for: $ROW in: $ROWS}\r\n🍵 {showprice: $ROW.PRICE} {showvar: $ROW.T')
    const items = await editor.askAfter('completion', rows, '$ROW.T')
    const {textEdit} = items.find(({label}) => label === '$ROW.TITLE')
    assert.ok(editor.edited(rows, [textEdit]).endsWith('} {showvar: $ROW.TITLE'))
    const inWord = await editor.askAfter('completion', rows, '$ROW.PR')
    assert.is(editor.textAt(rows, inWord[0].textEdit.range), '$ROW.PRICE')
    const {contents, range} = await editor.askAfter('hover', rows, '$ROW.PR')
    assert.match(contents.value, 'number')
    assert.is(editor.textAt(rows, range), '$ROW.PRICE')
  })
)

test(
  'completes commands and the paths of includes',
  inEditor({...shop, 'mails/parts/_a.html': ''}, async (editor) => {
    await editor.open(order, '{sh\n{include: "\n{include: "parts/\n{include: "../../')
    assert.ok(labels(await editor.askAfter('completion', order, '{sh')).includes('showvar'))
    assert.equal(labels(await editor.askAfter('completion', order, '"')), ['_rows.html', 'parts/'])
    assert.equal(labels(await editor.askAfter('completion', order, 'parts/')), ['parts/_a.html'])
    assert.is(await editor.askAfter('completion', order, '../../'), null)
  })
)

test(
  'goes to an included file, a layout, and where a variable is set',
  inEditor(
    {
      ...shop,
      'mails/de/a.md': '---\nlayout: _frame.html\n---\n{setvar: $X = 1}{include: "_b.md"}',
      'mails/de/_b.md': '{showvar: $X}',
      'mails/_frame.html': '{slot}'
    },
    async (editor) => {
      async function target(name, before, file) {
        await editor.open(name)
        const [{uri, range}] = await editor.askAfter('definition', name, before)
        assert.is(uri, editor.uriOf(file))
        return editor.textAt(file, range)
      }
      assert.is(await target(rows, '$ROW.TI', rows), '$ROW')
      assert.is(await target(rows, 'in: $RO', order), '$ROWS')
      assert.is(await target('mails/de/_b.md', '$', 'mails/de/a.md'), '$X')
      await target(order, '"_ro', rows)
      await target('mails/de/a.md', '_fra', 'mails/_frame.html')
    }
  )
)

test(
  'folds, matches and formats',
  inEditor({'a.html': '🍵{if not-empty:$A}\r\na\r\n{else}\r\nb\r\n{end}'}, async (editor) => {
    await editor.open('a.html')
    assert.equal(await editor.ask('foldingRange', 'a.html'), [
      {startLine: 0, endLine: 1},
      {startLine: 2, endLine: 3}
    ])
    assert.equal(
      (await editor.askAfter('documentHighlight', 'a.html', '{el')).map(({range}) => editor.textAt('a.html', range)),
      ['{if not-empty:$A}', '{else}', '{end}']
    )
    assert.is(
      editor.edited('a.html', await editor.ask('formatting', 'a.html')),
      '🍵{if not-empty: $A}\r\na\r\n{else}\r\nb\r\n{end}'
    )
  })
)

test(
  'fixes a slip in an included file',
  inEditor({...shop, [rows]: '🍵 {showvr: $NAME}'}, async (editor) => {
    await editor.open(rows)
    const [{range}] = await editor.expect(rows, ['unknown-command showvr'])
    const [{edit}] = await editor.ask('codeAction', rows, {range, context: {diagnostics: []}})
    assert.is(editor.edited(rows, edit.changes[editor.uriOf(rows)]), '🍵 {showvar: $NAME}')
  })
)

test(
  'outlives broken requests',
  inEditor({'a.html': '{showvar: $A}'}, async (editor) => {
    assert.is(await editor.askAfter('hover', 'a.html', '{sh'), null)
    await editor.open('a.html')
    for (const params of [{}, {textDocument: null}, {position: {line: 99, character: -1}}])
      assert.is(await editor.ask('completion', 'a.html', params), null)
    assert.is((await editor.ask('nonsense', 'a.html').catch((error) => error)).code, -32601)
    assert.match((await editor.askAfter('hover', 'a.html', '{sh')).contents.value, 'Shows a value')
  })
)

test.run()
