import {copy} from './copy.js'
import {byId, element} from './dom.js'

const linesInBlock = 40

/** Shows what `highlight` gives with `source: true`, where all of the template's own HTML is escaped. */
export function createSourceView(): (html: string | undefined) => void {
  const copyButton = byId<HTMLButtonElement>('copy-source')
  let current: string | undefined
  copyButton.addEventListener('click', () => copy(current ?? ''))

  return (html) => {
    copyButton.disabled = byId('source').hidden = html === undefined
    byId('source-empty').textContent = html === undefined ? 'Fix the errors to see the highlighted source.' : ''
    if (html === current) return
    current = html
    const holder = element('template', '')
    holder.innerHTML = html ?? ''
    byId('source').replaceChildren(...inBlocks([...holder.content.childNodes]))
  }
}

/** The browser lays out only the blocks in view, which keeps a long mail quick. */
function inBlocks(nodes: readonly Node[]): HTMLElement[] {
  const blocks = [element('span', 'block')]
  let lines = 0
  for (const node of nodes) {
    for (const piece of node instanceof Text ? node.data.split(/(?<=\n)/) : [node]) {
      blocks.at(-1)!.append(piece)
      const endsLine = typeof piece === 'string' && piece.endsWith('\n')
      if (endsLine && ++lines % linesInBlock === 0) blocks.push(element('span', 'block'))
    }
  }
  return blocks
}
