/** `$NAME` or a path, for names that do not come through the grammar. */
export function isVariableName(name: string): boolean {
  return /^\$[a-z]\w*(?:\.[a-z]\w*)*$/i.test(name)
}

/** The field or option for a parameter or flag: `break-at` gives `breakAt`. */
export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
}
