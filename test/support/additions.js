const html = {escape: 'html'}
const trim = {trimLines: true}
const jsonLd = (text) => `<script type="application/ld+json">{"a":"${text}"}</script>`
const hazards = "$A ${B} #end ## #* {{ 1 }} {% x %} {# ' \\ $"

/** `default=`, `linebreaks:` and `trimLines`: a template, its data, the text from every back end, and options. */
export const additions = [
  ['{showvar: $A default="a"}{showvar: $B default="b"}{showvar: $C.D default="c"}', {A: '', B: null}, 'abc'],
  [
    '{showvar: $A default="a"}|{showvar: $B default="b"}|{showvar: $C default="c"}',
    {A: 0, B: false, C: ' '},
    '0|false| '
  ],
  ['{shownumber: $A default="1.5"} {shownumber: $B default="-"} {showprice: $A default="$0"}', {B: 0}, '1.5 0.00 $0'],
  ['{showdate: $A default="2026-01-02"} {showdate: $B default="-"}', {B: '2026-01-02'}, '2026-01-02 2026/01/02'],
  ['{showvar: $A default="<&>"} {showvar: $A raw: default="<&>"}', {}, '&lt;&amp;&gt; <&>', html],
  [
    'https://a.example/{showvar: $A default="a b"}?q={showvar: $A default="a &"}',
    {},
    'https://a.example/a%20b?q=a+%26'
  ],
  [
    '{showurl: no-tracking:}{showvar: $A default="https://a.example/?a&b#c"}{showurl}',
    {},
    'https://a.example/?a&amp;b#c',
    html
  ],
  [jsonLd('{showvar: $A default="<\\""}'), {}, jsonLd('\\u003C\\"'), html],
  ['{showvar: $A default="a\r\n\nb"}', {}, 'a b', {escape: 'header'}],
  ['{showvar: $A default="<\n\n>" linebreaks:}', {}, '&lt;<br/><br/>&gt;', html],
  [`{showvar: $A default="${hazards}"}`, {}, hazards],
  [`{showvar: $A default="${hazards}"}`, {}, hazards, {rawText: true}],
  ['${showvar: $A default="a\\b"}#{showvar: $A default="(b)"}(c)', {}, '$a\\b#(b)(c)'],
  ...[
    [{}, 'a\n  \n   \n\nb\n\n \n'],
    [{A: 'x'}, 'a\n  x\n  x\nx\n']
  ].map(([data, text]) => [
    'a\n  {showvar: $A default=""}\n  {showvar: $A default=" "}\n{showvar: $A default="\nb\n\n "}\n',
    data,
    text
  ]),
  ['{for: $I in $L}{showvar: $I default=" "}\n{end}', {L: ['a', '', 'b']}, 'a\n \nb\n'],

  ['{showvar: $A linebreaks:}', {A: '\n<a\r\n\r\rb\n\r'}, '<br/>&lt;a<br/><br/><br/>b<br/><br/>', html],
  ['{showvar: $A linebreaks: raw:}', {A: '<b> + %0A %2B \\n ü😀\u2028\n'}, '<b> + %0A %2B \\n ü😀\u2028<br/>', html],
  ['[{showvar: $A linebreaks:}{showvar: $B linebreaks:}{showvar: $C linebreaks:}]', {B: 0, C: false}, '[0false]'],
  ['[{showvar: $A linebreaks:}{showvar: $B linebreaks:}]', {B: 1.5}, '[1.5]', html],
  ['{showvar: $A linebreaks: urldecode:}', {A: 'a%0Ab'}, 'a<br/>b'],
  ['{showvar: $A linebreaks:}', {A: '{{ 1 }}\n$B'}, '{{ 1 }}<br/>$B', {exact: true}],
  ['https://a.example/?q={showvar: $A linebreaks:}', {A: 'a\nb'}, 'https://a.example/?q=a%0Ab'],
  [jsonLd('{showvar: $A linebreaks:}'), {A: 'a\nb'}, jsonLd('a\\u000Ab'), html],
  ['{showvar: $A linebreaks:}', {A: 'a\r\nb'}, 'a b', {escape: 'header'}],

  ...['\n', '\r\n', '\r'].map((end) => [
    ' {if: $A}\n\n  a\n \t{elseif: $B} \nb\n{else}\nc\n {end}\n\nd\n  {comment: x} '.replaceAll('\n', end),
    {A: 1},
    '\n  a\n\nd\n'.replaceAll('\n', end),
    trim
  ]),
  [
    '{setvar: $N = 1} {for: $I\n  in $L} {if: $I > $N}\n  {break}\n{end}\n  {showvar: $I}\n{end}\n',
    {L: [0, 1, 2]},
    '  0\n  1\n',
    trim
  ],
  ['a\n  {if: $A}b{end}\n  {if: $B}c{end}\n{if: $A}d\n{end}e\n', {A: 1}, 'a\n  b\n  \nd\ne\n', trim],
  ['{if: $A}\n \n{end}\n{if: $A}\\{{end}\n{if: $A}{showvar: $B}{end}\n', {A: 1, B: ''}, ' \n{\n\n', trim],
  ['{mono}\n{if: $A}\na\n{end}\n{end}\n', {A: 1}, '\na\n\n', trim],
  ['a\n  {include: "b"}\n  {include: "b"}\nc', {A: 1}, 'a\nb\nb\nc', {...trim, includes: {b: '{if: $A}\nb\n{end}\n'}}]
].map(([source, data, wanted, options]) => ({source, data, wanted, options: {escape: 'none', ...options}}))
