import {Failure} from '../../files/failure.js'
import {startServer} from '../../lsp/index.js'
import type {Command} from '../templates.js'

export const run: Command = async ({paths}) => {
  if (paths.length > 0) throw new Failure('`lsp` takes no file: your editor starts it as `mailcode lsp --stdio`')
  startServer()
}
