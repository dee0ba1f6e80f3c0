const repeat =
  (piece, end = '', start = '') =>
  (count) =>
    start + piece.repeat(count) + end

/** Inputs on which a careless parser or tool takes quadratic time, by how often their piece repeats. */
export const awkward = {
  'unclosed commands': repeat('{showvar: $A '),
  'unclosed comments': repeat('{comment: "a {b '),
  'unclosed quotes': repeat('{showvar: "'),
  'quotes that pair up wrongly': repeat('{showvar: "“" “"“'),
  'unclosed code blocks': repeat('{code: "HubL"}'),
  'opening braces': repeat('{'),
  'braces and spaces': repeat('{ '),
  'one brace, then spaces': repeat(' ', 'x y z', '{showvar'),
  'braces and tags': repeat('{<b>'),
  'names with words': repeat('{else if a b '),
  'invisible characters': repeat('\u200B', 'x', '{showvar'),
  'closing braces': repeat('}'),
  'escaped braces': repeat('\\{'),
  backslashes: repeat('\\', 'x{showvar: $A}'),
  'unclosed style tags': repeat('<style ', '{showvar: $A}'),
  'open style tags': repeat('<style>{a', '{showvar: $A}'),
  'commands that start in a style': repeat('{showvar: "', '</style>', '<style>'),
  'open elements': repeat('<div></p>', '{showvar: $A}'),
  'open HTML comments': repeat('<!--', '{showvar: $A}'),
  'one long line': repeat('a{showvar: $A}'),
  'one long URL': repeat('a/{showvar: $A}', '', 'https://example.org/'),
  'one long word': repeat('#$a', '{showvar: $A}'),
  'long white space': repeat(' ', 'x{showurl}', '{showurl: no-tracking:}a'),
  digits: repeat('9990000000001', '{showvar: $A}'),
  'a long elseif chain': repeat('{elseif empty: $B}b', '{end}', '{if empty: $A}a'),
  'a long or chain': repeat(' or contains: $B "b"', '}a{end}', '{if empty: $A'),
  'a long sum': repeat(' + $B', '}', '{setvar: $A = 1'),
  'a long freeform condition': repeat('a <b ', '}a{end}', '{if: '),
  'many terms': repeat(' "b"', '}a{end}', '{if contains: $A'),
  'many bare words': repeat(' b', '}', '{showvar: $A'),
  'many breaks': repeat('{if empty: $A}{break}{end}', '{end}', '{for: $I in: $L}'),
  'many variables set': (count) =>
    Array.from({length: count}, (_, index) => `{setvar: $A${index}.B = $A${index}.C}`).join(''),
  'many comments': repeat('a{comment: b}'),
  'deep blocks': repeat('{if empty: $A}'),
  'deep parentheses': repeat('(', '}{end}', '{if: ')
}
