const L = [
  {N: 'a', L: [1, 2]},
  {N: 'b', L: [3]}
]

/** What includes mean: a template, the files that it may include, its data, and the text that every back end must give. */
export const inclusions = [
  ['a{include: "x"}b{include: "x"}', {x: '\uFEFF1\r\n\r\n'}, {}, 'a1\r\nb1\r\n'],
  ['https://a.example/?q={include: "x"}', {x: '{showvar: $V}\n'}, {V: 'a b'}, 'https://a.example/?q=a+b'],
  [
    '{include: "x" $A="<\\{\\{ 1 \\}\\} & $B>" $B=1.50 $C="20px"}{showvar: $A}',
    {x: '{showvar: $A}|{shownumber: $B "1000.0"}|{showvar: $B}|{showvar: $C}|{if: $B > 1}y{end}'},
    {A: 'outer'},
    '&lt;{{ 1 }} &amp; $B&gt;|1.5|1.5|20px|youter'
  ],
  // The parameters are read before any of them is bound.
  ['{include: "x" $A=$B $B=$A}', {x: '{showvar: $A}{showvar: $B}'}, {A: 1, B: 2}, '21'],
  ['{include: "x" $A=$ABSENT}', {x: '[{showvar: $A}]'}, {A: 'outer'}, '[]'],
  [
    '{for: $I in: $L}{include: "x" $ROW=$I}{end}',
    {x: '{for: $I in: $ROW.L}{showvar: $ROW.N}{showvar: $I}{end}'},
    {L},
    'a1a2b3'
  ],
  ['{include: "x" $I="p q"}', {x: '{showvar: $I}{for: $I in: $L}{showvar: $I.N}{end}{showvar: $I}'}, {L}, 'p qabp q'],
  ['{for: $I in: $L}{include: "x"}{end}', {x: '{showvar: $I.N}{break}'}, {L}, 'a'],
  ['{include: "x" $A=$B}{showvar: $A}{showvar: $B}', {x: '{setvar: $A = $A + 1}{showvar: $A}'}, {A: 7, B: 1}, '271'],
  ['{include: "x" $A=$B}{showvar: $B}', {x: '{setvar: $B = 5}{showvar: $A}'}, {B: 1}, '15'],
  ['{for: $I in: $L}{include: "x" $N=0}{end}', {x: '{setvar: $N = $N + 1}{showvar: $N}'}, {L}, '11'],
  [
    '{include: "x" $A="a b" $B="c d"}',
    {
      x: '{include: "y" $A="e f" $C=$A}{showvar: $A}',
      y: '{showvar: $A}/{showvar: $B}/{if: $C != $A}{showvar: $C}{end}/'
    },
    {},
    'e f/c d/a b/a b'
  ],
  ['{include: "x" $A="a b"}{showvar: $A_1}', {x: '{showvar: $A}'}, {A_1: '!'}, 'a b!'],
  [
    '{include: "x" $C="EUR" $N=1}',
    {x: '{showprice: $P currency=$C}{for: $I in: $L break-at=$N}.{end}'},
    {P: 1, L},
    '€1.00.'
  ],
  [
    '{layout: "inner" $T="a b"} \r\n\n{showvar: $T}\n',
    {inner: '{layout: "outer" $T=$U}\n({showvar: $T}{slot})', outer: '{showvar: $T}[{slot}]\n'},
    {T: 't', U: 'u'},
    'u[(a b\nt\n)]\n'
  ],
  ['{include: "card"}!', {card: '{layout: "box"}\nx\n', box: '[{slot}]\n'}, {}, '[x]!']
].map(([source, includes, data, wanted]) => ({source, data, wanted, options: {includes, escape: 'html', exact: true}}))
