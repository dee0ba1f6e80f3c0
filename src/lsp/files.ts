import {statSync} from 'node:fs'
import {resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {readText} from '../files/json.js'
import {realPathOf} from '../files/paths.js'

/** For a document that was never saved. */
const extensions: Readonly<Record<string, string>> = {markdown: 'md', mjml: 'mjml', plaintext: 'txt', text: 'txt'}

/** The files as the author sees them: the open ones as they are in the editor, and the others as they are on disk. */
export class Files {
  /** By their absolute paths, with links followed, as all paths of the server are. */
  readonly open = new Map<string, TextDocument>()
  private readonly paths = new Map<string, string>()
  private readonly stamps = new Map<string, string>()

  /** Takes a document that was opened or changed, and gives its path. */
  put(document: TextDocument): string {
    const path = this.paths.get(document.uri) ?? pathOfDocument(document)
    this.paths.set(document.uri, path)
    this.open.set(path, document)
    return path
  }

  close(uri: string): void {
    this.open.delete(this.paths.get(uri) ?? '')
    this.paths.delete(uri)
  }

  /** The path of an open document. */
  pathOf(uri: string): string | undefined {
    return this.paths.get(uri)
  }

  /** An editor knows an open document only by its own spelling of the address. */
  uriOf(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(path).href
  }

  textOf(path: string): string | undefined {
    return this.open.get(path)?.getText() ?? this.savedTextOf(path)
  }

  isSaved(path: string): boolean {
    const plain = (text: string | undefined): string | undefined =>
      text?.replace(/^\uFEFF|\r?\n$/g, '').replaceAll('\r\n', '\n')
    return !this.open.has(path) || plain(this.textOf(path)) === plain(this.savedTextOf(path))
  }

  /** Notes the state of a file or folder, which need not exist, and says whether it does. */
  follow(path: string): boolean {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path))
    return this.stamps.get(path) !== ''
  }

  /** The followed paths that have changed on disk since the last call. */
  takeChanges(): string[] {
    const changed: string[] = []
    for (const [path, known] of this.stamps) {
      const stamp = stampOf(path)
      if (stamp === known) continue
      this.stamps.set(path, stamp)
      changed.push(path)
    }
    return changed
  }

  private savedTextOf(path: string): string | undefined {
    try {
      // Reading a pipe would never end.
      return this.follow(path) && statSync(path).isFile() ? readText(path) : undefined
    } catch {
      return undefined
    }
  }
}

export function pathOfUri(uri: string): string | undefined {
  try {
    return realPathOf(fileURLToPath(uri))
  } catch {
    return undefined
  }
}

function pathOfDocument({uri, languageId}: TextDocument): string {
  return pathOfUri(uri) ?? resolve(`${encodeURIComponent(uri)}.${extensions[languageId] ?? 'html'}`)
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, {throwIfNoEntry: false})
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
  } catch {
    return ''
  }
}
