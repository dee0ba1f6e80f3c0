const show = (...names) => names.map((name) => `{showvar: $${name}}`).join('|')
const shop = {A: {B: {C: 'c', N: 2, T: 'text', NIL: null, L: [{K: 'x', R: {K: 1}}, {K: 'y'}, {size: 'M'}]}}}
const ownKeys = 'size length first last class Class empty bytes blank list items keys asNumber asBoolean'.split(' ')

/** What long paths mean: a template, its data, the text that every back end must give, and options. */
export const paths = [
  [show('A.B.C', 'A.X.C', 'A.B.NIL.C', 'X.B.C.D', 'A.B.T.C', 'A.B.L.K', 'A.B.N.C'), shop, 'c||||||'],
  ...ownKeys.flatMap((key) => [
    [show(`A.B.${key}`, `A.B.T.${key}`, `A.B.L.${key}`, `A.B.N.${key}`, `A.B.L.${key}.K`), shop, '||||'],
    [show(`A.B.${key}`, `A.${key}.name`), {A: {B: {[key]: 1}, [key]: {name: 2}}}, '1|2']
  ]),
  [
    '{if: $A.B.first == "a" && $A.last.N > 1}y{end}{if begins-with: $A.B.first "a"}z{end}',
    {A: {B: {first: 'a'}, last: {N: 2}}},
    'yz'
  ],
  [show('A.B.Size', 'A.B.List'), {A: {B: {Size: 1, List: 2}}}, '1|2'],
  ['{for: $I in: $A.B.L break-at=$A.B.N}{showvar: $I.K}{showvar: $I.R.K};{end}', shop, 'x1;y;'],
  ['{for: $I in: $A.last.first}{showvar: $I}{end}', {A: {last: {first: [1, 2]}}}, '12'],
  ['{if list-equals: $A.B.L.K "y"}a{end}{if list-equals: $A.X.L.K "y"}b{end}', shop, 'a'],
  ['{if list-equals: $A.B.L.size "M"}a{end}{if list-equals: $A.B.L.size "1"}b{end}', shop, 'a'],
  ...Object.entries({'A.B.L': 3, 'A.B.L.K': 2, 'A.X.L': 0, 'A.B.N.L': 0, 'A.X.L.K': 0, 'A.B.L.size': 1}).map(
    ([name, count]) => [`{setvar: $N count=$${name}}{showvar: $N}`, shop, String(count)]
  ),
  ['{setvar: $U.M = $A.B.L}{setvar: $N count=$U.M}{showvar: $N}', shop, '3'],
  ['{setvar: $X = $A.B.N * 3 + 1}{setvar: $Y = $A.B.T.N * 3 + 1}' + show('X', 'Y'), shop, '7|'],
  ['{setvar: $A.B.C = 1}{setvar: $X.Y.Z.W = 2}' + show('A.B.C', 'A.B.N', 'X.Y.Z.W'), shop, '1|2|2'],
  ['{setvar: $A.B.T.K = 1}{setvar: $A.B.C = $GONE}' + show('A.B.T.K', 'A.B.C'), shop, '1|'],
  ['{setvar: $X.Y = $A.B}{setvar: $X.Y.C = 1}' + show('X.Y.C', 'X.Y.N', 'A.B.C'), shop, '1|2|c'],
  ['{setvar: $X.Y.C = 1}{setvar: $X.Y.size = 1}{setvar: $X.Y = $A.B}' + show('X.Y.C', 'X.Y.size'), shop, 'c|'],
  ['{setvar: $X = $A}{if list-equals: $X.B.L.K "y"}a{end}', shop, 'a'],
  [
    '{for: $I in: $A.B.L}{setvar: $X.Y.N = $I.R.K}{setvar: $I.R.K = 5}{showvar: $I.R.K}{break}{end}' + show('X.Y.N'),
    shop,
    '51'
  ],
  ['{include: "row" $ROW=$A.B}', shop, 'c|2', {includes: {row: show('ROW.C', 'ROW.N')}}]
]
