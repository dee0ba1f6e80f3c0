import {epochUnitOf, isoInputFormat} from '../../language/date-format.js'
import {datePartsOf} from '../../language/date-parts.js'
import {defaultPriceFormat} from '../../language/price.js'
import {layoutOfPrice, numberLayout} from '../../lower/amounts.js'
import type {ResolvedShow, ResolvedShowDate, ResolvedShowPrice, ResolvedShowUrl} from '../../lower/nodes.js'
import {checkInputFormat} from '../../lower/runnable.js'
import type {StringLiteral, Variable} from '../../tree/nodes.js'
import {encodingsOf, hasFlag} from '../../tree/query.js'
import {literalOf, quote} from './literals.js'
import type {Scope} from './scope.js'

/** A command whose text depends on the data or the call. */
export type LiveShow = Exclude<ResolvedShow, {type: 'showsnippet' | 'showencoded'}>

/** What a command prints, encoded and escaped. */
export function writeShow(node: LiveShow, scope: Scope): string {
  const {module, outputSize} = scope
  const encodings = encodingsOf(node)
  const takesValue =
    node.type === 'showvar' && !node.decrypt && ['urlencode', 'html'].includes(encodings[0] ?? node.escape ?? '')
  let code = takesValue ? scope.read(node.variable) : writeText(node, scope)
  for (const encoding of encodings) {
    if (encoding !== 'urlencode') code = module.call('encode', scope.fit(code, node.position), literalOf([encoding]))
    else code = module.call('urlEncode', code, outputSize) + (node.percentSpace ? ".replaceAll('+', '%20')" : '')
  }
  code = writeEscaped(code, node, scope)
  return hasFlag(node, 'linebreaks') ? module.call('markLineBreaks', code, outputSize) : code
}

export function writeEscaped(code: string, {escape, position}: LiveShow | ResolvedShowUrl, scope: Scope): string {
  if (!escape) return code
  if (escape === 'header') return scope.module.call('escapeHeader', scope.fit(code, position))
  return scope.module.call(escape === 'html' ? 'escapeHtml' : 'escapeJson', code, scope.outputSize)
}

function writeText(node: LiveShow, scope: Scope): string {
  const {module} = scope
  switch (node.type) {
    case 'showvar': {
      if (!node.decrypt) return scope.show(node.variable)
      const key = node.decrypt.value ? `, ${quote(node.decrypt.value)}` : ''
      return `${scope.option('decrypt', node.position)}(${scope.show(node.variable)}${key})`
    }
    case 'shownumber':
    case 'showprice': {
      const layout =
        node.type === 'shownumber'
          ? module.constant('number', literalOf(numberLayout(node)))
          : writePriceLayout(node, scope)
      return module.call(
        'showAmount',
        scope.read(node.variable),
        layout,
        hasFlag(node, 'absolute') ? 'true' : undefined
      )
    }
    case 'showdate':
      return writeDate(node, scope)
    case 'showphone':
      return module.call('showPhone', scope.show(node.variable), quote(node.country.value))
  }
}

function writeSetting(value: StringLiteral | Variable, scope: Scope): string {
  return value.type === 'string' ? quote(value.value) : scope.show(value)
}

/** A layout that is known now is written out, so that the module needs no locale data for it. */
function writePriceLayout(node: ResolvedShowPrice, scope: Scope): string {
  const {module, options} = scope
  const {currency, region} = node
  if (currency.type === 'string' && region.type === 'string') {
    return module.constant('price', literalOf(layoutOfPrice(node, currency.value, region.value, options)))
  }
  const asCode = String(hasFlag(node, 'currency-name'))
  const layouts = module.call('priceLayouts', asCode, quote(options.priceFormat ?? defaultPriceFormat))
  return `${module.constant('price', layouts)}(${writeSetting(currency, scope)}, ${writeSetting(region, scope)})`
}

function writeDate(node: ResolvedShowDate, scope: Scope): string {
  const {module} = scope
  const {variable, inputFormat} = node
  checkInputFormat(node, scope.report)
  const unit = epochUnitOf(inputFormat)
  let reader: string | undefined
  if (variable && inputFormat !== isoInputFormat) {
    reader = unit ? module.call('epochReader', String(unit)) : module.call('patternReader', quote(inputFormat))
  }
  const parts = literalOf(datePartsOf(node.format.value, node.locale.value))
  const write = module.constant('date', module.call('dateWriter', parts, reader))
  const text = variable ? scope.show(variable) : scope.option('now', node.position)
  return `${write}(${text}, ${writeSetting(node.timezone, scope)}) ?? ${variable ? text : "''"}`
}
