/** Keeps what `make` gives for each name, since `Intl` is slow to set up. Data decides the names, so their number is bounded. */
export function remembering<Made>(make: (name: string) => Made): (name: string) => Made {
  const made = new Map<string, Made>()
  return (name) => {
    let known = made.get(name)
    if (known === undefined) {
      if (made.size >= 500) made.clear()
      made.set(name, (known = make(name)))
    }
    return known
  }
}
