import type {VFile} from 'vfile'
import {compile} from '../../api/functions.js'
import {Failure} from '../../files/failure.js'
import {asDocument, convert, type Command, type Saving, type Template} from '../templates.js'

/** `order.html` gives `order.html.js`, so that it stays apart from `order.txt`. A module is always UTF-8. */
const asModule: Saving = {
  namesOf: (name) => [`${name}.js`, `${name}.d.ts`],
  contentsOf: async (result) => [Buffer.from(String(result)), Buffer.from(result.data.declarations!)]
}

export const run: Command = (settings, reporter) => {
  const {target} = settings
  if (!target) throw new Failure('Name a target: --target velocity, hubl, liquid or javascript')
  const produce = (template: Template): VFile => compile(template, {...settings, target})
  return convert(settings, reporter, produce, target === 'javascript' ? asModule : asDocument(false))
}
