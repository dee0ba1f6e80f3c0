import {visit} from 'unist-util-visit'
import type {JsonObject} from '../../editor/json.js'
import type {Root} from '../../index.js'
import {isRecord} from '../../language/json.js'
import type {Options} from '../options.js'

/** Makes up what only a mail server has, and says what of it this template uses. */
export function withStandIns(tree: Root, given: Options): {options: Options; standIns: string[]} {
  const standIns = new Set<string>()
  const snippets: JsonObject = structuredClone(given.snippets ?? {})

  visit(tree, (node) => {
    if (node.type === 'showdate' && !node.variable && !given.now) standIns.add('the clock for the time of sending')
    else if (node.type === 'showvar' && node.decrypt && !given.decrypt) standIns.add('the value as it is for `decrypt`')
    else if (node.type === 'showurl' && !given.shorten && node.flags.some(({name}) => name === 'shorten')) {
      standIns.add('a made-up address for `shorten:`')
    } else if (
      node.type === 'showsnippet' &&
      addSnippet(snippets, node.namespace?.value, node.variable.name.slice(1))
    ) {
      standIns.add('a label for each snippet that the options lack')
    }
  })

  let links = 0
  const options: Options = {
    now: new Date(),
    ...given,
    snippets: snippets as Options['snippets'],
    decrypt: given.decrypt ?? ((value) => value),
    shorten: given.shorten ?? (() => `https://short.example/${++links}`)
  }
  return {options, standIns: [...standIns]}
}

function addSnippet(snippets: JsonObject, namespace: string | undefined, name: string): boolean {
  if (namespace && !Object.hasOwn(snippets, namespace)) {
    // A namespace may be any string, and assigning `__proto__` would make no key.
    Object.defineProperty(snippets, namespace, {value: {}, enumerable: true})
  }
  const texts = namespace ? snippets[namespace] : snippets
  if (!isRecord(texts) || Object.hasOwn(texts, name)) return false
  texts[name] = `[snippet ${name}]`
  return true
}
