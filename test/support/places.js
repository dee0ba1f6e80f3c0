const html = {escape: 'html', exact: true}
const exact = {exact: true}
const header = {escape: 'header'}
const ld = (body) => `<script type="application/ld+json">${body}</script>`
const V = "a b+c/é's&"

/** Where a value stands: a template, the value of `$V`, the text that every back end must give, and options. */
export const places = [
  [
    'https://a.example/{showvar: $V}?q={showvar: $V}#{showvar: $V}',
    'a b+',
    'https://a.example/a%20b%2B?q=a+b%2B#a%20b%2B'
  ],
  [
    '<img src=" https://a.example/a b/{showvar: $V}">',
    V,
    '<img src=" https://a.example/a b/a%20b%2Bc%2F%C3%A9%27s%26">',
    html
  ],
  ["<a href='https://a.example/?q={showvar: $V}'>", "it's", "<a href='https://a.example/?q=it%27s'>", {escape: 'html'}],
  [
    '<td style="background:url(https://a.example/{showvar: $V})">',
    'a b',
    '<td style="background:url(https://a.example/a%20b)">'
  ],
  [
    '<!--[if mso]><v:rect href="/x/{showvar: $V urlencode:}"><![endif]-->',
    'a b',
    '<!--[if mso]><v:rect href="/x/a%20b"><![endif]-->'
  ],
  ['https://a.example/?to=https://b.example/{showvar: $V}', 'a b', 'https://a.example/?to=https://b.example/a+b'],
  ['https://a.example/x{if: $V}?a=1{end}{showvar: $V}', 'a b', 'https://a.example/x?a=1a%20b'],
  ['https://a.example/{showencoded: "a b" urlencode:}', '', 'https://a.example/a%20b'],
  ['https://a.example/{shownumber: $V "1 000"}', 1234, 'https://a.example/1%20234'],
  ['<a href="https://a.example{showvar: $V raw:}">', '/a?b=1&c', '<a href="https://a.example/a?b=1&c">', html],
  ['<a href="{showvar: $V}">', 'https://a.example/?a=1&b', '<a href="https://a.example/?a=1&amp;b">', html],
  [
    '<a href="mailto:{showvar: $V}?subject={showvar: $V urlencode:}">',
    'a+b c',
    '<a href="mailto:a+b c?subject=a%2Bb%20c">',
    html
  ],
  ['{showvar: $V}/{showvar: $V urlencode:}?q={showvar: $V urlencode:}', 'a b', 'a b/a%20b?q=a+b'],
  ['{showurl: "s=a b"}mailto:x+y@a.example{showurl}', '', 'mailto:x+y@a.example?s=a%20b'],
  [
    '{showurl: no-tracking: "1=a b*"}{showvar: $V}{showurl}',
    'MAILTO:x+y@a.example',
    'MAILTO:x+y@a.example?1=a%20b*',
    exact
  ],
  ['{showurl: no-tracking: "s=a b"}{showvar: $V}{showurl}', 'https://a.example', 'https://a.example?s=a+b', exact],
  ['<p>{showvar: $V raw:}</p>', '<b>{{ 1 }}</b>', '<p><b>{{ 1 }}</b></p>', {escape: 'html'}],
  [
    ld('{"a": "{showvar: $V}"}') + '{showvar: $V}',
    '"\\+%2B<\n\u0001{{ 1 }}',
    ld('{"a": "\\"\\\\+%2B\\u003C\\u000A\\u0001{{ 1 }}"}') + '&quot;\\+%2B&lt;\n\u0001{{ 1 }}',
    html
  ],
  [ld('["{showvar: $V}"]'), '{{ 1 }}&', ld('["{{ 1 }}&"]'), {escape: 'html'}],
  [ld('["https://a.example/?q={showvar: $V}"]'), 'a "', ld('["https://a.example/?q=a+%22"]'), html],
  [ld('["{showurl: no-tracking: "b=2"}{showvar: $V}{showurl}"]'), '/?a="', ld('["/?a=\\"&b=2"]'), html],
  [ld('["{showencoded: "%22" urldecode:}"]'), '', ld('["\\""]'), html],
  ['[{showvar: $V}]', '\r\na+b %0A\t\u0085\u2028c{{ 1 }}\u007F\n', '[ a+b %0A c{{ 1 }} ]', header],
  ['[{showvar: $V}{showvar: $W}]', 1.5, '[1.5]', header],
  ['{showsnippet: $note}', '', 'a <b>$x #if {{ y }}', header],
  ['{showurl: no-tracking:}{showvar: $V}{showurl}', 'a\nb', 'a b', header],
  ['{shownumber: $V}', 'x\n{{ 1 }}', 'x {{ 1 }}', header]
].map(([source, value, wanted, options]) => ({source, data: {V: value}, wanted, options: {escape: 'none', ...options}}))
