import {check, compile, mailcode, mailcodeVelocity} from 'mailcode'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {underlined} from '../support/problems.js'

const velocity = (source, options) => String(compile(source, {target: 'velocity', ...options}))
const input = `$time.input("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", $D)`

for (const [condition, expected] of [
  [' variable: $A == "say \\"hi\\""', '$A == "say ""hi"""'],
  [' variable: $A != "$B #if"', "$A != '$B #if'"],
  [' variable: $A == "C:\\users"', "$A == 'C:\\users'"],
  [' variable: $A == "01234"', '$StringUtils.equals("$!{A}", "01234")'],
  [' variable: $A > "2026-01"', '$A.compareTo("2026-01") > 0'],
  [' variable: $A > "3"', '$A > 3'],
  [
    ' contains: $A "x" "y" and empty: $B',
    '($A.matches("(?s).*x.*") || $A.matches("(?s).*y.*")) && $StringUtils.isEmpty($B)'
  ],
  [' contains: $A "É" "e" insensitive:', '$A.matches("(?isu).*É.*") || $A.matches("(?is).*e.*")'],
  [' list-contains: $L.K regex: "\\\\A[0-9]{1,3}"', '$map.hasElement($L.list(), "K", "(?s)\\A[0-9]{1,3}")'],
  [': ($A == 1 || !$B) && 5 -1 > 2', '($A == 1 || !$B) && 5 - 1 > 2'],
  [': $A.size() > 1 || $B and empty: $C', '($A.size() > 1 || $B) && $StringUtils.isEmpty($C)']
]) {
  test(`the condition${condition}`, () => assert.is(velocity(`{if${condition}}x{end}`), `#if(${expected})x#{end}`))
}

for (const [source, expected, options] of [
  ['a{comment: *# b}c', 'ac'],
  ['#fff $5 #1 a\\b &#8203;', '#fff $5 #1 a\\b &#8203;'],
  ['## $name #end', '${esc.h}# ${esc.d}name ${esc.h}end'],
  ['## $name', '## $name', {rawText: true}],
  ['${comment: x}A', '${esc.d}A'],
  ['${showvar: $A}, #{showvar: $B}.', '$${A}, #${B}.'],
  ['#{if empty: $A}{end}', '${esc.h}#if($StringUtils.isEmpty($A))#{end}'],
  ['Hi{if: $A}!{end}\nBye', 'Hi#if($A)!#{end}#**#\nBye'],
  ['{setvar: $A = ($B + 1) * 2}', '#set($A = ($B + 1) * 2)'],
  ['{setvar: $A = 7 / 2}', '#set($A = 7 / 2.0)'],
  ['{setvar: $A = "Hi " + $B}', '#set($A = "Hi $!{B}")'],
  ['{shownumber: $N "1000:##"}', `\${StringUtils.leftPad($numeric.format($N, 0, '', ''), 2, "0")}`],
  ['{showdate: $D timezone="UTC"}', `\${${input.slice(1)}.output("yyyy/MM/dd").zone("UTC")}`],
  [
    '{showdate: $D}',
    `\${${input.slice(1)}.output("dd.MM").zone("Asia/Tokyo")}`,
    {dateFormat: 'd.m', timezone: 'Asia/Tokyo'}
  ],
  [
    '{showdate: $D "Y"}{showdate: $E "Y"}',
    `\${${input.slice(1)}.output("yyyy").zone("UTC")}\${time.input("dd.MM.yyyy", $E).output("yyyy").zone("UTC")}`,
    {dateInputFormat: ({variable}) => (variable.name === '$E' ? 'dd.MM.yyyy' : undefined)}
  ],
  ['{showvar: $A decrypt=""}', '${text.decrypt($A, "main")}', {decryptKey: 'main'}],
  [
    '{showprice: $N}',
    '${money.amount($N, ",").group(".").unit("€", "DE").separator(" ")}',
    {priceFormat: '1.000,00', currencySymbol: '€', region: 'DE'}
  ],
  ['{showphone: $P "de"}', "${phone.e164($P, 'DE')}"],
  ['{showvar: $A}{showsnippet: $s nohtml:}', '${esc.html($A)}${dictionary.global("s")}', {escape: 'html'}],
  ['{mono: "a"}x{end}', '<code class="a">x</code>', {preprocess: true}],
  ['{code: "ApacheVelocity"}$a ##{code}{code: "HubL"}b{code}{code: "Mailcode"}{end}{code}', '$a ##{end}'],
  [
    '{showvar: $U.N}{for: $U in $U.L}{showvar: $U.N}{end}',
    '${contact.name}#{foreach}($U in $user.L.list())${U.N}#{end}',
    {rename: {'$U.N': 'contact.name', $U: 'user'}}
  ]
]) {
  test(source, () => assert.is(velocity(source, options), expected))
}

test('automatic tracking IDs count from 1 in each document', () => {
  const source = '{showurl: ""}a{showurl}{showurl: "own"}b{showurl}{showurl: "x=1"}c{showurl}'
  const idsOf = (options) => [...velocity(source, options).matchAll(/hash\}, "(.*?)"/g)].map(([, id]) => id)
  assert.equal([idsOf(), idsOf()], Array(2).fill(['link-001', 'own', 'link-002']))
  assert.equal(idsOf({trackingId: (link, count) => `${link.children[0].value}${count}`}), ['a1', 'own', 'c2'])
})

test('what cannot be the same is reported', () => {
  const source = 'a\nb $user.name {showvar: $phone}{setvar: $A = $B / 2}{showprice: $N currency-name:}'
  assert.equal(underlined(source, check(source, {target: 'velocity'})), [
    ['target-syntax-in-text', '$user.name'],
    ['target-unsupported', '$phone'],
    ['target-differs', '$B / 2'],
    ['target-differs', 'currency-name:']
  ])
})

test('one processor serves many files, and reports each fault once', () => {
  const processor = mailcode().use(mailcodeVelocity)
  for (const name of ['A', 'B']) {
    const file = processor.processSync(`{showvar: $${name} 1}`)
    assert.equal([String(file), file.messages.length], [`\${${name}}`, 1])
  }
})

test.run()
