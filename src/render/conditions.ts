import {fold} from '../language/case.js'
import {isRecord} from '../language/json.js'
import type {Value} from '../language/values.js'
import {holds, type Predicate, type RecordSearch, type Search, type TextComparison} from '../lower/predicates.js'
import {linearPatternOf, refuseOpaque} from '../lower/runnable.js'
import {isMissing, isTrue, member, numberOf, textOf} from '../runtime/data.js'
import {matcherOf} from '../runtime/patterns.js'
import {splitLastKey} from '../tree/query.js'
import type {Preparation, Read} from './context.js'
import {prepareNumber, prepareText, prepareValue} from './values.js'

export function preparePredicate(predicate: Predicate, preparation: Preparation): Read<boolean> {
  switch (predicate.type) {
    case 'all':
    case 'any': {
      const parts = predicate.of.map((part) => preparePredicate(part, preparation))
      return predicate.type === 'all'
        ? (run) => parts.every((part) => part(run))
        : (run) => parts.some((part) => part(run))
    }
    case 'not': {
      const inner = preparePredicate(predicate.of, preparation)
      return (run) => !inner(run)
    }
    case 'group':
      return preparePredicate(predicate.of, preparation)
    case 'constant':
      return () => predicate.value
    case 'empty': {
      const read = preparation.read(predicate.variable)
      return (run) => (read(run) ?? '') === ''
    }
    case 'truthy': {
      const read = preparation.read(predicate.variable)
      return (run) => {
        const value = read(run)
        // Back ends disagree on whether an empty record is true.
        if (isRecord(value) && textOf(value) === undefined && Object.keys(value).length === 0)
          preparation.unfit(run, predicate.variable, value, 'a value')
        return isTrue(value)
      }
    }
    case 'search': {
      const read = prepareText(predicate.variable, preparation, false)
      const matches = prepareSearch(predicate, preparation)
      return (run) => {
        const text = read(run)
        return text !== undefined && matches(text)
      }
    }
    case 'records':
      return prepareRecords(predicate, preparation)
    case 'numbers': {
      const {operator} = predicate
      const left = prepareNumber(predicate.left, preparation, false)
      const right = prepareNumber(predicate.right, preparation, false)
      return (run) => {
        const [first, second] = [left(run), right(run)]
        return first === undefined || second === undefined ? operator === '!=' : holds(first, operator, second)
      }
    }
    case 'texts':
      return prepareTexts(predicate, preparation)
    case 'opaque':
      refuseOpaque(predicate, 'The renderer', preparation.report)
      return () => false
  }
}

function prepareSearch(search: Search, {report}: Preparation): (text: string) => boolean {
  const {mode, foldCase} = search
  if (mode === 'regex') {
    const source = linearPatternOf(search, report)
    try {
      if (source !== undefined) return matcherOf(source)
    } catch (error) {
      report('invalid-regex', search.position, {why: (error as Error).message, actual: search.term})
    }
    return () => false
  }

  const term = foldCase ? fold(search.term) : search.term
  const test = {
    contains: (text: string) => text.includes(term),
    begins: (text: string) => text.startsWith(term),
    ends: (text: string) => text.endsWith(term),
    equals: (text: string) => text === term
  }[mode]
  return foldCase ? (text) => test(fold(text)) : test
}

function prepareRecords({variable, key, searches}: RecordSearch, preparation: Preparation): Read<boolean> {
  const [list] = splitLastKey(variable)
  const read = preparation.read(list)
  const takeTurns = preparation.turns(variable.position)
  const tests = searches.map((search) => prepareSearch(search, preparation))
  return (run) => {
    const records = read(run)
    if (!Array.isArray(records)) {
      if (!isMissing(records)) preparation.unfit(run, list, records, 'a list')
      return false
    }
    return records.some((record) => {
      takeTurns(run, 1)
      const text = textOf(member(record, key))
      return text !== undefined && tests.some((test) => test(text))
    })
  }
}

function prepareTexts({left, operator, right, foldCase}: TextComparison, preparation: Preparation): Read<boolean> {
  const [first, second] = [left, right].map((side: Value): Read<string | undefined> => {
    const value = side.type === 'variable' ? undefined : prepareValue(side, preparation)
    const text =
      side.type === 'variable'
        ? prepareText(side, preparation, false)
        : (run: Parameters<Read>[0]) => textOf(value!(run))
    return foldCase ? (run) => text(run)?.toLowerCase() : text
  }) as [Read<string | undefined>, Read<string | undefined>]

  if (operator !== '==' && operator !== '!=') {
    return (run) => {
      const [a, b] = [first(run), second(run)]
      return a !== undefined && b !== undefined && holds(a, operator, b)
    }
  }
  const wanted = operator === '=='
  if (right.type === 'string' && !foldCase) {
    const {value} = right
    return (run) => (first(run) === value) === wanted
  }
  if (left.type !== 'variable' || right.type !== 'variable') return (run) => (first(run) === second(run)) === wanted

  return (run) => {
    const [a, b] = [first(run), second(run)]
    if (a !== b && numberOf(a) !== undefined && numberOf(a) === numberOf(b)) {
      preparation.ambiguous(
        run,
        left,
        a!,
        `as text it differs from \`${b}\`, but Velocity finds the same number in both`
      )
    }
    return (a === b) === wanted
  }
}
