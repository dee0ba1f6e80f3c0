import {once} from 'node:events'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {declaredEncoding, type Decoded} from '../parse/decode.js'
import {Failure, fileFailure} from './failure.js'
import {statOf} from './inputs.js'

/** Waits where the reader is slower, so that output does not pile up in memory. */
export async function print(content: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, 'drain')
}

/** A result in UTF-8, or in the charset that it declares. With `entities`, what that charset lacks becomes one. */
export function encodeResult(text: string, name: string, entities: boolean): Promise<Uint8Array> {
  return encodeAs(text, {encoding: declaredEncoding(text) ?? 'utf-8', bom: false}, name, entities)
}

export async function encodeAs(
  text: string,
  {encoding, bom}: Pick<Decoded, 'encoding' | 'bom'>,
  name: string,
  entities = false
): Promise<Uint8Array> {
  const marked = bom ? `\uFEFF${text}` : text
  if (encoding === 'utf-8') return Buffer.from(marked)
  const {default: iconv} = await import('iconv-lite')
  if (!iconv.encodingExists(encoding))
    throw new Failure(`Cannot write ${name} in its charset, ${String(encoding)}: declare UTF-8 instead`)
  if (encoding.startsWith('utf-16')) return iconv.encode(marked, encoding)

  const writable = marked.replace(/\P{ASCII}/gu, (character) => {
    if (iconv.decode(iconv.encode(character, encoding), encoding) === character) return character
    if (entities) return `&#${character.codePointAt(0)};`
    throw new Failure(`Cannot write ${name}: its charset, ${encoding}, has no \`${character}\`; declare UTF-8 instead`)
  })
  return iconv.encode(writable, encoding)
}

/** Writes beside the file and then renames, so that it is whole or as it was. It keeps its mode, and a link stays one. */
export function writeWhole(path: string, content: Uint8Array): void {
  const stats = statOf(path)
  const real = stats ? realpathSync(path) : path
  const temporary = join(dirname(real), `.${basename(real).slice(0, 100)}.${process.pid}.tmp`)
  try {
    if (stats) accessSync(real, constants.W_OK)
    else mkdirSync(dirname(real), {recursive: true})
    writeFileSync(temporary, content, {flag: 'wx', mode: stats?.mode})
    if (stats && process.getuid?.() === 0) chownSync(temporary, stats.uid, stats.gid)
    if (stats) chmodSync(temporary, stats.mode)
    renameSync(temporary, real)
  } catch (error) {
    if (statOf(temporary)) rmSync(temporary)
    throw fileFailure('write', path, error)
  }
}

/** Gives the function that refuses to overwrite one of these files, under whatever name. */
export function protect(sources: readonly string[]): (path: string) => void {
  const identity = (path: string): string | undefined => {
    const stats = statOf(path)
    return stats && (stats.ino ? `${stats.dev} ${stats.ino}` : realpathSync(path))
  }
  const identities = new Set(sources.flatMap((path) => identity(path) ?? []))
  return (path) => {
    if (identities.has(identity(path) ?? ''))
      throw new Failure(`Will not overwrite the source ${path}: choose another --out-dir`)
  }
}
