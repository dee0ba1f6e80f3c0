import {breakTag, headerBreaks, jsonReplacements, lineBreak, type Escaping} from '../../language/escape.js'
import {readNumberFormat} from '../../language/number-format.js'
import {defaultPriceFormat} from '../../language/price.js'
import type {ResolvedShow, ResolvedShowPrice} from '../../lower/nodes.js'
import type {Encoding, ShowNumber, ShowSnippet} from '../../tree/nodes.js'
import {hasFlag} from '../../tree/query.js'
import {writeDate} from './dates.js'
import {quote} from './escape.js'
import type {Velocity} from './generator.js'

const encoders: Readonly<Partial<Record<string, string>>> = {
  urlencode: 'esc.url',
  urldecode: 'esc.unurl',
  idnencode: 'text.idn',
  idndecode: 'text.unidn'
} satisfies Record<Encoding, string>

const braced = (reference: string): string => `\${${reference.slice(1)}}`

/** A command that shows a value. The braces round inner calls are where the PHP library has them. */
export function writeShow(node: ResolvedShow, velocity: Velocity): string {
  let source = valueOf(node, velocity)
  let isBraced = false

  function call(method: string, more = ''): void {
    source = `\${${method}(${source}${more})}`
    isBraced = true
  }

  if (node.type === 'showvar' && node.decrypt)
    call('text.decrypt', node.decrypt.value && `, ${quote(node.decrypt.value)}`)
  for (const {name} of node.flags) if (encoders[name]) call(encoders[name])
  velocity.lineHasContent = true
  if (hasFlag(node, 'linebreaks')) {
    const text = node.escape ? `esc.html(${source})` : `StringUtils.defaultString(${source})`
    return `\${${text}.replaceAll('${lineBreak.source}', "${breakTag}")}`
  }
  // The finished literal of a `default=` has no encoding, and Velocity prints only references.
  if (node.type === 'showencoded' && !isBraced) call('StringUtils.defaultString')
  if (node.percentSpace) return `${source.slice(0, -1)}.replace("+", "%20")}`
  return isBraced && !node.escape ? source : printed(source, node.escape)
}

/** A reference that prints a value, escaped. */
export function printed(value: string, escape: Escaping | undefined): string {
  if (!escape) return braced(value)
  if (escape === 'html') return `\${esc.html(${value})}`
  if (escape === 'header') return `\${StringUtils.defaultString(${value}).replaceAll('${headerBreaks.source}', " ")}`
  const replacements = jsonReplacements.map(([found, wanted]) => `.replace("${found}", "${wanted}")`)
  return `\${esc.unurl($esc.url(${value})${replacements.join('')})}`
}

function valueOf(node: ResolvedShow, velocity: Velocity): string {
  switch (node.type) {
    case 'showvar':
      return velocity.reference(node.variable)
    case 'showencoded':
      return quote(node.text.value)
    case 'showphone':
      return `$phone.e164(${velocity.reference(node.variable)}, '${node.country.value}')`
    case 'showsnippet':
      return snippet(node)
    case 'shownumber':
      return number(node, velocity)
    case 'showprice':
      return price(node, velocity)
    case 'showdate':
      return writeDate(node, velocity)
  }
}

function amount(node: ShowNumber | ResolvedShowPrice, velocity: Velocity): string {
  const reference = velocity.reference(node.variable)
  return hasFlag(node, 'absolute') ? `\${numeric.abs(${reference})}` : reference
}

function snippet(node: ShowSnippet): string {
  const name = quote(node.variable.name.slice(1))
  const text = node.namespace?.value
    ? `$dictionary.namespace(${quote(node.namespace.value)}).name(${name})`
    : `$dictionary.global(${name})`
  return hasFlag(node, 'nohtml') ? text : `${text}.replaceAll($esc.newline, "<br/>")`
}

function number(node: ShowNumber, velocity: Velocity): string {
  const {decimals, decimalSeparator, thousandsSeparator, width} = readNumberFormat(node.format?.value ?? '')!
  const formatted = `$numeric.format(${amount(node, velocity)}, ${decimals}, '${decimalSeparator}', '${thousandsSeparator}')`
  if (width === 0) return formatted
  const padded = `$StringUtils.leftPad(${formatted}, ${width}, "0")`
  return width > 2 && !hasFlag(node, 'absolute') ? `${padded}.replaceFirst("^(0+)-", '-$1')` : padded
}

function price(node: ResolvedShowPrice, velocity: Velocity): string {
  const {decimalSeparator, thousandsSeparator} = readNumberFormat(velocity.options.priceFormat ?? defaultPriceFormat)!
  const asName = node.flags.find((flag) => flag.name === 'currency-name')
  if (asName)
    velocity.differs(asName, "Velocity's `$money` gets the same code as for `currency=`, and may show its symbol")
  const unit = `${velocity.argument(node.currency)}, ${velocity.argument(node.region)}`
  return `$money.amount(${amount(node, velocity)}, "${decimalSeparator}").group("${thousandsSeparator}").unit(${unit}).separator(" ")`
}
