// Writes the TextMate grammar from the table of commands. With --check it fails where that is out of date.
import {commands, subtypeNames, subtypes} from '../dist/src/language/commands.js'
import {writeOrCheck} from './write-or-check.js'

const signatures = [...Object.values(commands), ...Object.values(subtypes)]
const anyOf = (names) => `(?i:${[...new Set(names)].sort((a, b) => b.length - a.length).join('|')})`
const word = (names) => `(?<![\\w$.-])${anyOf(names)}(?![\\w-])`
const scope = (name) => ({name: `${name}.mailcode`})

const shows = Object.keys(commands).filter((name) => name.startsWith('show'))
const logic = Object.keys(commands).filter((name) => !shows.includes(name))
const subtype = `\\s+${anyOf(subtypeNames)}\\s*:`
const opening = scope('punctuation.section.embedded.begin')
const closing = scope('punctuation.section.embedded.end')

/** A command that is still being typed ends before the next one, an HTML tag or an empty line. */
const commandEnd = '(\\})|(?=\\{|</?[A-Za-z][\\w-]*(?:>|\\s+[\\w-]+=))|^(?=\\s*$)'

function command(names, nameScope) {
  return {
    ...scope('meta.embedded.command'),
    // A script's `{end: 5}` or `{if (a)…}` is no command.
    begin: `(\\{)\\s*(${anyOf(names)})(?=\\s*(?:\\}|:(?!\\s*[\\d'\\[{])|$)|${subtype}|(?<=[iI][fF])\\s*:)`,
    beginCaptures: {1: opening, 2: scope(nameScope)},
    end: commandEnd,
    endCaptures: {1: closing},
    patterns: [{include: '#arguments'}]
  }
}

const repository = {
  escape: {...scope('constant.character.escape'), match: '\\\\[{}]'},
  braces: {begin: '\\{', end: '\\}', patterns: [{include: '#braces'}]},
  comment: {
    ...scope('comment.block'),
    begin: '\\{\\s*(?i:comment)\\s*(?=[:}])',
    end: '\\}|^(?=\\s*$)',
    patterns: [{match: '\\\\[{}]| "[^"<{]*"'}, {include: '#braces'}]
  },
  // Nothing between the two tags of a `code` block is a command.
  code: {
    ...scope('meta.embedded.command'),
    contentName: 'string.unquoted.code.mailcode',
    begin: '(\\{)\\s*((?i:code))\\s*:\\s*("[^"]*")\\s*(\\})',
    beginCaptures: {1: opening, 2: scope('keyword.control'), 3: scope('string.quoted.double'), 4: closing},
    end: '(\\{)\\s*((?i:code))\\s*(\\})',
    endCaptures: {1: opening, 2: scope('keyword.control'), 3: closing}
  },
  show: command(shows, 'support.function'),
  logic: command(logic, 'keyword.control'),
  arguments: {
    patterns: [
      {
        ...scope('string.quoted.double'),
        begin: '"',
        end: '"|^(?=\\s*$)',
        patterns: [{...scope('constant.character.escape'), match: '\\\\["{}]'}]
      },
      {...scope('string.quoted.double'), match: '&quot;.*?&quot;|[“„][^“”]*[“”]'},
      {...scope('variable.other'), match: '\\$\\s*[A-Za-z]\\w*(?:\\s*\\.\\s*[A-Za-z]\\w*)*'},
      {...scope('keyword.control.condition'), match: `${word(subtypeNames)}(?=\\s*:)`},
      {...scope('keyword.operator.word'), match: word(['and', 'or', 'not', 'in'])},
      {
        ...scope('entity.other.attribute-name'),
        match: word(signatures.flatMap(({flags = [], parameters = []}) => [...flags, ...new Map(parameters).keys()]))
      },
      {...scope('constant.language'), match: '\\b(?:true|false)\\b'},
      {...scope('constant.numeric'), match: '\\b\\d+(?:[.,]\\d+)?\\b'},
      {...scope('keyword.operator'), match: '&(?:lt|gt|amp);|[=!<>]=?|&&|\\|\\||[-+*/%]'}
    ]
  }
}

// In a `<style>` element a command does not run.
const outside = '- (meta.embedded.block.html source.css) - meta.embedded.command.mailcode - comment.block.mailcode'
const grammar = {
  name: 'Mailcode',
  scopeName: 'mailcode.injection',
  injectionSelector: ['text.html', 'text.mjml', 'text.plain'].map((host) => `L:${host} ${outside}`).join(', '),
  patterns: ['escape', 'comment', 'code', 'show', 'logic'].map((name) => ({include: `#${name}`})),
  repository
}

writeOrCheck('generated/mailcode.tmLanguage.json', `${JSON.stringify(grammar, undefined, 2)}\n`)
