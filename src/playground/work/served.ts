/** A file that the command line was given, or why it cannot be read now. */
export type ServedFile = {name: string; text: string} | {name: string; error: string}

/** The content of `files.json`. On a plain web host it is empty. */
export interface Served {
  /** Tells one pair of files from another, without giving their paths away. */
  id?: string
  template?: ServedFile
  data?: ServedFile
}

export function fetchServed(): Promise<Served | undefined> {
  return fetchJson('files.json')
}

/** Gives nothing where the server does not answer, or has no such thing. */
export async function fetchJson<Content>(address: string): Promise<Content | undefined> {
  try {
    const response = await fetch(address, {cache: 'no-store'})
    return response.ok ? ((await response.json()) as Content) : undefined
  } catch {
    return undefined
  }
}
