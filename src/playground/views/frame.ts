import {element} from './dom.js'

export interface Mail {
  text: string
  isPlain: boolean
  remoteImages: boolean
}

/** Some of these reach a server in ways that no policy stops, such as `<link rel="preconnect">`. */
const unwanted = 'script, link, base, meta[http-equiv], meta[name=referrer i], iframe, frame, object, embed'

/**
 * Gives the function that shows a mail in a frame. The frame's sandbox allows our origin and nothing else: no script
 * runs in it, but the page can swap its content, which keeps the scroll position and does not flicker.
 */
export function createFrame(frame: HTMLIFrameElement, onLink: (address: string) => void): (mail: Mail) => void {
  let waiting: Document | undefined
  let isLoaded = false

  function insert(): void {
    const target = frame.contentDocument
    if (!isLoaded || !waiting || !target) return
    const {scrollX, scrollY} = frame.contentWindow!
    target.documentElement.replaceWith(target.adoptNode(waiting.documentElement))
    if (scrollX || scrollY) frame.contentWindow!.scrollTo(scrollX, scrollY)
    waiting = undefined
  }

  frame.addEventListener('load', () => {
    // The empty document that a frame starts with has no policy.
    isLoaded = frame.contentDocument?.URL === 'about:srcdoc'
    frame.contentDocument?.addEventListener('click', (event) => {
      const link = (event.target as Element).closest('a[href], area[href]')
      if (!link) return
      event.preventDefault()
      onLink(link.getAttribute('href')!)
    })
    insert()
  })

  return (mail) => {
    waiting = read(mail)
    const shell = shellOf(mail)
    // A policy can never be loosened, so another one takes a new document.
    if (frame.srcdoc === shell) return insert()
    isLoaded = false
    frame.srcdoc = shell
  }
}

function shellOf({remoteImages}: Mail): string {
  const images = remoteImages ? 'data: http: https:' : 'data:'
  const policy = `default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src ${images}; form-action 'none'`
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}"><meta name="referrer" content="no-referrer">`
}

/** A parsed document that belongs to no frame loads and runs nothing. */
function read({text, isPlain}: Mail): Document {
  const mail = new DOMParser().parseFromString(isPlain ? '' : text, 'text/html')
  if (isPlain) mail.body.appendChild(element('pre', '', text)).style.cssText = 'margin:16px;white-space:pre-wrap'
  for (const node of mail.querySelectorAll(unwanted)) node.remove()
  // Where a browser keeps our click handler from the frame, the sandbox refuses the new window.
  for (const link of mail.querySelectorAll('a, area')) link.setAttribute('target', '_blank')
  return mail
}
