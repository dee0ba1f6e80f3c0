import {startCompiler} from './compiler.js'
import {paced} from './pace.js'
import {documentNames, type DocumentName, type Documents, type Job} from './protocol.js'
import {copy} from './views/copy.js'
import {byId} from './views/dom.js'
import {createInputs} from './views/inputs.js'
import {setNotice, toast} from './views/notices.js'
import {createResults} from './views/results.js'
import {startTheme} from './views/theme.js'
import {fetchServed} from './work/served.js'
import {Work} from './work/work.js'

/** The build puts docs/examples/order.html and its data here. */
declare const EXAMPLE: Documents

startTheme()
const ask = startCompiler()
const served = (await fetchServed()) ?? {}
const path = served.template?.name ?? 'order.html'
const analyseSoon = paced(100, analyse)
let revision = 0

const work = new Work(served, EXAMPLE, () => {
  for (const name of documentNames) inputs.setText(name, work.texts[name])
  markEdited()
})
const inputs = createInputs(work.texts, (name, text) => {
  revision++
  work.edit(name, text)
  markEdited()
  analyseSoon()
})
const showResults = createResults(/\.txt$/i.test(path), inputs)

function job(): Job {
  return {...work.texts, path}
}

function markEdited(): void {
  for (const name of documentNames) byId<HTMLButtonElement>(`revert-${name}`).disabled = !work.isEdited(name)
  byId('edited').hidden = !work.isEdited('template')
}

function showFailure(error: unknown): void {
  setNotice('compiler', `The compiler failed: ${(error as Error).message}`)
}

async function analyse(): Promise<void> {
  const asked = revision
  try {
    const analysis = await ask('analyse', job())
    // Its offsets would not fit a newer text, whose own analysis is on its way.
    if (asked !== revision) return
    inputs.show(analysis)
    showResults(analysis)
    setNotice('compiler', undefined)
  } catch (error) {
    showFailure(error)
  }
}

async function rewrite(task: 'format' | 'fill', name: DocumentName, done: string, needless: string): Promise<void> {
  const asked = revision
  const {text} = await ask(task, job())
  if (asked !== revision) return rewrite(task, name, done, needless)
  if (text === undefined) return toast(`Fix the errors in the ${name} first.`)
  toast(text === work.texts[name] ? needless : done)
  inputs.setText(name, text)
}

byId('format').addEventListener('click', () => {
  rewrite('format', 'template', 'Formatted', 'The commands are in normal form already.').catch(showFailure)
})
byId('fill').addEventListener('click', () => {
  rewrite('fill', 'data', 'Samples added', 'There is nothing to add to the data.').catch(showFailure)
})
byId('copy-template').addEventListener('click', () => copy(work.texts.template))
for (const name of documentNames) {
  byId(`revert-${name}`).addEventListener('click', () => {
    work.revert(name)
    byId(name).querySelector<HTMLElement>('.cm-content')!.focus()
    toast('Reverted. Undo brings your edits back.')
  })
}

byId('file-name').textContent = path
if (served.template) document.title = `${path} · ${document.title}`
work.watch()
await analyse()
