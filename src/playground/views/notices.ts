import {button, byId, element, prose} from './dom.js'

/** Shows a bar that stays until its cause is gone; without a text, removes it. */
export function setNotice(name: string, text: string | undefined, actions: Record<string, () => void> = {}): void {
  const old = document.getElementById(`notice-${name}`)
  if (old?.dataset.text === text) return
  old?.remove()
  if (text === undefined) return
  const buttons = Object.entries(actions).map(([label, act]) => button('button', act, label))
  const notice = element('div', 'notice', prose(text), ...buttons)
  notice.id = `notice-${name}`
  notice.dataset.text = text
  byId('notices').append(notice)
}

/** Says for a moment what a button did. */
export function toast(text: string): void {
  const message = element('div', 'toast', text)
  byId('toasts').replaceChildren(message)
  setTimeout(() => message.remove(), 3500)
}
