import {
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type InitializeResult
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {isRecord} from '../language/json.js'
import {Diagnostics} from './diagnostics.js'
import {pathOfUri} from './files.js'
import {answerRequests, requestCapabilities} from './requests.js'
import {Workspace, type WorkspaceOptions} from './workspace.js'

/** Not every editor watches files, so the server looks for itself, this often. */
const lookingMilliseconds = 500

export function serve(connection: Connection, log: (error: unknown) => void): void {
  connection.onInitialize((params): InitializeResult => {
    const workspace = new Workspace(optionsOf(params))
    const diagnostics = new Diagnostics(workspace, {
      publish: (published) => void connection.sendDiagnostics(published).catch(log),
      warn: (message) =>
        void connection.sendNotification(ShowMessageNotification.type, {type: MessageType.Warning, message}).catch(log),
      log
    })
    followChanges(connection, workspace, diagnostics, log)
    answerRequests(connection, workspace, diagnostics, log)
    return {
      serverInfo: {name: 'mailcode'},
      capabilities: {
        textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: {includeText: false}},
        ...requestCapabilities
      }
    }
  })
}

function optionsOf({initializationOptions, workspaceFolders, rootUri}: InitializeParams): WorkspaceOptions {
  const {trusted = true} = isRecord(initializationOptions) ? initializationOptions : {}
  const uris = workspaceFolders?.map(({uri}) => uri) ?? (rootUri ? [rootUri] : [])
  return {trusted: trusted === true, folders: uris.flatMap((uri) => pathOfUri(uri) ?? [])}
}

function followChanges(
  connection: Connection,
  workspace: Workspace,
  diagnostics: Diagnostics,
  log: (error: unknown) => void
): void {
  const documents = new TextDocuments(TextDocument)
  function update(): void {
    workspace.lookAtDisk()
    void diagnostics.update()
  }

  documents.onDidChangeContent(({document}) => {
    workspace.put(document)
    update()
  })
  documents.onDidClose(({document}) => {
    workspace.close(document.uri)
    update()
  })
  documents.onDidSave(update)
  connection.onDidChangeWatchedFiles(update)
  documents.listen(connection)

  async function look(): Promise<void> {
    if (workspace.lookAtDisk() || (await workspace.retryConfigurations())) void diagnostics.update()
  }
  const timer = setTimeout(() => {
    void look()
      .catch(log)
      .then(() => timer.refresh())
  }, lookingMilliseconds).unref()
}
