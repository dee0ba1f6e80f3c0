import {Stack} from '../../../context/stack.js'
import type {Report} from '../../../messages/report.js'
import {placeholdersIn, type GuardedTemplate, type Placeholder} from '../placeholders.js'
import type {UnpairedTags} from '../state.js'
import {tokenize, type Token} from './tokens.js'

const none: UnpairedTags = {closes: [], opens: []}

/** The bodies whose own tags do not pair up. */
export function findUnpairedTags(
  html: string,
  tokens: readonly Token[],
  template: GuardedTemplate
): Record<string, UnpairedTags> {
  const unpairedTags: Record<string, UnpairedTags> = {}
  const bodies = [{key: 'root', stack: new Stack(), closes: [] as string[]}]
  const found = placeholdersIn(html, template)
  let next = 0

  function leave(): void {
    const {key, stack, closes} = bodies.pop()!
    if (closes.length + stack.names.length > 0) unpairedTags[key] = {closes, opens: stack.names}
  }

  function passPlaceholders(before: number): void {
    for (; next < found.length && found[next]!.at < before; next++) {
      const {part, text} = found[next]!.placeholder
      if ((part === 'branch' || part === 'closer') && bodies.length > 1) leave()
      if (part === 'opener' || part === 'branch') bodies.push({key: text, stack: new Stack(), closes: []})
    }
  }

  for (const {type, name, start, empty} of tokens) {
    passPlaceholders(start)
    const {stack, closes} = bodies.at(-1)!
    if (type === 'open' && !empty) stack.push(name)
    else if (type === 'close' && !stack.close(name)) closes.push(name)
  }
  passPlaceholders(Infinity)
  while (bodies.length > 0) leave()
  return unpairedTags
}

/**
 * Reports blocks that hold half an element. The author may do that, as in `{if …}<a href="…">{end}`, as long as
 * another block holds the other half, and no parser has added or dropped a tag to repair it.
 */
export function checkBalance(
  html: string,
  template: GuardedTemplate,
  written: Readonly<Record<string, UnpairedTags>>,
  report: Report
): void {
  const now = findUnpairedTags(html, tokenize(html), template)
  const namesOf = ({closes, opens}: UnpairedTags = none): string[] => [...closes, ...opens]
  const halved = new Set(Object.entries(now).flatMap(([key, unpaired]) => (key === 'root' ? [] : namesOf(unpaired))))
  if (halved.size === 0) return

  // A lost command has its own message.
  const present = new Set(placeholdersIn(html, template).map(({placeholder}) => placeholder))
  const changed = (side: keyof UnpairedTags): Set<string> => {
    const keys = Object.keys({...now, ...written})
    return new Set(keys.filter((key) => (now[key] ?? none)[side].join() !== (written[key] ?? none)[side].join()))
  }
  const [closes, opens] = [changed('closes'), changed('opens')]

  const blocks = template.placeholders.filter(
    ({part, block}) => part === 'opener' && block.every((placeholder) => present.has(placeholder))
  )
  const conditionalTags = new Map(blocks.map((opener) => [opener, conditionalTagsOf(opener, now)]))
  const allConditionalTags = new Set([...conditionalTags.values()].flat())
  const closedIn = new Map(Object.entries(now).map(([key, {closes}]) => [key, new Set(closes)]))

  for (const opener of blocks) {
    const {block, parent, position, source} = opener
    const around = parent?.text ?? 'root'
    // The parser only wrote out the end tags that were implied.
    if (block.every(({text}) => !now[text] && !written[text]?.closes.length)) continue
    const names = block.flatMap(({text}) => [...namesOf(now[text]), ...namesOf(written[text])])
    const repaired = closes.has(around) || block.some(({text}) => closes.has(text) || opens.has(text))
    const unanswered = conditionalTags
      .get(opener)!
      .find((tag) =>
        tag[0] === '/'
          ? !allConditionalTags.has(tag.slice(1))
          : !allConditionalTags.has(`/${tag}`) && closedIn.get(around)?.has(tag)
      )
    const name = (repaired && names.find((name) => halved.has(name))) || unanswered?.replace('/', '')
    if (name) report('blocks-changed', position, {actual: source, overlaps: `the element \`<${name}>\``})
  }
}

/** The elements that a block opens (`a`) or closes (`/a`) for some data only, which another block must make up for. */
function conditionalTagsOf({block, node}: Placeholder, unpairedTags: Readonly<Record<string, UnpairedTags>>): string[] {
  const nets = block.slice(0, -1).map(({text}) => {
    const net = new Map<string, number>()
    const {opens, closes} = unpairedTags[text] ?? none
    for (const name of opens) net.set(name, (net.get(name) ?? 0) + 1)
    for (const name of closes) net.set(name, (net.get(name) ?? 0) - 1)
    return net
  })
  const mayBeSkipped = node.type === 'for' || (node.type === 'if' && node.children.at(-1)!.conditions.length > 0)
  if (mayBeSkipped) nets.push(new Map())
  return [...new Set(nets.flatMap((net) => [...net.keys()]))].flatMap((name) => {
    const counts = nets.map((net) => net.get(name) ?? 0)
    if (counts.every((count) => count === counts[0])) return []
    return [counts.some((count) => count < 0) ? `/${name}` : name]
  })
}
