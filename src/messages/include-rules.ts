import {code, rule} from './rule.js'

/** What is found while includes and layouts are expanded. */
export const includeRules = {
  'missing-include': rule<{actual: string; why: string}>({
    level: 'error',
    summary: 'The file of an `include` or a `layout` cannot be found or read.',
    message: ({actual, why}) => `Cannot include ${code(actual)}: ${why}`,
    wrong: {template: '{include: "foter"}', options: {includes: {footer: 'Bye'}}},
    right: {template: '{include: "footer"}', options: {includes: {footer: 'Bye'}}}
  }),
  'include-cycle': rule<{actual: string; trail: readonly string[]}>({
    level: 'error',
    summary: 'A file includes itself, directly or through others. That would never end, even inside an `if`.',
    message: ({actual, trail}) => `${code(actual)} includes itself: ${trail.map(code).join(' includes ')}`,
    wrong: {template: '{include: "a"}', options: {includes: {a: '{include: "a"}'}}},
    right: {template: '{include: "a"}', options: {includes: {a: 'A'}}}
  }),
  'parameter-in-code': rule<{actual: string}>({
    level: 'warning',
    summary:
      "A `code` block has the name of a parameter. Parameters exist only at compile time, so the target's own code cannot see them.",
    message: ({actual}) =>
      `This block cannot see the parameter ${code(actual)}: copy that into another variable with \`setvar\``,
    wrong: {
      template: '{include: "a" $ROW=$ITEM}',
      options: {includes: {a: '{code: "Liquid"}{{ ROW }}{code}{showvar: $ROW}'}}
    },
    right: {
      template: '{include: "a" $ROW=$ITEM}',
      options: {includes: {a: '{setvar: $OWN = $ROW}{code: "Liquid"}{{ OWN }}{code}'}}
    }
  }),
  'missing-slot': rule<{actual: string}>({
    level: 'error',
    summary: 'A layout has no `{slot}`, so the mail itself would be lost.',
    message: ({actual}) => `The layout ${code(actual)} has no \`{slot}\`: write one where the mail goes`,
    wrong: {template: '{layout: "base"}Hi', options: {includes: {base: '<body></body>'}}},
    right: {template: '{layout: "base"}Hi', options: {includes: {base: '<body>{slot}</body>'}}}
  })
}
