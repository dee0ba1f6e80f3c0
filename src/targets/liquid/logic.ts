import type {Comparator} from '../../tree/nodes.js'
import type {Liquid} from './generator.js'

/** A test as Liquid can write it: no parentheses, and no `not`. */
export type Logic = {holds: string; fails?: string} | {join: 'and' | 'or'; of: Logic[]}

const opposites: Readonly<Record<Comparator, Comparator>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>'
}

export const all = (of: Logic[]): Logic => (of.length === 1 ? of[0]! : {join: 'and', of})
export const any = (of: Logic[]): Logic => (of.length === 1 ? of[0]! : {join: 'or', of})
export const constant = (value: boolean): Logic => ({holds: String(value), fails: String(!value)})
export const flag = (name: string): Logic => ({holds: name, fails: `${name} == false`})

export function comparison(left: string, operator: Comparator, right: string): Logic {
  return {holds: `${left} ${operator} ${right}`, fails: `${left} ${opposites[operator]} ${right}`}
}

export function negate(logic: Logic, liquid: Liquid): Logic {
  if ('join' in logic)
    return {join: logic.join === 'and' ? 'or' : 'and', of: logic.of.map((part) => negate(part, liquid))}
  return logic.fails ? {holds: logic.fails, fails: logic.holds} : negate(flag(hold(logic, liquid)), liquid)
}

/** `and` and `or` group from the right, so a part with the other one is worked out first. */
export function writeLogic(logic: Logic, liquid: Liquid): string {
  if (!('join' in logic)) return logic.holds
  return logic.of
    .map((part) => ('join' in part && part.join !== logic.join ? hold(part, liquid) : writeLogic(part, liquid)))
    .join(` ${logic.join} `)
}

function hold(logic: Logic, liquid: Liquid): string {
  const test = writeLogic(logic, liquid)
  const name = liquid.hold('test', 'false')
  liquid.before(`{% if ${test} %}${liquid.assign(name, 'true')}{% endif %}`)
  return name
}
