import {byId, prose} from './dom.js'
import {createFrame} from './frame.js'
import {toast} from './notices.js'

export interface Previewed {
  /** Tells one mail from another, where the page has several. */
  path?: string
  /** Missing where an error stopped the work. */
  mail?: string
  isPlain: boolean
  standIns: readonly string[]
}

const phoneWidth = 375
const leastDesktopWidth = 680

export function createPreview(): (previewed: Previewed) => void {
  const frame = byId<HTMLIFrameElement>('frame')
  const stage = byId('stage')
  const images = byId<HTMLInputElement>('images')
  const phone = byId<HTMLInputElement>('phone')
  const showMail = createFrame(frame, (address) => toast(`This link leads to ${address}`))
  let shown: Previewed | undefined

  /** A frame that is wider than its place is scaled down, so that the mail's media queries see the true width. */
  function fit(): void {
    const {clientWidth, clientHeight} = stage
    if (clientWidth === 0) return
    const margin = phone.checked && clientWidth > phoneWidth + 40 ? 20 : 0
    const width = phone.checked ? phoneWidth : Math.max(leastDesktopWidth, clientWidth)
    const scale = Math.min(1, clientWidth / width)
    frame.classList.toggle('device', margin > 0)
    Object.assign(frame.style, {
      width: `${width}px`,
      height: `${(clientHeight - 2 * margin) / scale}px`,
      transform: `translate(${Math.floor((clientWidth - width * scale) / 2)}px, ${margin}px) scale(${scale})`
    })
    byId('size').textContent = `${width} px${scale < 1 ? ` at ${Math.round(scale * 100)}%` : ''}`
  }

  function show(): void {
    if (shown) showMail({text: shown.mail ?? '', isPlain: shown.isPlain, remoteImages: images.checked})
  }

  if (innerWidth < leastDesktopWidth) phone.checked = true
  new ResizeObserver(fit).observe(stage)
  byId('widths').addEventListener('change', fit)
  images.addEventListener('change', show)

  return (previewed) => {
    const {path, mail, standIns} = previewed
    if (shown && path !== shown.path) {
      frame.contentWindow?.scrollTo(0, 0)
      byId('stand-ins').replaceChildren()
      shown = previewed
      show()
    }
    stage.classList.toggle('stale', mail === undefined)
    const older = shown?.mail === undefined ? '' : ' This is the last one that worked.'
    byId('stale').textContent = mail === undefined ? `Fix the errors to see the mail.${older}` : ''
    if (mail === undefined) return
    byId('stand-ins').replaceChildren(...(standIns.length > 0 ? [prose(`Stand-ins: ${standIns.join('; ')}.`)] : []))
    if (mail === shown?.mail) return
    shown = previewed
    show()
  }
}
