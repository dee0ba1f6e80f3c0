import {isRecord} from '../../language/json.js'

/** One document as the author has it. */
export interface Draft {
  /** The file or example that the text started from. */
  base: string
  text: string
  /** Edits that a newer file displaced, the latest last. They stay until the author decides. */
  aside: string[]
}

export function newDraft(base: string): Draft {
  return {base, text: base, aside: []}
}

export function isDraft(value: unknown): value is Draft {
  if (!isRecord(value) || !Array.isArray(value.aside)) return false
  return [value.base, value.text, ...value.aside].every((text) => typeof text === 'string')
}

/** The editor would do this anyway; done first, it keeps a file with CRLF from looking edited. */
export function normalise(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
}

/** A file that changed is always shown, and edits to its old text are never dropped. */
export function follow(draft: Draft, file: string): Draft {
  if (file === draft.base) return draft
  const edits = draft.text === draft.base ? [] : [draft.text]
  return {base: file, text: file, aside: [...draft.aside, ...edits].filter((text) => text !== file)}
}

/** Brings back the latest edits that were put aside. Newer edits take their place. */
export function restore({base, text, aside}: Draft): Draft {
  return {base, text: aside.at(-1) ?? text, aside: [...(text === base ? [] : [text]), ...aside.slice(0, -1)]}
}
