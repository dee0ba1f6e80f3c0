import {compile} from '../../api/functions.js'
import {Failure} from '../../files/failure.js'
import {convert, type Command} from '../templates.js'

export const run: Command = (settings, reporter) => {
  const {target} = settings
  if (!target) throw new Failure('Name a target: --target velocity, hubl or liquid')
  return convert(settings, reporter, (template) => compile(template, {...settings, target}))
}
