import {fileURLToPath} from 'node:url'
import {Failure} from '../../files/failure.js'
import {readText} from '../../files/json.js'
import {serve} from '../playground-server.js'
import {print} from '../streams.js'
import type {Command} from '../templates.js'

export const run: Command = async ({paths, data, port = '4470'}) => {
  const [template, other] = paths
  if (other !== undefined) throw new Failure('The playground opens one template: name one file')
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Failure(`Invalid --port (\`${port}\`): expected a whole number from 0 to 65535`)
  }
  // The server reads them again for each request, but a slip in a name should end the command now.
  for (const path of [template, data]) if (path !== undefined) readText(path)

  // This module is bundled into dist/cli/.
  const folder = fileURLToPath(new URL('../playground/', import.meta.url))
  await print(`${await serve(folder, {template, data}, Number(port))}\n`)
  return 'Open this address in a browser. Ctrl+C ends the playground.'
}
