/** Every node and argument of a tree. */
export function placedNodes(value) {
  if (typeof value !== 'object' || value === null) return []
  return [...(value.type ? [value] : []), ...Object.values(value).flatMap(placedNodes)]
}

/** A tree without its places, and without what only says how the author spelt it. */
export function meaningOf(tree) {
  const spelling = new Set(['position', 'opener', 'closer', 'bare'])
  const joinText = (nodes) =>
    nodes.reduce((joined, node) => {
      if (node.type !== 'text' && node.type !== 'escape') return [...joined, node]
      const last = joined.at(-1)?.type === 'text' ? joined.pop().value : ''
      return [...joined, {type: 'text', value: last + node.value}]
    }, [])
  return JSON.parse(
    JSON.stringify(tree, (key, value) => (spelling.has(key) ? undefined : key === 'children' ? joinText(value) : value))
  )
}
