/** Raise the number when a stored shape changes; what another version wrote is then neither read nor overwritten. */
const prefix = 'mailcode-playground:1:'

/** Gives nothing where storage is blocked, or the entry is missing or damaged. */
export function load(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(prefix + name) ?? '')
  } catch {
    return undefined
  }
}

/** Gives false where storage is full or blocked. */
export function save(name: string, value: unknown): boolean {
  try {
    localStorage.setItem(prefix + name, JSON.stringify(value))
    return true
  } catch {
    return false
  }
}

/** Calls back when another tab writes the entry. */
export function watch(name: string, onChange: () => void): void {
  addEventListener('storage', ({key}) => key === prefix + name && onChange())
}
