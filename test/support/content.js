import {parse} from 'mailcode'
import {VFile} from 'vfile'
import {stopOnErrors} from '../../dist/src/messages/report.js'
import {validateForBackend} from '../../dist/src/validate/index.js'

/** A valid template as a back end starts with it, with its includes expanded. */
export function contentOf(source, options = {}) {
  const file = new VFile(source)
  const {content} = validateForBackend(parse(source, options), file, options)
  stopOnErrors(file)
  return content
}
