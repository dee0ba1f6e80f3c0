// The language server that the extension brings with it.
import {startServer} from '../lsp/index.js'

startServer()
