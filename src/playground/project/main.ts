import {byId} from '../views/dom.js'
import {setNotice} from '../views/notices.js'
import {startTheme} from '../views/theme.js'
import {fetchJson} from '../work/served.js'
import {hashOf} from './address.js'
import {createList} from './list.js'
import {createMailView} from './mail.js'
import type {ProjectListing, ShownMail} from './protocol.js'

const pause = 300

startTheme()
const showList = createList()
const showMail = createMailView()
let shownRevision: string | undefined
let latestTurn = 0

async function refresh(): Promise<void> {
  const turn = ++latestTurn
  const listing = await fetchJson<ProjectListing>('project.json')
  if (turn !== latestTurn) return
  setNotice(
    'server',
    listing ? undefined : '`mailcode playground` does not answer. Start it again to follow the files.'
  )
  if (!listing) return
  setNotice('project', listing.error)

  const {name, folder, mails} = listing
  if (!location.hash && mails[0]) history.replaceState(null, '', hashOf(mails[0].path))
  const listed = mails.find(({path}) => hashOf(path) === location.hash)
  showList(listing, listed)
  document.title = `${listed?.label ?? name} · Mailcode playground`
  byId('mail-card').hidden = !listed
  byId('no-mail-card').hidden = Boolean(listed)
  byId('no-mail').textContent =
    mails.length > 0
      ? 'The project has no such mail now. Choose one from the list.'
      : `There are no mails yet. Save an .html, .md, .mjml or .txt file in the folder “${folder}”.`
  if (!listed || listed.revision === shownRevision) return

  const mail = await fetchJson<ShownMail>(`mail.json?${new URLSearchParams({path: listed.path})}`)
  if (!mail || turn !== latestTurn) return
  shownRevision = listed.revision
  showMail(listed.path, mail)
}

async function follow(): Promise<void> {
  try {
    await refresh()
  } finally {
    setTimeout(follow, pause)
  }
}

addEventListener('hashchange', refresh)
await follow()
