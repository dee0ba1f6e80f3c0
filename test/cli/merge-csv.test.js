import iconv from 'iconv-lite'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {inFolder} from '../support/cli.js'

const pair = '{showvar: $FIRST_NAME}|{showvar: $ORDER.ID}'

/** A test that merges a table into a text mail, and expects these texts, these messages and this exit code. */
function merges(name, table, texts, {mail = pair, messages = [], code = 0, flags = ''} = {}) {
  test(
    name,
    inFolder({'a.txt': `---\nsubject: x\n---\n${mail}`, 'a.csv': table}, ({run}) => {
      const result = run(`merge a.txt --data a.csv ${flags}`)
      const found = result.err.split('\n').filter((line) => line.startsWith('a.csv'))
      assert.equal(
        result.out
          .split('\n')
          .filter(Boolean)
          .map((line) => JSON.parse(line).text),
        texts,
        result.err
      )
      assert.equal(
        found.map((line, index) => (line.includes(messages[index]) ? messages[index] : line)),
        messages
      )
      assert.is(result.code, code)
    })
  )
}

const table = 'First name,order.id\r\nZoë,007\r\n"Doe, ""J""",\r\n'
const texts = ['Zoë|007', 'Doe, "J"|']
merges('commas', table, texts)
for (const delimiter of [';', '\t'])
  merges(`the delimiter ${JSON.stringify(delimiter)}`, table.replace(/,(?! )/g, delimiter), texts)
merges('a sep= line', `\uFEFFsep=~\n${table.replace(/,(?! )/g, '~')}`, texts)
for (const encoding of ['utf-8', 'utf-16le', 'utf-16be'])
  merges(encoding, iconv.encode(table, encoding, {addBOM: true}), texts)
merges('Windows-1252', iconv.encode(table, 'windows-1252'), texts, {
  messages: ['note: Row 2, column A (`First name`): `Zoë` is not UTF-8']
})
merges('another code page', iconv.encode('FIRST_NAME,ORDER.ID\nИван,1', 'windows-1251'), [], {
  flags: '--frail',
  code: 1,
  messages: ['warning: Row 2, column A']
})
merges('a title, empty rows and a repeated header', `First name\nCustomers; all; 2026\n,\n\n${table},\n \n${table}`, [
  ...texts,
  ...texts
])
merges('padding', 'FIRST_NAME , ORDER.ID\n Ann , ="01" ,\n "Bo, b " , 5" disk,\n', ['Ann|01', 'Bo, b |5" disk'])
merges(
  'odd spaces beside quotes',
  'FIRST_NAME\tORDER.ID\n\u00A0"a\tb"\u00A0\t""\n\t "c"\n"" \t"""d"""',
  ['|c', '|"d"'],
  {code: 1, messages: ['Row 2: Its quotes cannot be read']}
)
merges('a row differs from a line', 'FIRST_NAME,ORDER.ID\n"a\r\n\r\nb",1\nc\n', ['a\n\nb|1'], {
  code: 1,
  messages: ['a.csv:5:2: error: Row 3, column B (`ORDER.ID`): It has 1 cell, but the header has 2']
})
merges('long rows', 'FIRST_NAME,ORDER.ID\nDoe, J,1\nb,2\nc,3\nd,4\nDoe, K,', ['b|2', 'c|3', 'd|4', 'Doe|K'], {
  code: 1,
  messages: ['error: Row 2, column C: It has 3 cells', 'warning: Row 6, column C']
})
merges('an unclosed quote', 'FIRST_NAME,ORDER.ID\na,"1\nb,2\n"c",3\n"d" e,4\n"f,5\ng,6', ['b|2', 'c|3', 'g|6'], {
  code: 1,
  messages: [
    'Row 2, column B (`ORDER.ID`): The quote',
    'Row 5, column A (`FIRST_NAME`): Text follows',
    'Row 6, column A'
  ]
})
merges(
  'an unclosed quote in a long file',
  `FIRST_NAME,ORDER.ID\n"a,1\n${'b,2\n'.repeat(2000)}c",3`,
  [...Array(2000).fill('b|2'), 'c"|3'],
  {code: 1, messages: ['Row 2, column A']}
)
merges('two stray quotes', 'FIRST_NAME,ORDER.ID,X\na,"1,x\nb,2",x', [], {
  flags: '--strict',
  code: 1,
  messages: ['each look like a row']
})
merges('a line without an end', `FIRST_NAME,ORDER.ID\n${'x'.repeat(1_200_000)}\nb,2`, ['b|2'], {
  code: 1,
  messages: ['Row 2: It cannot be read']
})
merges('two headers for one name', 'FIRST_NAME,first name,ORDER.ID\na,b,1', [], {
  code: 1,
  messages: ['Row 1, column B (`first name`): This column and `FIRST_NAME`']
})
merges('no header', 'Ann,1\nBob,2', [], {code: 1, messages: ['Expected a header']})
merges('a missing column', 'FIRST_NAME\na\nb', ['a|', 'b|'], {
  messages: ['note: Row 1: No column stands for `$ORDER.ID`', 'warning: Row 2: The data has no']
})
merges('a misspelt column', 'A,MEMBR\n1,TRUE', [], {
  mail: '{showvar: $A}{if: $MEMBER}x{end}',
  flags: '--frail',
  code: 1,
  messages: ['Is it `MEMBR`?']
})
merges('headers are never keys', '__proto__.A,__proto__,constructor.name\nx,y,z', ['z'], {
  mail: '{showvar: $constructor.name}'
})
merges('truth', 'VIP,NAME\nTRUE,TRUE\nFALSE,b\n0,c\n,d\nFALSCH,e\nno,f', ['+TRUE', '-b', '-c', '-d', '-e', '+f'], {
  mail: '{if: $VIP}+{else}-{end}{showvar: $NAME}',
  messages: ['warning: Row 7, column A (`VIP`): `no` is ambiguous']
})
merges('truth in a comparison', 'A,B\nTRUE,FALSE', ['ab'], {
  mail: '{if variable: $A == "true"}a{end}{if: $B == false}b{end}'
})
merges(
  'ambiguous values',
  'A;N;D\n1,234;1,234;2026-03-05\nx;1.234;2026-03-05\nx;2;03/05/2026\n1,2E+11;2;2026-03-05\nx;2;2026-03-05',
  ['x 2 2026/03/05'],
  {
    mail: '{showvar: $A} {shownumber: $N "1000"} {showdate: $D}',
    flags: '--strict',
    code: 1,
    messages: [
      'Row 2, column B (`N`): `1,234` is ambiguous',
      'Row 3, column B (`N`): `1.234` is ambiguous',
      'Row 4, column C (`D`): `03/05/2026` is ambiguous',
      'Row 5, column A (`A`): `1,2E+11`'
    ]
  }
)
merges('a pattern for dates', 'D\n03/05/2026', ['2026/05/03'], {
  mail: '{showdate: $D}',
  flags: '--date-input-format dd/MM/yyyy'
})
merges('a list in a cell', 'A,ITEMS\na,"[{""N"":1},{""N"":2}]"\nb,', ['a12', 'b'], {
  mail: '{showvar: $A}{for: $I in: $ITEMS}{showvar: $I.N}{end}'
})

test.run()
