import {stylesheet} from '../../index.js'
import {load, save} from '../work/storage.js'
import {byId, element} from './dom.js'

/** Follows the system until the author chooses. */
export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)')
  const colors = document.head.appendChild(element('style', ''))
  const toggle = byId('theme')
  let chosen = load('theme')
  const isDark = (): boolean => chosen === 'dark' || (chosen !== 'light' && system.matches)

  function apply(): void {
    const theme = isDark() ? 'dark' : 'light'
    document.documentElement.dataset.theme = theme
    colors.textContent = stylesheet({theme}).css
    toggle.setAttribute('aria-pressed', String(isDark()))
  }

  system.addEventListener('change', apply)
  toggle.addEventListener('click', () => {
    chosen = isDark() ? 'light' : 'dark'
    save('theme', chosen)
    apply()
  })
  apply()
}
