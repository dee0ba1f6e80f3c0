import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {workspace, type ExtensionContext} from 'vscode'
import {LanguageClient, TransportKind, type NodeModule} from 'vscode-languageclient/node'

/** The project's own mailcode gives the messages that its build gives, but it is the workspace's code. */
function serverOf(context: ExtensionContext): NodeModule {
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : []
  const own = folders
    .map(({uri}) => join(uri.fsPath, 'node_modules', 'mailcode', 'dist'))
    .find((dist) => existsSync(join(dist, 'src', 'lsp')))
  const transport = TransportKind.stdio
  if (own) return {module: join(own, 'cli', 'main.cjs'), args: ['lsp'], transport}
  return {module: context.asAbsolutePath(join('server', 'server.mjs')), transport}
}

function createClient(context: ExtensionContext): LanguageClient {
  return new LanguageClient('mailcode', 'Mailcode', serverOf(context), {
    documentSelector: [{scheme: 'file', pattern: '**/*.{html,htm,md,mjml,txt}'}],
    initializationOptions: {trusted: workspace.isTrusted}
  })
}

export async function activate(context: ExtensionContext): Promise<void> {
  let client = createClient(context)
  context.subscriptions.push(
    {dispose: () => client.dispose()},
    workspace.onDidGrantWorkspaceTrust(async () => {
      await client.dispose()
      client = createClient(context)
      await client.start()
    })
  )
  await client.start()
}
