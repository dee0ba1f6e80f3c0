import type {Position} from 'unist'
import type {Report} from '../messages/report.js'
import type {Branch, Content, For, If, Invalid, Mono, ShowUrl, WithCloser} from '../tree/nodes.js'

type Container = If | For | Mono | ShowUrl | Invalid
type BlockName = 'if' | 'for' | 'mono' | 'showurl'

interface Frame {
  name: BlockName
  node: Container
  opener: Position
  children: Content[]
  /** The opener was reported already, and may be no opener at all. */
  doubtful: boolean
}

/** Builds blocks from flat tags. A tag that does not fit is reported once, and stays as an `invalid` node. */
export class Nesting {
  readonly root: Content[] = []
  private readonly frames: Frame[] = []
  /** Blocks that were closed on a guess, whose real closing tag may still come. */
  private spareEnds = 0

  constructor(private readonly report: Report) {}

  get depth(): number {
    return this.frames.length
  }

  get inUrl(): boolean {
    return this.frames.some((frame) => frame.name === 'showurl')
  }

  add(node: Content): void {
    const {frames} = this
    const siblings = frames.length > 0 ? frames[frames.length - 1]!.children : this.root
    siblings.push(node)
  }

  open(name: BlockName, node: Container, opener: Position, doubtful: boolean): void {
    const children = node.type === 'if' ? node.children[0]!.children : (node.children = [])
    if (node.type !== 'if' && node.type !== 'invalid') node.opener = opener
    this.add(node)
    this.frames.push({name, node, opener, children, doubtful})
  }

  branch(name: string, branch: Branch, tag: Invalid, doubtful: boolean): void {
    const frame = this.frames.findLast((candidate) => candidate.name === 'if')
    const inner = this.frames.at(-1)
    const branches = frame?.node.type === 'if' ? frame.node.children : []
    const previous = branches.at(-1)

    if (!frame || !previous || previous.conditions.length === 0 || (doubtful && frame !== inner)) {
      const why = frame ? 'only `{end}` may follow `{else}`' : 'it stands in no `if` block'
      if (!doubtful) this.report('misplaced-command', tag.position, {name, why})
      return this.add(tag)
    }
    this.abandonUpTo(frame, tag.position!)
    extend(previous, tag.position!.start)
    branches.push(branch)
    frame.children = branch.children
  }

  /** `name` is `end` or `showurl`. */
  close(name: string, tag: Invalid, unused: WithCloser['closerUnused'], doubtful: boolean): void {
    const closer = tag.position!
    if (name === 'showurl')
      this.abandonUpTo(
        this.frames.findLast((frame) => frame.name === name),
        closer
      )
    const frame = this.frames.pop()
    if (doubtful) this.spareEnds++

    if (!frame) {
      if (this.spareEnds > 0) this.spareEnds--
      else this.report('misplaced-command', closer, {name, why: 'no block is open'})
      return this.add(tag)
    }
    if (frame.name === 'showurl' && name === 'end' && !doubtful && !frame.doubtful) {
      this.report('misplaced-command', closer, {
        name,
        why: '`showurl` closes with `{showurl}`',
        expected: ['{showurl}']
      })
      doubtful = true
      // It may have been meant for the block round the link.
      const outer = this.frames.at(-1)
      if (outer) outer.doubtful = true
    }
    if (doubtful) frame.children.push(tag)
    finish(frame, closer.start, closer.end)
    if (frame.node.type === 'invalid') return
    frame.node.closer = closer
    if (unused) frame.node.closerUnused = unused
  }

  abandonUrl(at: Position): void {
    while (this.inUrl) this.abandon(at)
  }

  end(at: Position): void {
    while (this.frames.length > 0) this.abandon(at)
  }

  /** The author most likely forgot to close what is open; if its `{end}` comes later, that is no second fault. */
  private abandonUpTo(frame: Frame | undefined, at: Position): void {
    for (; frame && this.frames.at(-1) !== frame; this.spareEnds++) this.abandon(at)
  }

  private abandon({start}: Position): void {
    const frame = this.frames.pop()!
    const closer = frame.name === 'showurl' ? '{showurl}' : '{end}'
    if (!frame.doubtful) this.report('unclosed-block', frame.opener, {name: frame.name, closer, expected: [closer]})
    frame.children.push({type: 'invalid', value: '', position: {start, end: start}})
    finish(frame, start, start)
  }
}

function finish({node}: Frame, bodyEnd: Position['end'], end: Position['end']): void {
  if (node.type === 'if') extend(node.children.at(-1)!, bodyEnd)
  extend(node, end)
}

function extend(node: Container | Branch, end: Position['end']): void {
  node.position = {start: node.position!.start, end}
}
