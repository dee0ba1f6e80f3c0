import {targetNames, type Analysis} from '../protocol.js'
import {byId} from './dom.js'
import {createPreview} from './preview.js'
import {badge, type Places} from './problems.js'
import {createReference} from './reference.js'
import {createSourceView} from './source.js'
import {createTabs} from './tabs.js'
import {createTargetView} from './target.js'

/** The right half of the page. Only the panel in view is kept up to date. */
export function createResults(isPlain: boolean, places: Places): (analysis: Analysis) => void {
  const showPreview = createPreview()
  const showTarget = createTargetView(places)
  const showSource = createSourceView()
  const tabs = createTabs(byId('result-tabs'), show)
  let latest: Analysis | undefined
  createReference()

  function show(): void {
    if (!latest) return
    const target = targetNames.find((name) => name === tabs.current())
    if (target) showTarget(target, latest.targets?.[target])
    else if (tabs.current() === 'preview') showPreview({...latest, isPlain})
    else if (tabs.current() === 'source') showSource(latest.source)
  }

  return (analysis) => {
    latest = analysis
    for (const name of targetNames) badge(byId(`tab-${name}`), analysis.targets?.[name].problems ?? [])
    show()
  }
}
