import {workspace, type ExtensionContext} from 'vscode'
import {LanguageClient, TransportKind} from 'vscode-languageclient/node'

function createClient(context: ExtensionContext): LanguageClient {
  const server = {module: context.asAbsolutePath('dist/server/server.mjs'), transport: TransportKind.stdio}
  return new LanguageClient('mailcode', 'Mailcode', server, {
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
