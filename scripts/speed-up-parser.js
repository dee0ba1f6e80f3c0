// Makes Peggy's parser faster without changing what it accepts, so that the grammar can be written for its readers.
import peggy from 'peggy'

const ascii = Array.from({length: 128}, (_, code) => code)
const ruleNamed = (grammar, name) => grammar.rules.find((rule) => rule.name === name)

/** A Peggy pass that writes out rules such as `_ = Space?` where they are used, which saves a call. */
export function inlineOptionals(grammar) {
  peggy.compiler.visitor.build({
    rule_ref(node) {
      const {type, expression} = ruleNamed(grammar, node.name).expression
      if (type === 'optional' && expression.type === 'rule_ref')
        Object.assign(node, {type, expression: {...expression}})
    }
  })(grammar)
}

/** Rewrites the source that Peggy generated from a grammar. */
export function speedUp(source, grammar, methods) {
  return hoistRules(guardCalls(compareCodes(dropExpectations(source), grammar), grammar), methods)
}

function replace(source, pattern, replacement) {
  if (source.search(pattern) < 0) throw new Error(`Expected ${pattern} in the generated parser`)
  return source.replace(pattern, replacement)
}

/** The parser refuses no input, so it need not collect what it expected. */
function dropExpectations(source) {
  return [
    /^ *if \(peg\$silentFails === 0\) \{ peg\$fail\(peg\$e\d+\); \}\n/gm,
    /^ *peg\$silentFails(?:\+\+|--);\n/gm,
    /^ *var peg\$e\d+ = .*\n/gm
  ].reduce((rest, pattern) => replace(rest, pattern, ''), source)
}

/** The ranges of character codes that a class lists. */
function rangesOf(parts, ignoreCase) {
  if (ignoreCase) throw new Error('Write both cases in a character class, in place of `i`')
  return parts.map((part) => (Array.isArray(part) ? part : [part, part]).map((end) => end.charCodeAt(0)))
}

/** Tests a character class by its codes, in place of a regular expression. */
function compareCodes(source, {classes}) {
  const tests = classes.map(({value, inverted, ignoreCase}, index) => {
    const listed = rangesOf(value, ignoreCase)
      .map(([low, high]) => (low === high ? `code === ${low}` : `(code >= ${low} && code <= ${high})`))
      .join(' || ')
    // Past the end, the code is NaN.
    return `const peg$inClass${index} = (code) => ${inverted ? `code >= 0 && !(${listed})` : listed};`
  })
  const rest = replace(source, /^ *var peg\$r\d+ = .*\n/gm, '')
  return declare(
    tests,
    replace(rest, /peg\$r(\d+)\.test\(input\.charAt\(/g, (_, index) => `peg$inClass${index}(input.charCodeAt(`)
  )
}

/** Calls a rule only where the next character can start it, so that most alternatives fail at once. */
function guardCalls(source, grammar) {
  const tables = new Map()
  const guarded = replace(source, /(?<== )peg\$parse(\w+)\(\)/g, (call, name) => {
    const {codes, open} = startOf(ruleNamed(grammar, name), grammar)
    if (open || ascii.every((code) => codes.includes(code))) return call
    const row = ascii.map((code) => Number(codes.includes(code))).join('')
    tables.set(name, `const peg$starts${name} = Uint8Array.from('${row}');`)
    // Beyond ASCII the table has no entry, and the rule decides.
    return `peg$starts${name}[input.charCodeAt(peg$currPos)] === 0 ? peg$FAILED : ${call}`
  })
  return declare([...tables.values()], guarded)
}

/** The ASCII codes that an expression can start with. If it is `open`, what follows it can supply the first one too. */
function startOf(node, grammar) {
  switch (node.type) {
    case 'literal': {
      const first = node.value.slice(0, 1)
      const spellings = node.ignoreCase ? [first.toLowerCase(), first.toUpperCase()] : [first]
      return {codes: spellings.map((spelling) => spelling.charCodeAt(0)), open: first === ''}
    }
    case 'class': {
      const ranges = rangesOf(node.parts, node.ignoreCase)
      const isListed = (code) => ranges.some(([low, high]) => code >= low && code <= high)
      return {codes: ascii.filter((code) => isListed(code) !== node.inverted), open: false}
    }
    case 'any':
      return {codes: ascii, open: false}
    // A predicate may change the state of the parse, so it always runs.
    case 'semantic_and':
    case 'semantic_not':
      return {codes: ascii, open: true}
    case 'simple_not':
      return {codes: [], open: true}
    case 'rule_ref':
      return startOf(ruleNamed(grammar, node.name), grammar)
    case 'choice': {
      const starts = node.alternatives.map((alternative) => startOf(alternative, grammar))
      return {codes: starts.flatMap(({codes}) => codes), open: starts.some(({open}) => open)}
    }
    case 'sequence': {
      const codes = []
      for (const element of node.elements) {
        const start = startOf(element, grammar)
        codes.push(...start.codes)
        if (!start.open) return {codes, open: false}
      }
      return {codes, open: true}
    }
    case 'optional':
    case 'zero_or_more':
    case 'repeated':
      return {...startOf(node.expression, grammar), open: true}
    default:
      return startOf(node.expression, grammar)
  }
}

/**
 * Peggy makes every rule and action anew for each parse, as a closure, and V8 optimises those poorly. This makes them
 * plain functions of `options.scanner`, which holds the `source`, the `offset` and the `start` of a match.
 */
function hoistRules(source, methods) {
  const hoisted = []
  const rest = [
    /^ *var peg\$c0 = [^]*?(?=^ *var peg\$currPos = )/m,
    /^ *function peg\$parse\w+\(\) \{[^]*?(?=^ *peg\$result = )/m,
    /^ *var peg\$FAILED = .*\n/m
  ].reduce((left, pattern) => replace(left, pattern, (part) => (hoisted.push(part), '')), source)
  const functions = hoisted
    .join('\n')
    .replace(/var (peg\$f\d+) = function\(/g, 'function $1(')
    .replace(/var (?=peg\$)/g, 'const ')
    .replace(/(peg\$(?:parse\w+|f\d+)\()(\)?)/g, (_, call, end) => `${call}scanner${end || ', '}`)
    .replace(new RegExp(String.raw`(?<![\w.$])(?:${methods.join('|')})\(`, 'g'), 'scanner.$&')
    .replace(/\binput\./g, 'scanner.source.')
    .replaceAll('peg$currPos', 'scanner.offset')
    .replaceAll('peg$savedPos', 'scanner.start')
  const started = replace(
    rest,
    /(?<=peg\$result = peg\$startRuleFunction\()\);/,
    'options.scanner);\n  peg$currPos = options.scanner.offset;'
  )
  return declare([functions], started)
}

/** Puts declarations before the parse function, so that they are made once. */
function declare(lines, source) {
  return replace(source, /^function peg\$parse\(/m, (start) => `${lines.join('\n')}\n${start}`)
}
