import {preprocess} from '../../api/functions.js'
import {convert, type Command} from '../templates.js'

export const run: Command = (settings, reporter) =>
  convert(settings, reporter, (template) => preprocess(template, settings))
