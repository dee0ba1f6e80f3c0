import {element} from './dom.js'
import {toast} from './notices.js'

export async function copy(text: string): Promise<void> {
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false
  )
  toast(copied || copyBySelection(text) ? 'Copied' : 'The browser refused to copy. Select the text and copy it.')
}

/** A page that is served over plain HTTP has no clipboard API. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null
  const area = document.body.appendChild(element('textarea', 'unseen', text))
  area.select()
  const copied = document.execCommand('copy')
  area.remove()
  focused?.focus()
  return copied
}
