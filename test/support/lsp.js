import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, readFileSync, realpathSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {pathToFileURL} from 'node:url'
import * as assert from 'uvu/assert'
import {createProtocolConnection} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {command, inFolder} from './cli.js'

/** Only a failing test waits this long. */
const patience = 20_000

/** A test with an editor that has this folder open, and talks to `mailcode lsp`. */
export function inEditor(files, work, initializationOptions, program = [command, 'lsp']) {
  return inFolder(files, async ({cwd}) => {
    // Editors start a server in any folder.
    const server = spawn(process.execPath, [...program, '--stdio'], {cwd: realpathSync(tmpdir())})
    const connection = createProtocolConnection(server.stdout, server.stdin)
    const uriOf = (name) => pathToFileURL(join(cwd, name)).href
    const [documents, published, shown, faults] = [new Map(), new Map(), [], []]
    let log = ''
    server.stderr.on('data', (bytes) => (log += bytes))
    connection.onError(([error]) => faults.push(error.message))
    connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params))
    connection.onNotification('window/showMessage', ({message}) => shown.push(message))
    connection.listen()

    const read = (name) => readFileSync(join(cwd, name), 'utf8')
    const documentOf = (name) => documents.get(name) ?? TextDocument.create(uriOf(name), '', 0, read(name))
    const notify = (method, params) => connection.sendNotification(`textDocument/${method}`, params)
    const editor = {
      uriOf,
      shown,
      published,
      log: () => log,
      write: (name, text) => writeFileSync(join(cwd, name), text),
      exists: (name) => existsSync(join(cwd, name)),
      open(name, text = read(name)) {
        documents.set(name, TextDocument.create(uriOf(name), '', 1, text))
        return notify('didOpen', {textDocument: {uri: uriOf(name), languageId: '', version: 1, text}})
      },
      /** Replaces the first `old` in an open file. */
      type(name, old, text) {
        const document = documents.get(name)
        const at = document.getText().indexOf(old)
        const contentChanges = [
          {range: {start: document.positionAt(at), end: document.positionAt(at + old.length)}, text}
        ]
        TextDocument.update(document, contentChanges, document.version + 1)
        return notify('didChange', {textDocument: {uri: document.uri, version: document.version}, contentChanges})
      },
      save(name) {
        editor.write(name, documents.get(name).getText())
        return notify('didSave', {textDocument: {uri: uriOf(name)}})
      },
      close(name) {
        documents.delete(name)
        return notify('didClose', {textDocument: {uri: uriOf(name)}})
      },
      ask: (method, name, params) =>
        connection.sendRequest(`textDocument/${method}`, {textDocument: {uri: uriOf(name)}, ...params}),
      /** Asks with the cursor after the first `before`. */
      askAfter(method, name, before) {
        const document = documentOf(name)
        return editor.ask(method, name, {
          position: document.positionAt(document.getText().indexOf(before) + before.length)
        })
      },
      textAt: (name, range) => documentOf(name).getText(range),
      edited: (name, edits) => TextDocument.applyEdits(documentOf(name), edits),
      /** Waits until a file's errors and warnings are these, each as its rule and the text that it underlines. */
      async expect(name, expected) {
        const current = () => {
          const {version, diagnostics} = published.get(uriOf(name)) ?? {}
          if (documents.has(name) && version !== documents.get(name).version) return undefined
          return diagnostics?.filter(({severity}) => severity < 3)
        }
        const brief = () => current()?.map(({code = 'config', range}) => `${code} ${editor.textAt(name, range)}`.trim())
        for (const end = Date.now() + patience; Date.now() < end && !isDeepStrictEqual(brief(), expected);)
          await new Promise((resolve) => setTimeout(resolve, 10))
        assert.equal(brief() ?? ['nothing was published', log], expected)
        return current()
      }
    }

    try {
      await connection.sendRequest('initialize', {capabilities: {}, rootUri: uriOf(''), initializationOptions})
      await connection.sendNotification('initialized', {})
      await work(editor)
      await connection.sendRequest('shutdown')
      const ended = once(server, 'exit')
      await connection.sendNotification('exit')
      assert.equal([(await ended)[0], faults], [0, []])
    } finally {
      connection.dispose()
      server.kill()
    }
  })
}

export const schema = {
  type: 'object',
  required: ['NAME', 'ITEMS'],
  properties: {
    NAME: {type: 'string'},
    ITEMS: {
      type: 'array',
      items: {
        type: 'object',
        required: ['TITLE', 'PRICE'],
        properties: {TITLE: {type: 'string'}, PRICE: {type: 'number'}}
      }
    }
  }
}

/** A project whose row has a misspelt key, inside a loop, inside an included file. */
export const shop = {
  'mailcode.config.json': JSON.stringify({targets: ['liquid'], schema: 'schema.json'}),
  'schema.json': JSON.stringify(schema),
  'mails/order.html': '---\nsubject: Hi {showvar: $NAME}\n---\n<ul>{include: "_rows.html" $ROWS=$ITEMS}</ul>\n',
  'mails/_rows.html': '{for: $ROW in: $ROWS}\r\n<li>🍵é {showvar: $ROW.TITEL}</li>\r\n{end}\r\n'
}
