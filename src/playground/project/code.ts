import {copy} from '../views/copy.js'
import {byId, element} from '../views/dom.js'

export interface Code {
  title: string
  text: string | undefined
  /** What to say where there is no text. */
  absence: string
  /** Finds directives, as its first group, and values. */
  tags?: RegExp
}

/** The panel that shows a part, or the sample data, as text. */
export function createCodeView(): (code: Code) => void {
  const copyButton = byId<HTMLButtonElement>('copy-code')
  const view = byId('code')
  copyButton.addEventListener('click', () => copy(view.textContent!))

  return ({title, text, absence, tags}) => {
    if (byId('code-title').textContent !== title) view.scrollTo(0, 0)
    byId('code-title').textContent = title
    byId('code-empty').textContent = text === undefined ? absence : ''
    copyButton.disabled = view.hidden = text === undefined
    view.replaceChildren(coloured(text ?? '', tags))
  }
}

function coloured(text: string, tags: RegExp | undefined): DocumentFragment {
  const fragment = document.createDocumentFragment()
  let end = 0
  for (const {0: tag, 1: directive, index} of tags ? text.matchAll(tags) : []) {
    const kind = directive ? 'mailcode-command-type' : 'mailcode-token-variable'
    fragment.append(text.slice(end, index), element('span', kind, tag))
    end = index + tag.length
  }
  fragment.append(text.slice(end))
  return fragment
}
