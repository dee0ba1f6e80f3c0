import {isRecord} from '../../language/json.js'
import {paced} from '../pace.js'
import {documentNames, type DocumentName, type Documents} from '../protocol.js'
import {setNotice} from '../views/notices.js'
import {follow, isDraft, newDraft, normalise, restore, type Draft} from './draft.js'
import {fetchServed, type Served} from './served.js'
import {load, save, watch} from './storage.js'

type Drafts = Record<DocumentName, Draft>

const fileNames = ['template', 'data'] as const
const pollInterval = 2000

/** Keeps the author's three documents in step with the browser's storage and with the files on disk. */
export class Work {
  private drafts: Drafts
  private readonly key: string
  private unsaved = false
  private readonly saveSoon = paced(300, () => this.saveNow())

  /** `onChange` is called where a text changes by other means than `edit`. */
  constructor(
    private readonly served: Served,
    example: Documents,
    private readonly onChange: () => void
  ) {
    this.key = `work:${served.id ?? 'example'}`
    const start = served.template ? {template: '', data: '{}\n', options: '{}\n'} : example
    const stored = this.load()
    const open = (name: DocumentName): Draft => {
      const [draft, base] = [stored[name], normalise(start[name])]
      if (name !== 'options' && served[name]) return draft ?? newDraft('')
      // A newer example is no reason to take the author's text away.
      return draft ? {...draft, base, text: draft.text === draft.base ? base : draft.text} : newDraft(base)
    }
    this.drafts = {template: open('template'), data: open('data'), options: open('options')}
    this.followFiles(served)
  }

  /** Starts to listen for other tabs, for changed files and for the page's end. */
  watch(): void {
    watch(this.key, () => {
      // Edits that are not stored yet exist nowhere else.
      if (this.unsaved) return
      this.drafts = {...this.drafts, ...this.load()}
      this.announce()
    })
    addEventListener('pagehide', () => this.saveNow())
    addEventListener('beforeunload', (event) => {
      this.saveNow()
      const isAtStake = documentNames.some((name) => this.isEdited(name) || this.drafts[name].aside.length > 0)
      if (this.unsaved && isAtStake) event.preventDefault()
    })
    if (this.served.id) {
      const poll = paced(0, () => this.poll())
      setInterval(() => document.hidden || poll(), pollInterval)
      addEventListener('focus', poll)
    }
    this.announce()
  }

  get texts(): Documents {
    const {template, data, options} = this.drafts
    return {template: template.text, data: data.text, options: options.text}
  }

  isEdited(name: DocumentName): boolean {
    return this.drafts[name].text !== this.drafts[name].base
  }

  edit(name: DocumentName, text: string): void {
    if (text !== this.drafts[name].text) this.put(name, {...this.drafts[name], text})
  }

  revert(name: DocumentName): void {
    this.edit(name, this.drafts[name].base)
    this.announce()
  }

  private put(name: DocumentName, draft: Draft): void {
    if (draft === this.drafts[name]) return
    this.drafts[name] = draft
    this.unsaved = true
    this.saveSoon()
  }

  private load(): Partial<Drafts> {
    const stored = load(this.key)
    return isRecord(stored) ? Object.fromEntries(Object.entries(stored).filter(([, draft]) => isDraft(draft))) : {}
  }

  private saveNow(): void {
    if (!this.unsaved) return
    this.unsaved = !save(this.key, this.drafts)
    const text =
      "This browser's storage is full or blocked, so your edits will not outlast the page. Copy what you need."
    setNotice('storage', this.unsaved ? text : undefined)
  }

  private async poll(): Promise<void> {
    const served = await fetchServed()
    const isOurs = served !== undefined && served.id === this.served.id
    const text =
      'The command that served these files has ended, so changes on disk are not shown. You can go on editing.'
    setNotice('server', isOurs ? undefined : text)
    if (isOurs && this.followFiles(served)) this.announce()
  }

  /** Gives whether a file changed. */
  private followFiles(served: Served): boolean {
    const before = {...this.drafts}
    for (const name of fileNames) {
      const file = served[name]
      setNotice(`unreadable-${name}`, file && 'error' in file ? file.error : undefined)
      if (file && 'text' in file) this.put(name, follow(this.drafts[name], normalise(file.text)))
    }
    return fileNames.some((name) => before[name] !== this.drafts[name])
  }

  private announce(): void {
    for (const name of fileNames) {
      const decide = (change: (draft: Draft) => Draft) => () => {
        this.put(name, change(this.drafts[name]))
        this.announce()
      }
      const {length} = this.drafts[name].aside
      const kept = length > 1 ? `${length} earlier versions of yours are kept` : 'your earlier edits are kept'
      setNotice(
        `aside-${name}`,
        length > 0 ? `\`${this.served[name]?.name ?? name}\` changed on disk; ${kept}.` : undefined,
        {
          'Restore my edits': decide(restore),
          'Discard them': decide((draft) => ({...draft, aside: draft.aside.slice(0, -1)}))
        }
      )
    }
    this.onChange()
  }
}
