const records = [{K: 'Cloud Server', Q: 2}, {K: 123, Q: '1,5'}, {Q: 0.1}]
const at = '2026-07-01T22:30:09.045Z'

/** What commands mean: a template, its data, the text that every back end must give, and options. */
export const meanings = [
  ['[{showvar: $A}{showvar: $B.C}{showvar: $N}{showvar: $T}]', {A: null, N: 1.5, T: false}, '[1.5false]'],
  ['{showvar: $A}', {A: '<a b="c">&'}, '&lt;a b=&quot;c&quot;&gt;&amp;', {escape: 'html', exact: true}],
  ['{showvar: $A}', {A: '{{ 1 }} $A {% x %}'}, '{{ 1 }} $A {% x %}', {exact: true}],
  [
    '{showvar: $A urlencode:} {showvar: $B urldecode:}',
    {A: "a b/ü~*'", B: 'a+b%2F'},
    'a+b%2F%C3%BC%7E*%27 a b/',
    {exact: true}
  ],
  [
    '{showvar: $A idnencode:} {showvar: $B idndecode:}',
    {A: 'Zoë@Straße.de', B: 'xn--tda.de'},
    'Zoë@xn--strae-oqa.de ü.de'
  ],
  ['{shownumber: $A} {shownumber: $B} {shownumber: $C}', {A: 1.005, B: -0.004, C: '-2,5'}, '1.01 0.00 -2.50'],
  ['{shownumber: $A "1 000,0"} {shownumber: $B "1.000"}', {A: 12345678.95, B: 999.5}, '12 345 679,0 1.000'],
  ['{shownumber: $A "1000:###"} {shownumber: $A "1000:##" absolute:}', {A: -5}, '-05 05'],
  ['[{shownumber: $A}{shownumber: $B}{showprice: $C}{showdate: $C}]', {A: 'n/a', B: ''}, '[n/a]'],
  ['{shownumber: $A}', {A: 5.5e-17}, '0.00'],
  ['{showprice: $A} {showprice: $A currency="EUR" region="de_DE"}', {A: -1234.5}, '-$1,234.50 -1.234,50\u00A0€'],
  ['{showprice: $A currency=$C region=$R}', {A: 1234.5, C: 'GBP', R: 'GB'}, '£1,234.50'],
  ['{showdate: $D "d j m n y Y H G h g a i s v e"}', {D: at}, '01 1 07 7 26 2026 22 22 10 10 pm 30 09 045 UTC'],
  ['{showdate: $D "d. g:i a e" timezone=$Z}', {D: at, Z: 'Europe/Paris'}, '02. 12:30 am Europe/Paris'],
  ['{showdate: $D timezone="US/Eastern"}', {D: '2026-03-05'}, '2026/03/05'],
  [
    '{showdate: $A "d H"} {showdate: $B "d H"}',
    {A: '2026-03-05 14:07:09', B: '2026-03-05T23:30:00-05:00'},
    '05 14 06 04'
  ],
  ['{showdate: $D}', {D: '05.03.2026'}, '2026/03/05', {dateInputFormat: 'dd.MM.yyyy'}],
  ['{showdate: $D "d H"}', {D: '05/03/2026 23:30 -05:00'}, '06 04', {dateInputFormat: 'dd/MM/yyyy HH:mm XXX'}],
  ['{showdate: $D}', {D: 'soon'}, 'soon'],
  ['{showdate: $D}', {D: ' 2026-03-05 '}, '2026/03/05'],
  ['{if contains: $A "ΠΡΟΣ" insensitive: and begins-with: $A "προς" insensitive:}a{end}', {A: 'ΠΡΟΣΦΟΡΑ'}, 'a'],
  [
    '{showurl: "id"}https://a.example/?a&amp;b{showurl}',
    {},
    'https://t.example/?id=id&to=https%3A%2F%2Fa.example%2F%3Fa%26b'
  ],
  ['{showphone: $A "de"} {showphone: $B "DE"}', {A: '030 / 901820', B: 'ask us'}, '+4930901820 ask us'],
  [
    '{if empty: $A}a{end}{if empty: $B}b{end}{if empty: $C}c{end}{if empty: $D}d{end}',
    {A: 0, B: 'false', C: '', D: null},
    'cd'
  ],
  ['{if variable: $A == "1234"}a{end}{if variable: $A == 1234}b{end}', {A: '01234'}, 'b'],
  [
    '{if variable: $A == "true"}a{end}{if variable: $B == "x"}b{end}{if variable: $C != ""}c{end}',
    {A: true, B: 5},
    'ac'
  ],
  ['{if variable: $A == $B}a{end}{if variable: $A > "2026-01"}b{end}', {A: '2026-03', B: '2026-03'}, 'ab'],
  [
    '{if smaller-than: $A 5}a{end}{if smaller-than: $B 5}b{end}{if equals-number: $C "19,99"}c{end}',
    {A: 'x', C: 19.99},
    'c'
  ],
  ['{if ends-with: $A "😀É" insensitive: and not-contains: $B "1"}a{else}b{end}', {A: 'x😀é', B: 210}, 'b'],
  ['{if list-equals: $L.K "123" and list-not-contains: $L.K "server"}a{end}', {L: records}, 'a'],
  ['{if list-contains: $L.K regex: "c\\w+" "\\d{3}" insensitive:}a{end}', {L: records}, 'a'],
  ['{if: ($A || $B) && !($N * 2 >= 5)}a{end}', {A: '', B: 'false', N: '2'}, 'a'],
  ['{setvar: $S = 0.2}{for: $I in $L}{setvar: $S = $S + $I.Q}{end}{showvar: $S}', {L: records}, '3.8'],
  [
    '{setvar: $A = $N * 2}{setvar: $B = (5 - $M) / 2}{setvar: $C = 7 / 2}{showvar: $A},{showvar: $B},{showvar: $C}',
    {N: 2.5},
    '5,,3.5'
  ],
  [
    '{setvar: $A count=$L.K}{setvar: $B count=$U.L}{setvar: $C count=$M}{showvar: $A}{showvar: $B}{showvar: $C}',
    {L: records, U: {L: [1]}},
    '210'
  ],
  ['{setvar: $U.A = "{{ x }}" + $N}{showvar: $U.A}{showvar: $U.B}', {U: {B: '!'}, N: 1}, '{{ x }}1!'],
  [
    '{for: $I in $L}{setvar: $I.K = "x"}{showvar: $I.K}{end}{for: $I in $L break-at=$N}{showvar: $I.K}{end}',
    {L: records, N: 1},
    'xxxCloud Server'
  ],
  [
    '{for: $I in $L}{for: $J in $L}{if: $J == 2}{break}{end}{showvar: $J}{end};{end}{showvar: $I}',
    {L: [1, 2, 3], I: 'i'},
    '1;1;1;i'
  ],
  ['Hi{if: $A}{if: $B}{else}{end}x\n{end}\nBye {if: $A}{else}(a){end}', {}, 'Hi\nBye (a)'],
  ['a{if: $A} {end}b{if: $A}!{end}\nc', {A: 1}, 'a b!\nc'],
  ['$A #if ## *# \\$ {%- {# {{ \\{end\\} #{showvar: $A}@', {A: 1}, '$A #if ## *# \\$ {%- {# {{ {end} #1@'],
  [
    '{showurl: "id" "a b=&"}{showvar: $U}{showurl}',
    {U: 'https://a.example/?x#y'},
    'https://t.example/?id=id&to=https%3A%2F%2Fa.example%2F%3Fx%26a%2Bb%3D%2526%23y'
  ],
  ['{showurl: "id"}{showvar: $U}{showurl}', {U: 'MAILTO:a@a.example'}, 'MAILTO:a@a.example'],
  [
    '{showsnippet: $note}|{showsnippet: $legal namespace="shop" urlencode:}',
    {},
    'a<br/><b>$x #if {{ y }}|Ltd.+%26+Co',
    {escape: 'html'}
  ],
  [
    '{shownumber: $A} {shownumber: $B} {if: $C > 1234567}>{end}',
    {A: '-9.876,5', B: '9,876.50', C: '1,234,567.50'},
    '-9876.50 9876.50 >'
  ],
  ['{shownumber: $A} {shownumber: $B}', {A: 600000000.005, B: 87654321.005}, '600000000.01 87654321.01'],
  ['{if: $A == 1}a{elseif: $A > 1}b{end} a{#b {%c {', {A: 2}, 'b a{#b {%c {'],
  ...[
    ['{if: $A - $B < 20}short{elseif: $A - $B == 20}even{end}', {A: 32.05, B: 12.05}, 'even'],
    ['{setvar: $S = $A - $B}{showvar: $S}', {A: 999999999.9999, B: 999999999.9}, '0.0999'],
    ['{setvar: $S = $A * $B}{showvar: $S}', {A: 987654321.99, B: 1.19}, '1175308643.1681'],
    ['{setvar: $S = ($A - $B) * ($A + $B)}{showvar: $S}', {A: 1234.5678, B: 1234.5677}, '0.24691355'],
    ['{setvar: $S = $A * $A}{showvar: $S}', {A: -0.0001}, '0.00000001'],
    ['{setvar: $S = ($A / 3 + 1 / 3) * 3}{showvar: $S}', {A: 1}, '2'],
    ['{setvar: $S = 0}{for: $I in $L}{setvar: $S = $S + $I}{end}{showvar: $S}', {L: [7e8, 0.1, 0.2, -7e8]}, '0.3'],
    ['{if: $A + $B - 3.3}rest{else}none{end}{if: 1.1 + 2.2 - 3.3}!{end}', {A: 1.1, B: 2.2}, 'none'],
    ['{setvar: $S = $A * $B}{showvar: $S}{if: $S == 0}={end}{if: $C >= 0}={end}', {A: -2.5, B: 0, C: '-0.0'}, '0=='],
    ['{setvar: $S = $A / $B + 1}[{showvar: $S}]{if: $A + $N == $N}={end}', {A: 1, B: 0}, '[]'],
    ['{showvar: $A} {setvar: $T = "#" + $B}{showvar: $T}', {A: -0.0000002, B: 45000000.25}, '-0.0000002 #45000000.25'],
    ['{if variable: $A == "0.00002"}={end}{if ends-with: $B "0.25"}.{end}', {A: 0.00002, B: 45000000.25}, '=.']
  ].map((meaning) => [...meaning, {exact: true}])
].map(([source, data, text, options]) => ({source, data, wanted: text, options: {escape: 'none', ...options}}))
