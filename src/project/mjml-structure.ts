// MJML leaves out, without a word, all that does not stand where it expects it.
import {tokenize, type Token} from '../integrations/unified/html/tokens.js'
import {code} from '../messages/rule.js'

export interface Loss {
  start: number
  end: number
  why: string
}

/** Components whose content is HTML or text. */
const holdsText =
  /^mj-(?:text|button|raw|table|navbar-link|social-element|accordion-(?:title|text)|style|title|preview|html-attribute)$/
const holdsNothing = /^mj-(?:image|divider|spacer|carousel-image|font|breakpoint)$/
const holdsComponents =
  /^mj(?:ml|-(?:head|body|wrapper|section|group|column|hero|navbar|social|carousel|accordion(?:-element)?|(?:html-)?attributes|selector))$/

const isComponent = (name: string): boolean => name === 'mjml' || name.includes('-')
const tagOf = ({name}: Token): string => code(`<${name}>`)

/** Finds the content that MJML would drop. Of the loose content in one element, only the first is given. */
export function findLosses(mjml: string): Loss[] {
  const losses: Loss[] = []
  const open: Token[] = []
  const reported = new Set<Token | undefined>()
  const rootParts = new Set<string>()

  function lose(token: Token, why: string): void {
    const written = mjml.slice(token.start, token.end)
    losses.push({start: token.start + written.search(/\S/), end: token.start + written.trimEnd().length, why})
  }

  function loseLoose(token: Token, parent: Token | undefined): void {
    if (reported.has(parent)) return
    reported.add(parent)
    if (parent && holdsNothing.test(parent.name)) lose(parent, `${tagOf(parent)} takes no content: end it with \`/>\``)
    else if (!parent || parent.name === 'mjml') lose(token, 'it is outside `<mj-body>` and `<mj-head>`: move it there')
    else if (holdsComponents.test(parent.name))
      lose(token, `it is straight in ${tagOf(parent)}: put it, or the \`{slot}\` that brings it, in \`<mj-text>\``)
  }

  function checkComponent(token: Token, parent: Token | undefined): void {
    if (parent?.name !== 'mjml') {
      if (parent ? holdsNothing.test(parent.name) : token.name !== 'mjml') loseLoose(token, parent)
    } else if (token.name === 'mj-head' || token.name === 'mj-body') {
      if (rootParts.has(token.name)) lose(token, `only the first ${tagOf(token)} counts: join the two`)
      rootParts.add(token.name)
    } else if (token.name !== 'mj-raw' || !mjml.slice(token.start, token.end).includes('file-start'))
      loseLoose(token, parent)
  }

  for (const token of tokenize(mjml)) {
    const parent = open.at(-1)
    if (parent && holdsText.test(parent.name)) {
      if (!/^mj(?:ml$|-)/.test(token.name)) continue
      // What follows an element that is not closed cannot be judged.
      if (token.type !== 'close' || token.name !== parent.name) break
      open.pop()
    } else if (token.type === 'close') {
      const at = open.findLastIndex(({name}) => name === token.name)
      if (at >= 0) open.length = at
    } else if (token.type === 'open' && isComponent(token.name)) {
      checkComponent(token, parent)
      if (!token.empty) open.push(token)
    } else if (token.type === 'open' || (token.type === 'text' && /\S/.test(mjml.slice(token.start, token.end))))
      loseLoose(token, parent)
  }
  const last = open.at(-1)
  if (last && holdsText.test(last.name))
    lose(last, `${tagOf(last)} is not closed: write ${code(`</${last.name}>`)} before the next tag of MJML`)
  return losses
}
