/** What is to go into a tree: by parent, and by the index of the child that it goes before. */
export type Insertions<Parent, Entry> = Map<Parent, Map<number, Entry[]>>

export function addInsertion<Parent, Entry>(
  insertions: Insertions<Parent, Entry>,
  parent: Parent,
  index: number,
  entry: Entry
): void {
  const byIndex = insertions.get(parent) ?? new Map<number, Entry[]>()
  const entries = byIndex.get(index) ?? []
  entries.push(entry)
  insertions.set(parent, byIndex.set(index, entries))
}
