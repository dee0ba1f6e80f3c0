import {resolve} from 'node:path'
import ts from 'typescript'

/** What the TypeScript compiler says of some files, given by name, that stand in the project's root. */
export function typeErrors(files, more = {}) {
  const options = {strict: true, noEmit: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [], ...more}
  const texts = new Map(Object.entries(files).map(([name, text]) => [resolve(name), text]))
  const host = ts.createCompilerHost(options)
  const {fileExists, readFile} = host
  host.fileExists = (path) => texts.has(resolve(path)) || fileExists(path)
  host.readFile = (path) => texts.get(resolve(path)) ?? readFile(path)
  const program = ts.createProgram([...texts.keys()], options, host)
  return ts.getPreEmitDiagnostics(program).map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, ' '))
}
