// The reference of options, from the types that declare them and from the command line's help.
import ts from 'typescript'
import {camelCase} from '../../dist/src/language/names.js'
import {code, listFlags, table} from './tables.js'

/** What takes options, with the type that it takes. */
const takers = {
  '`parse`': ['options/types', 'ParseOptions'],
  '`format`': ['options/types', 'ParseOptions'],
  '`preprocess`': ['options/types', 'IncludeOptions'],
  '`listVariables`': ['api/functions', 'ListVariablesOptions'],
  '`check`': ['api/functions', 'CheckOptions'],
  '`compile`': ['targets/index', 'CompileOptions'],
  '`render`': ['render/context', 'RenderOptions'],
  '`safeguard`': ['transforms/safeguard/index', 'SafeguardOptions'],
  '`restore`': ['transforms/safeguard/types', 'RestoreOptions'],
  '`highlight`': ['transforms/highlight/index', 'HighlightOptions'],
  '`stylesheet`': ['transforms/highlight/styles', 'StylesheetOptions'],
  '`mailcodeMarkVariables`': ['transforms/highlight/mark', 'MarkOptions'],
  projects: ['project/types', 'ProjectOptions'],
  bundlers: ['bundlers/options', 'BundlerOptions'],
  'a compiled module': ['runtime/options', 'SendOptions']
}

/** The page's sections, with the types whose own options each lists. */
const sections = {
  'The text of a mail': ['MailOptions'],
  Targets: ['CompileOptions', 'CheckOptions', 'TargetOptions'],
  'Data and sending': ['SchemaOptions', 'RenderOptions', 'SendOptions'],
  'Files, messages and limits': ['IncludeOptions', 'ParseOptions', 'ListVariablesOptions'],
  'Projects and bundlers': ['ProjectOptions', 'BundlerOptions'],
  'The safeguard and highlighting': [
    'SafeguardOptions',
    'RestoreOptions',
    'HighlightOptions',
    'MarkOptions',
    'StylesheetOptions'
  ]
}

/** Each declaration of an option, with all that takes it. */
function findDeclarations() {
  const pathOf = (module) => `dist/src/${module}.d.ts`
  const program = ts.createProgram(
    Object.values(takers).map(([module]) => pathOf(module)),
    {module: ts.ModuleKind.NodeNext, strict: true, types: []}
  )
  const checker = program.getTypeChecker()
  const found = new Map()
  for (const [taker, [module, typeName]] of Object.entries(takers)) {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(module))))
    for (const property of checker
      .getDeclaredTypeOfSymbol(exported.find(({name}) => name === typeName))
      .getProperties()) {
      const [declaration] = property.declarations
      if (!found.has(declaration)) {
        found.set(declaration, {
          name: property.name,
          owner: declaration.parent.name.text,
          isSwitch: /^boolean\b/.test(declaration.type.getText()),
          comment: ts.displayPartsToString(property.getDocumentationComment(checker)).replace(/\s+/g, ' '),
          page: /@see (\S+)/.exec(declaration.getFullText())?.[1],
          takers: []
        })
      }
      found.get(declaration).takers.push(taker)
    }
  }
  return [...found.values()]
}

function rowOf([first, ...others], flag) {
  const {name, comment, page, isSwitch} = first
  if (!comment) throw new Error(`The option ${name} has no comment`)
  const [meaning, fallback = isSwitch ? '`false`' : 'none'] = comment
    .replace(/( Default: .*)\.$/, '$1')
    .split(' Default: ')
  const where = new Set([first, ...others].flatMap((declaration) => declaration.takers))
  if (where.has('projects')) where.delete('bundlers')
  return [
    page ? `[${code(name)}](${page})` : code(name),
    meaning,
    fallback,
    where.has('`parse`') ? 'all' : [...where].join(', '),
    flag ? `${code(flag.usage)} for ${flag.users}` : ''
  ]
}

export function optionTables() {
  const declarations = findDeclarations()
  const unlisted = declarations.find(({owner}) => !Object.values(sections).flat().includes(owner))
  if (unlisted) throw new Error(`Give ${unlisted.owner} a section in scripts/docs/options.js`)
  const flags = new Map(listFlags().map((flag) => [flag.name === 'rule' ? 'rules' : camelCase(flag.name), flag]))
  const listed = new Set()

  const parts = Object.entries(sections).map(([title, owners]) => {
    const own = owners.flatMap((owner) => declarations.filter((declaration) => declaration.owner === owner))
    const rows = own.flatMap((declaration) => {
      const {name} = declaration
      if (listed.has(name)) return []
      listed.add(name)
      return [rowOf([declaration, ...declarations.filter((other) => other.name === name)], flags.get(name))]
    })
    return `## ${title}\n\n${table(['Option', 'Meaning', 'Default', 'Applies to', 'Flag'], rows)}`
  })
  const alone = [...flags]
    .filter(([name]) => !listed.has(name))
    .map(([, {usage, text, users}]) => [code(usage), text, users])
  return [
    ...parts,
    `## Other flags\n\nNo function takes these. Of them, the configuration file takes \`reporter\` and \`page\`.\n\n${table(['Flag', 'Meaning', 'Commands'], alone)}`
  ].join('\n\n')
}
