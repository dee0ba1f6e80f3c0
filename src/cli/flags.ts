export interface FlagInfo {
  /** What the help calls the value; a flag without one is a switch. */
  value?: string
  short?: string
  multiple?: boolean
  help: string
}

/** Each flag is an option of the API and the configuration file, in kebab case, or belongs to the command line alone. */
export const flags = {
  target: {value: 'NAME', short: 't', help: 'velocity, hubl, liquid or javascript'},
  'out-dir': {value: 'DIR', short: 'o', help: 'Write the results into this folder'},
  watch: {help: 'Build again whenever a file changes'},
  write: {help: 'Overwrite the sources'},
  check: {help: 'Write nothing, and fail where a file is not in normal form'},
  json: {help: 'Print JSON'},
  data: {value: 'FILE', short: 'd', help: 'A recipient as JSON; render also takes JSON Lines, and merge CSV too'},
  port: {value: 'N', help: 'Default: 4470; 0 takes any free port'},
  stdio: {help: 'Talk to the editor on standard input and output, which is the default'},
  page: {help: 'Write a whole page, with the stylesheet'},
  theme: {value: 'NAME', help: 'light (default) or dark, for --page'},
  source: {help: "Show the template's source instead of the document"},
  'mark-variables': {help: 'Also mark the commands that show a variable'},
  'exclude-tags': {value: 'LIST', help: 'Tags that get no markup, with commas between them'},
  escape: {value: 'MODE', help: 'How values are escaped: html, header (for a subject) or none'},
  preprocess: {help: 'Turn mono into HTML instead of dropping it'},
  'date-format': {value: 'FORMAT', help: 'For showdate without a format. Default: Y/m/d'},
  'date-input-format': {
    value: 'PATTERN',
    help: 'How the data spells dates, as a Java pattern, epoch-milliseconds or epoch-seconds'
  },
  timezone: {value: 'ZONE', help: 'For showdate without a zone. Default: UTC'},
  locale: {value: 'CODE', help: 'The language of the names of months and days. Default: en'},
  'trim-lines': {help: 'Leave out the lines that hold only logic commands'},
  'decrypt-key': {value: 'NAME', help: 'The key that decrypt="" stands for'},
  currency: {value: 'CODE', help: 'The currency of prices, and so their symbol. Default: USD'},
  'currency-symbol': {value: 'TEXT', help: 'Another symbol than that of --currency'},
  region: {value: 'REGION', help: 'For showprice without a region. Default: US'},
  'price-format': {value: 'SAMPLE', help: 'Separators for all prices, such as 1.000,00'},
  'tracking-url': {value: 'URL', help: 'The address of a tracked link, with {url} and {id}'},
  snippets: {value: 'FILE', help: 'A JSON file with the texts for showsnippet'},
  schema: {value: 'FILE', help: 'A JSON Schema of the data, to check the variables against'},
  rename: {
    value: 'FROM=TO',
    multiple: true,
    help: "The target's name for a variable: A.B=contact.b or 'A=${first_name}'"
  },
  'raw-text': {help: 'Do not escape text that the target would run'},
  unsupported: {value: 'MODE', help: 'error (default) or warn, for what the target cannot do'},
  exact: {help: 'A longer template, whose mail equals the preview byte for byte'},
  strict: {help: 'Fail on a missing variable or an unfit value'},
  now: {value: 'DATE', help: 'The time of sending, in ISO 8601. Default: the clock'},
  limits: {value: 'NAME=N', multiple: true, help: 'templateSize, depth, messages, outputSize or loopTurns'},
  rule: {value: 'ID=LEVEL', multiple: true, help: 'Set a warning or a note to off, note, warning or error'},
  reporter: {value: 'NAME', help: 'text (default), json or github'},
  frail: {help: 'Fail on warnings too, but never on notes'},
  config: {value: 'FILE', help: 'Default: the nearest mailcode.config.json or .js'},
  'no-config': {help: 'Use no configuration file'},
  help: {short: 'h', help: 'Show this help'}
} satisfies Record<string, FlagInfo>

export type FlagName = keyof typeof flags

export interface CommandInfo {
  summary: string
  operands: string
  flags: readonly FlagName[]
  examples: readonly string[]
}

const common = ['limits', 'rule', 'reporter', 'frail', 'config', 'no-config', 'help'] as const
const mail = [
  'escape',
  'preprocess',
  'date-format',
  'date-input-format',
  'timezone',
  'locale',
  'trim-lines',
  'decrypt-key',
  'currency',
  'currency-symbol',
  'region',
  'price-format',
  'tracking-url',
  'snippets'
] as const
const target = [...mail, 'schema', 'rename', 'raw-text', 'unsupported', 'exact'] as const
const many = '[FILE | FOLDER | GLOB | -]...'

export const commands = {
  init: {
    summary: 'Write a small project to start from',
    operands: '[FOLDER]',
    flags: ['help'],
    examples: ['init', 'init emails']
  },
  build: {
    summary: "Build a project's mails for its targets",
    operands: '',
    flags: ['watch', 'target', 'out-dir', 'schema', ...common],
    examples: ['build --frail', 'build --watch']
  },
  merge: {
    summary: 'Make the finished mail for each recipient',
    operands: 'MAIL',
    flags: ['data', 'out-dir', 'strict', 'now', 'date-input-format', ...common],
    examples: ['merge order --data customers.csv', 'merge mails/order.md --data orders.jsonl --out-dir outbox']
  },
  check: {
    summary: 'Report every problem of the templates',
    operands: many,
    flags: ['target', 'data', ...target, ...common],
    examples: ['check emails', 'check "emails/**/*.html" --target liquid --reporter github --frail']
  },
  compile: {
    summary: 'Compile for Velocity, HubL, Liquid or JavaScript',
    operands: many,
    flags: ['target', 'out-dir', ...target, ...common],
    examples: ['compile order.html --target velocity', 'compile emails --target hubl --out-dir build']
  },
  render: {
    summary: 'Show the mail that a recipient gets',
    operands: '[FILE | -]',
    flags: ['data', 'out-dir', 'strict', 'now', ...mail, ...common],
    examples: ['render order.html --data ann.json', 'render order.html --data recipients.jsonl --out-dir mails']
  },
  format: {
    summary: 'Bring commands into normal form',
    operands: many,
    flags: ['write', 'check', 'out-dir', ...common],
    examples: ['format emails --write', 'format emails --check']
  },
  variables: {
    summary: 'List each use of a variable, with its role',
    operands: many,
    flags: ['json', ...common],
    examples: ['variables order.html --json']
  },
  preprocess: {
    summary: 'Turn mono into HTML',
    operands: many,
    flags: ['out-dir', ...common],
    examples: ['preprocess order.html']
  },
  highlight: {
    summary: 'Write HTML with the commands highlighted',
    operands: many,
    flags: ['page', 'theme', 'source', 'mark-variables', 'exclude-tags', 'out-dir', ...common],
    examples: ['highlight order.html --page > review.html']
  },
  explain: {
    summary: "Explain a message's rule, with examples",
    operands: '[RULE]...',
    flags: ['help'],
    examples: ['explain unknown-variable', 'explain']
  },
  playground: {
    summary: "Preview a project's mails, or edit one template, in the browser",
    operands: '[FILE]',
    flags: ['data', 'port', 'config', 'no-config', 'help'],
    examples: ['playground order.html --data ann.json']
  },
  lsp: {
    summary: 'Run the language server for an editor',
    operands: '',
    flags: ['stdio', 'help'],
    examples: ['lsp --stdio']
  }
} satisfies Record<string, CommandInfo>

export type CommandName = keyof typeof commands
