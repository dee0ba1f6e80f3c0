// Turns the uses that do not fit a type into messages: one for each fault, where the author wrote it.
import {quoteString} from '../language/strings.js'
import {nearest} from '../language/suggest.js'
import type {Report} from '../messages/report.js'
import {code} from '../messages/rule.js'
import type {Authority} from '../messages/schema-rules.js'
import type {Content, Variable} from '../tree/nodes.js'
import {inclusionOf} from '../tree/origins.js'
import {pathOf, rootOf, splitLastKey} from '../tree/query.js'
import type {DataType} from './data-type.js'
import {isSlipOf, mayBeOwn, readinessIn, type OwnNames} from './excuses.js'
import {describeKinds, fitOf, isNumeric, mayBe, mayMatch, valuesOf, type Fit} from './fit.js'
import {eachItem} from './paths.js'
import {findMisspeltTargets, findSetAlike, mayBeUnset} from './set-names.js'
import type {Spellings} from './spellings.js'
import {Suggestions} from './suggestions.js'
import {findUses, type Use} from './uses.js'

export interface Checking {
  root: DataType
  isSample: boolean
  /** The file is there to be included, so a name that the type lacks may be a parameter. */
  isPartial: boolean
  readsNumberDates: boolean
  spellings: Spellings
  report: Report
}

/** Looking for the nearest name is slow, and more messages than these are not shown. */
const mostUnknown = 1000

const isListOfTest = ({role, kind}: Use): boolean => role === 'tested' && kind === 'list'

/** The fits of each written variable, which has several where it may stand for several paths. */
function byVariable(fits: readonly Fit[]): Fit[][] {
  const [lists, others] = [new Map<Variable, Fit[]>(), new Map<Variable, Fit[]>()]
  for (const fit of fits) {
    const groups = isListOfTest(fit.use) ? lists : others
    groups.set(fit.use.variable, [...(groups.get(fit.use.variable) ?? []), fit])
  }
  return [...others.values(), ...lists.values()]
}

export class VariableCheck {
  private readonly optional: Variable[] = []
  private readonly facts: {authority: Authority; level: 'warning' | 'error'}
  private unknownCount = 0

  constructor(private readonly checking: Checking) {
    this.facts = checking.isSample
      ? {authority: 'sample data', level: 'warning'}
      : {authority: 'schema', level: 'error'}
  }

  add(content: readonly Content[], own: OwnNames): void {
    const {root, isSample, isPartial, spellings, report} = this.checking
    const fits = findUses(content).uses.map((use) => fitOf(use, root))
    const isReady = readinessIn(fits)
    // A condition that only a target can read may call its methods, and an included file may have optional parameters.
    const mayBeAbsent = (fit: Fit): boolean =>
      fit.use.test?.operator === 'opaque' || ((isSample || this.mayBeParameter(fit)) && isReady(fit))
    // A step that another command wrote, such as a loop's list, has its message there.
    const isOwnFault = (fit: Fit): boolean =>
      fit.lacks! >= fit.use.inherited &&
      fit.use.path.steps[fit.lacks!] !== eachItem &&
      !(isPartial && fit.lacks === 0) &&
      !mayBeOwn(fit, own)

    const suggestions = new Suggestions(root, fits, own, spellings)
    const isUnset = (fit: Fit): boolean => mayBeUnset(fit, own) && !(isPartial && fit.lacks === 0)
    const setAlike = fits.some(isUnset) ? findSetAlike(content) : undefined
    const unknown = new Set<Variable>()

    for (const group of byVariable(fits)) {
      const {variable} = group[0]!.use
      if (group.some(isUnset) && !setAlike?.has(variable)) this.optional.push(variable)
      const found = group.filter(({lacks}) => lacks === undefined)
      if (found.length > 0) {
        if (!own.filled.has(found[0]!.use.variable.name)) this.checkValue(found)
        continue
      }
      const [deepest] = group.filter(isOwnFault).sort((first, second) => second.lacks! - first.lacks!)
      // The key that a list test looks for has the same fault as its list.
      if (!deepest || isListOfTest(deepest.use)) continue
      if (this.reportUnknown(deepest, suggestions, mayBeAbsent(deepest))) unknown.add(variable)
    }

    // The mail that includes a file may read what that sets, and so may a command that was left out.
    if (isPartial || own.damaged) return
    for (const {name, position, vague, meant} of findMisspeltTargets(content, {root, own, spellings, unknown}))
      report('unread-variable', position, {actual: name, suggestion: vague ? undefined : meant})
  }

  /** A rule gives one note, so that names them all. */
  noteOptional(): void {
    const [first, ...rest] = this.optional.map((variable) => this.checking.spellings.of(variable))
    if (!first) return
    const others = [...new Set(rest.map(({name}) => name))].filter((name) => name !== first.name)
    this.checking.report('optional-variable', first.position, {actual: first.name, others})
  }

  /** Whether the variable is written in an included file, with a name that no `include` has given here. */
  private mayBeParameter({use: {variable}, lacks}: Fit): boolean {
    const {spellings} = this.checking
    if (lacks !== 0 || !inclusionOf(variable.position)) return false
    return !spellings.parametersAt(variable.position).has(rootOf(spellings.of(variable)))
  }

  /** Tells whether it is a fault. */
  private reportUnknown(fit: Fit, suggestions: Suggestions, mayBeAbsent: boolean): boolean {
    if (this.unknownCount++ > mostUnknown) return true
    const {use, type, lacks} = fit
    const {spellings, report} = this.checking
    const [step, ...later] = use.path.steps.slice(lacks).filter((other) => other !== eachItem)
    const written = spellings.ofPart(use.variable, later.length)
    const {name, position, index} = written
    const parts: string[] = pathOf(written)
    const others = suggestions.namesFor(fit, written).filter((other) => other !== step)
    const near = parts[index] === step ? nearest(step!, others) : undefined
    if (mayBeAbsent && !(near && isSlipOf(step!, near))) return false

    // Other mails share an included file, so a slip between it and an argument is mended at the argument.
    const argument = near && index === 0 ? spellings.unusedArgumentAt(position, near) : undefined
    if (argument) {
      const needed = `$${step!}`
      report('unknown-variable', argument.position, {...this.facts, actual: argument.name, needed, suggestion: needed})
      return true
    }

    const suggestion = near && suggestions.variableFor(fit, written, others)
    const owner = `$${parts.slice(0, index).join('.')}`
    const hint = /^(?:length|size|count)$/i.test(step!)
      ? `count it with \`{setvar: $COUNT count=${owner}}\``
      : 'loop over it'
    const why =
      index > 0 && !type.kinds.has('record')
        ? `${code(owner)} is ${describeKinds(type)}${type.kinds.has('list') ? `, so ${hint}` : ''}`
        : undefined
    report('unknown-variable', position, {
      ...this.facts,
      actual: name,
      why,
      suggestion: written.vague ? undefined : suggestion
    })
    return true
  }

  private checkValue(fits: readonly Fit[]): void {
    const {use, type} = fits[0]!
    const {spellings, report, isSample, readsNumberDates} = this.checking
    const reportKind = (found: string, level = this.facts.level): void => {
      const {name, position} = spellings.of(use.variable)
      const actual = isListOfTest(use) ? splitLastKey({type: 'variable', name})[0].name : name
      report('wrong-kind', position, {...this.facts, level, actual, wanted: `a ${use.kind}`, found})
    }

    // A sample may have `false` or an empty text for what this recipient lacks.
    if (isSample && (type.sample === '' || (type.sample === false && use.guarded))) return
    const isAlways = (test: (other: DataType) => boolean): boolean => fits.every((fit) => test(fit.type))
    const isOnly = (kind: string): boolean => isAlways((other) => describeKinds(other) === kind)
    if (fits.every((fit) => !mayBe(fit.type, fit.use.kind))) return reportKind(describeKinds(type))
    if (use.kind === 'date' && !readsNumberDates && isOnly('a number'))
      return reportKind('a number; set `dateInputFormat` to say how that is read', 'warning')
    const hasWords = ({sample}: DataType): boolean => typeof sample === 'string' && !isNumeric(sample)
    if (isSample && use.kind === 'number' && !use.test && !use.guarded && isOnly('a text') && isAlways(hasWords))
      return reportKind(code(String(type.sample)))

    if (use.test && use.exact && !isSample) this.checkLiterals(use, type)
    if (use.role === 'shown' && fits.some((fit) => fit.optional && !fit.use.guarded)) this.optional.push(use.variable)
  }

  private checkLiterals({variable, test, kind}: Use, type: DataType): void {
    const values = kind === 'list' ? undefined : valuesOf(type)
    if (!values?.length) return
    for (const literal of test!.literals) {
      if (values.some((value) => mayMatch(value, literal, test!, kind))) continue
      const texts = values.map(String)
      const actual = String(literal.value)
      const near = literal.type === 'string' ? nearest(actual, texts) : undefined
      const {spellings, report} = this.checking
      const {name} = spellings.of(variable)
      const {position, vague} = literal.type === 'string' ? spellings.ofString(literal) : {...literal, vague: true}
      const facts = {name, actual, values: texts, suggestion: near && !vague ? quoteString(near) : undefined}
      report('impossible-value', position ?? variable.position, facts)
    }
  }
}
