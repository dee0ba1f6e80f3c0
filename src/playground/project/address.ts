/** The end of the page's address that opens a mail. */
export function hashOf(path: string): string {
  return `#${encodeURIComponent(path).replaceAll('%2F', '/')}`
}
