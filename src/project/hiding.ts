// Where no CSS is inlined, an element does not say itself whether it is hidden, and the text part has to know.
import type {CheerioAPI} from 'cheerio/slim'
import type {Placeholder} from '../transforms/safeguard/placeholders.js'
import {select, type Element, type OpenRule, type StyleRule} from './style-rules.js'
import type {Commands} from './text/commands.js'
import {hides} from './text/simplify.js'

/** An element whose class a command may choose. */
export interface Chosen {
  command: Placeholder
  /** Its opening tag, which may have a `class` in each branch. */
  tag: string
}

const isHiding = ({declarations}: StyleRule): boolean =>
  hides(declarations.map(({name, value}) => `${name}:${value}`).join(';'))

/**
 * The commands that decide whether a rule hides some text. It leaves each chosen element with the classes that it has
 * for all data.
 */
export function findHiders(
  $: CheerioAPI,
  rules: readonly StyleRule[],
  openRules: readonly OpenRule[],
  chosen: ReadonlyMap<Element, Chosen>,
  commands: Commands
): Placeholder[] {
  const hasText = (element: Element): boolean => /\S/.test($(element).text()) || $(element).is('img, :has(img)')
  const showing = rules.filter(({declarations}) =>
    declarations.some(({name}) => /^(?:display|visibility|max-height)$/i.test(name))
  )
  function matchesWith(classesOf: (tag: string, commands: Commands) => string): Array<Set<Element>> {
    for (const [element, {tag}] of chosen) element.attribs.class = classesOf(tag, commands)
    return showing.map(({selector}) => new Set(select($, selector)))
  }
  const [most, least] = [matchesWith(possibleClasses), matchesWith(certainClasses)]
  const hideable = new Set(showing.flatMap((rule, at) => (isHiding(rule) ? [...most[at]!, ...least[at]!] : [])))

  const byClass = [...hideable].flatMap((element) => {
    if (!hasText(element) || most.every((matched, at) => matched.has(element) === least[at]!.has(element))) return []
    const chooser = [element, ...$(element).parents(), ...$(element).prevAll()].find((one) => chosen.has(one))
    return chooser ? [chosen.get(chooser)!.command] : []
  })
  const byPosition = openRules.filter((rule) => isHiding(rule) && rule.candidates.some(hasText))
  return [...byClass, ...byPosition.map(({command}) => command)]
}

function classesIn(tag: string): string {
  const attributes = tag.matchAll(/(?<=\s|\dmc)class\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi)
  return [...attributes].map((match) => match.slice(1).join('')).join(' ')
}

function certainClasses(tag: string, commands: Commands): string {
  return classesIn(commands.outsideBlocks(tag))
}

/** The pieces of a name may stand in several branches, so they are joined in every way. */
function possibleClasses(tag: string, commands: Commands): string {
  const mostNames = 256
  return classesIn(tag)
    .split(/\s+/)
    .flatMap((word) => {
      let names = ['']
      for (const piece of commands.split(word)) {
        if (typeof piece === 'string' && piece)
          names = [...names, ...names.slice(0, mostNames).map((name) => name + piece)]
      }
      return names
    })
    .join(' ')
}
