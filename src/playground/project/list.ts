import {byId, element} from '../views/dom.js'
import {badge} from '../views/problems.js'
import {hashOf} from './address.js'
import type {ListedMail, ProjectListing} from './protocol.js'

/** A shorter list needs no search. */
const leastToSearch = 8

export function createList(): (listing: ProjectListing, current: ListedMail | undefined) => void {
  const list = byId('mails')
  const search = byId<HTMLInputElement>('search')
  let shown = ''
  let shownPath: string | undefined

  function filter(): void {
    const wanted = search.value.trim().toLowerCase()
    const rows = [...list.querySelectorAll('li')]
    for (const row of rows) row.hidden = !row.textContent!.toLowerCase().includes(wanted)
    byId('none-found').hidden = !wanted || rows.some((row) => !row.hidden)
  }

  search.addEventListener('input', filter)
  return ({name, mails}, current) => {
    const state = JSON.stringify([name, mails, current?.path])
    if (state === shown) return
    shown = state
    byId('project-name').textContent = name
    byId('count').textContent = `${mails.length} mail${mails.length === 1 ? '' : 's'}`
    byId('search-bar').hidden = mails.length < leastToSearch && !search.value

    const focused = list.querySelector<HTMLAnchorElement>('a:focus')?.hash
    list.replaceChildren(...mails.map((mail) => rowOf(mail, mail === current)))
    filter()
    for (const link of list.querySelectorAll('a')) if (link.hash === focused) link.focus({preventScroll: true})
    if (current?.path !== shownPath) list.querySelector('[aria-current]')?.scrollIntoView({block: 'nearest'})
    shownPath = current?.path
  }
}

function rowOf({path, label, subject = '', levels}: ListedMail, isCurrent: boolean): HTMLElement {
  const link = element('a', '', element('span', 'label', label), element('span', 'subject', subject))
  link.href = hashOf(path)
  if (isCurrent) link.setAttribute('aria-current', 'page')
  badge(
    link,
    levels.map((level) => ({level}))
  )
  return element('li', '', link)
}
