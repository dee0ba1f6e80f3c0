// The language server that the extension brings, for a workspace without its own mailcode.
import {startServer} from '../lsp/index.js'

startServer()
