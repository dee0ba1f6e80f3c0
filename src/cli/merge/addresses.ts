import {VFile} from 'vfile'
import {code} from '../../messages/rule.js'
import {prepare, type Data, type RenderOptions} from '../../render/index.js'
import type {Root} from '../../tree/nodes.js'
import {walk} from '../../tree/query.js'

export interface Address {
  name: string
  address: string
}

/**
 * The signs that give `to` its structure count only where the author wrote them. Those are swapped for control
 * characters, which escaping for a header takes out of every value.
 */
const marks = {',': '\u0001', ';': '\u0002', '<': '\u0003', '>': '\u0004', '"': '\u0005'}
const signs = new Map(Object.entries(marks).map(([sign, mark]) => [mark, sign]))
const mailbox = new RegExp(`(?:${marks['"']}[^${marks['"']}]*${marks['"']}|[^${marks[',']}${marks[';']}])+`, 'g')
const authorsBrackets = new RegExp(`^([^${marks['<']}]*)${marks['<']}(.*)${marks['>']}$`)
const atom = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+"
const label = '[\\p{L}\\p{M}\\p{N}-]+'
const validAddress = new RegExp(`^${atom}(?:\\.${atom})*@${label}(?:\\.${label})+$`, 'u')
const longestAddress = 254

/** Gives the function that finds the addresses for a recipient, or says why there are none. */
export function prepareAddresses(to: Root, options: RenderOptions): (data: Data) => Address[] | string {
  const marked = structuredClone(to)
  walk(marked, (node) => {
    if (node.type === 'text') node.value = node.value.replace(/[,;<>"]/g, (sign) => marks[sign as keyof typeof marks])
  })
  // The mail itself gives the messages.
  const render = prepare(marked, new VFile(), {...options, strict: false, rules: undefined})

  return (data) => {
    const addresses = (render(data).match(mailbox) ?? []).filter((text) => text.trim()).map(readMailbox)
    const bad = addresses.find(({address}) => address.length > longestAddress || !validAddress.test(address))
    if (addresses.length === 0 || bad?.address === '') return 'There is no address for `to`'
    return bad ? `${code(bad.address)} is not one mail address, which \`to\` needs` : addresses
  }
}

function readMailbox(text: string): Address {
  const whole = text.trim()
  const [, name = '', address = whole] = authorsBrackets.exec(whole) ?? /^([^<>@]*)<([^<>]*)>$/.exec(whole) ?? []
  const bare = name.replaceAll(marks['"'], '').trim()
  const unquoted = /^"((?:[^"\\]|\\.)*)"$/.exec(bare)?.[1]?.replace(/\\(.)/g, '$1')
  return {name: unmark(unquoted ?? bare), address: unmark(address).trim()}
}

function unmark(text: string): string {
  return text.replace(/\p{Cc}/gu, (mark) => signs.get(mark) ?? ' ')
}

/** The text of a header, in which a name with a comma is still one name. */
export function formatAddresses(addresses: readonly Address[]): string {
  const quote = (name: string): string => (/[,;:<>@"()[\]\\]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name)
  return addresses.map(({name, address}) => (name ? `${quote(name)} <${address}>` : address)).join(', ')
}
