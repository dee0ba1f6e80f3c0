import {byId} from './dom.js'

export interface Tabs {
  current: () => string
  select: (name: string) => void
}

/** Makes a tab list work by mouse and arrow keys. A tab's id is `tab-NAME`; several may share a panel. */
export function createTabs(list: HTMLElement, onSelect: () => void): Tabs {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')]
  const panelOf = (tab: HTMLElement): HTMLElement => byId(tab.getAttribute('aria-controls')!)
  let current = tabs[0]!

  function show(chosen: HTMLElement): void {
    current = chosen
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', String(tab === chosen))
      tab.tabIndex = tab === chosen ? 0 : -1
      panelOf(tab).hidden = panelOf(tab) !== panelOf(chosen)
    }
    panelOf(chosen).setAttribute('aria-labelledby', chosen.id)
  }

  function select(tab: HTMLElement): void {
    show(tab)
    onSelect()
  }

  for (const tab of tabs) tab.addEventListener('click', () => select(tab))
  list.addEventListener('keydown', (event) => {
    const index = tabs.indexOf(current)
    const next = {ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1}[event.key]
    if (next === undefined || event.altKey || event.metaKey) return
    event.preventDefault()
    select(tabs.at(next)!)
    current.focus()
  })
  show(current)
  return {current: () => current.id.slice('tab-'.length), select: (name) => select(byId(`tab-${name}`))}
}
