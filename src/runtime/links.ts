export const untrackedSchemes: readonly string[] = ['mailto', 'tel', 'ftp', 'ssh']

export function isMailLink(url: string): boolean {
  return /^mailto:/i.test(url)
}

/** A mail program shows a plus sign as it is. */
export function mailQueryOf(query: string): string {
  return query.replaceAll('+', '%20')
}

export function appendQuery(url: string, query: string): string {
  if (!url || !query) return url
  const end = url.includes('#') ? url.indexOf('#') : url.length
  const base = url.slice(0, end)
  return `${base}${base.includes('?') ? '&' : '?'}${isMailLink(url) ? mailQueryOf(query) : query}${url.slice(end)}`
}

export function isTrackable(url: string): boolean {
  return url !== '' && !untrackedSchemes.includes(/^(\w+):/.exec(url)?.[1]?.toLowerCase() ?? '')
}
