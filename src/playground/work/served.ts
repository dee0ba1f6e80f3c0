/** A file that the command line was given, or why it cannot be read now. */
export type ServedFile = {name: string; text: string} | {name: string; error: string}

/** The content of `files.json`. On a plain web host it is empty. */
export interface Served {
  /** Tells one pair of files from another, without giving their paths away. */
  id?: string
  template?: ServedFile
  data?: ServedFile
}

export async function fetchServed(): Promise<Served | undefined> {
  try {
    const response = await fetch('files.json', {cache: 'no-store'})
    return response.ok ? ((await response.json()) as Served) : undefined
  } catch {
    return undefined
  }
}
