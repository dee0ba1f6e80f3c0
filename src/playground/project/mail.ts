import type {MailParts} from '../../project/types.js'
import {byId, element} from '../views/dom.js'
import {createPreview} from '../views/preview.js'
import {badge} from '../views/problems.js'
import {createTabs, type Tabs} from '../views/tabs.js'
import {labelOf, languageOf} from '../views/target-languages.js'
import {createCodeView, type Code} from './code.js'
import {showMessages} from './messages.js'
import type {ShownMail} from './protocol.js'

const partLabels: Required<MailParts> = {html: 'HTML', text: 'text', subject: 'subject', to: 'recipient'}

/** Shows one mail. The chosen tab stays when the mail changes. */
export function createMailView(): (path: string, mail: ShownMail) => void {
  const showPreview = createPreview()
  const showCode = createCodeView()
  let latest: {path: string; mail: ShownMail} | undefined
  let tabs: Tabs | undefined
  let tabbedTargets: string | undefined

  function show(): void {
    if (!latest || !tabs) return
    const {path, mail} = latest
    const {rendered, standIns} = mail
    // It is also kept up to date out of view, so that it has the last mail that worked.
    showPreview({path, mail: rendered?.html ?? rendered?.text, isPlain: rendered?.html === undefined, standIns})
    byId('parts').hidden = !tabs.current().startsWith('target-')
    if (tabs.current() !== 'preview') showCode(codeOf(tabs.current(), mail))
  }

  function setTabs(targets: readonly string[]): void {
    if (JSON.stringify(targets) === tabbedTargets) return
    tabbedTargets = JSON.stringify(targets)
    const chosen = tabs?.current()
    const list = byId('mail-tabs').cloneNode() as HTMLElement
    list.append(
      tabOf('preview', 'Preview', 'preview-panel'),
      tabOf('text', 'Text'),
      tabOf('html', 'HTML'),
      ...targets.map((name, index) => tabOf(`target-${index}`, labelOf(name))),
      tabOf('data', 'Data')
    )
    byId('mail-tabs').replaceWith(list)
    tabs = createTabs(list, show)
    if (chosen && document.getElementById(`tab-${chosen}`)) tabs.select(chosen)
  }

  byId('parts').addEventListener('change', show)
  return (path, mail) => {
    latest = {path, mail}
    setTabs(mail.targets.map(({name}) => name))
    for (const [index, {name}] of mail.targets.entries()) {
      badge(
        byId(`tab-target-${index}`),
        mail.messages.filter(({only}) => only.includes(name))
      )
    }
    showEnvelope(path, mail)
    showMessages(mail.messages)
    show()
  }
}

function tabOf(name: string, label: string, panel = 'code-panel'): HTMLElement {
  const tab = element('button', '', label)
  tab.id = `tab-${name}`
  tab.setAttribute('role', 'tab')
  tab.setAttribute('aria-controls', panel)
  return tab
}

function showEnvelope(path: string, {rendered, sample}: ShownMail): void {
  byId('subject').textContent = rendered ? rendered.subject || 'No subject' : 'This mail has errors'
  byId('subject').classList.toggle('absent', !rendered?.subject)
  byId('preheader').textContent = preheaderOf(rendered?.html ?? '')
  byId('to').textContent = rendered?.to ?? ''
  byId('to-row').hidden = rendered?.to === undefined
  byId('file-name').textContent = path
  byId('sample-name').textContent = sample.text === undefined ? 'none' : sample.path
}

/** The hidden text at the start of a mail, which an inbox shows beside the subject. */
function preheaderOf(html: string): string {
  const first = new DOMParser().parseFromString(html, 'text/html').body.firstElementChild
  return /display:\s*none/.test(first?.getAttribute('style') ?? '') ? first!.textContent!.trim() : ''
}

function codeOf(tab: string, {rendered, targets, sample}: ShownMail): Code {
  if (tab === 'data') {
    const absence = sample.path ? `Save one recipient as a JSON object in ${sample.path}.` : 'Fix the errors first.'
    return {title: sample.path, text: sample.text, absence}
  }
  if (tab === 'html' || tab === 'text') {
    const {text, absence} = partOf(rendered, tab)
    const size = text === undefined ? '' : ` · ${(new Blob([text]).size / 1024).toFixed(1)} KB`
    return {title: `The ${partLabels[tab]} part with the sample data${size}`, text, absence}
  }
  const {name, parts} = targets[Number(tab.slice('target-'.length))]!
  const part = byId('parts').querySelector<HTMLInputElement>(':checked')!.value as keyof MailParts
  const {title = name, tags} = languageOf(name) ?? {}
  return {title, tags, ...partOf(parts, part)}
}

function partOf(parts: MailParts | undefined, name: keyof MailParts): Pick<Code, 'text' | 'absence'> {
  return {text: parts?.[name], absence: parts ? `This mail has no ${partLabels[name]}.` : 'Fix the errors to see this.'}
}
