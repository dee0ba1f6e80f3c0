import {limitOf} from '../language/limits.js'
import {urlEncode} from '../language/url-encoding.js'
import {lowerValue, type Numeric} from '../language/values.js'
import {queryString, trackingPieces} from '../lower/links.js'
import type {Resolved, ResolvedFor, ResolvedIf, ResolvedShowUrl} from '../lower/nodes.js'
import {lowerBranch} from '../lower/predicates.js'
import {mayBeTracked} from '../lower/runnable.js'
import {isMissing} from '../runtime/data.js'
import {appendQuery, isTrackable} from '../runtime/links.js'
import {optionPurposes} from '../runtime/options.js'
import {hasFlag, pathOf} from '../tree/query.js'
import {preparePredicate} from './conditions.js'
import {answerOf, tooLong, type Preparation, type Read, type Run} from './context.js'
import {withinLimit} from './long.js'
import {prepareSet} from './set.js'
import {isChoiceOfTexts, prepareChoice, withShortcut} from './shortcuts.js'
import {prepareEscape, prepareShow} from './shows.js'
import {prepareNumber} from './values.js'

/** Adds to the mail, and gives `true` after a `break`. */
export type Step = (run: Run) => boolean | void

/** Turns a body into functions once, so that each mail only calls them. No template text ever becomes JavaScript. */
export function prepareBody(nodes: readonly Resolved[], preparation: Preparation): Step {
  const limit = limitOf(preparation.options, 'outputSize')
  const parts: Part[] = []
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!
    if (!isChoiceOfTexts(node)) {
      parts.push(preparePart(node, preparation, limit))
      continue
    }
    const before = parts.at(-1)?.text ? parts.pop()!.text : ''
    const next = nodes[index + 1]
    if (next?.type === 'text') index++
    const show = prepareChoice(node, before, next?.type === 'text' ? next.value : '', preparation)
    parts.push({node, text: '', show, step: undefined})
  }
  return (run) => {
    let {output} = run
    for (let index = 0; index < parts.length; index++) {
      const {node, text, show, step} = parts[index]!
      if (step === undefined) {
        output += show === undefined ? text : (show(run) ?? '')
        if (output.length > limit) throw tooLong(node, limit)
      } else {
        run.output = output
        if (step(run) === true) return true
        output = run.output
      }
    }
    run.output = output
    return false
  }
}

/** A text, a command that shows something, or another step. All have one shape, so that text costs no call. */
interface Part {
  node: Resolved
  text: string
  show: Read<string | undefined> | undefined
  step: Step | undefined
}

function preparePart(node: Resolved, preparation: Preparation, limit: number): Part {
  const part: Part = {node, text: '', show: undefined, step: undefined}
  if (node.type === 'text' || node.type === 'code') part.text = node.value
  else if (node.type === 'if') part.step = prepareIf(node, preparation)
  else if (node.type === 'for') part.step = prepareLoop(node, preparation)
  else if (node.type === 'break') part.step = () => true
  else if (node.type === 'setvar') part.step = prepareSet(node, preparation, limit)
  else if (node.type === 'showurl') part.show = prepareLink(node, preparation, limit)
  else part.show = withShortcut(node, prepareShow(node, preparation), preparation)
  return part
}

function prepareIf(node: ResolvedIf, preparation: Preparation): Step {
  const branches = node.children.map((branch) => ({
    test: branch.conditions.length > 0 ? preparePredicate(lowerBranch(branch), preparation) : undefined,
    body: prepareBody(branch.children, preparation)
  }))
  return (run) => {
    for (let index = 0; index < branches.length; index++) {
      const {test, body} = branches[index]!
      if (test === undefined || test(run)) return body(run)
    }
  }
}

function prepareLoop(node: ResolvedFor, preparation: Preparation): Step {
  const takeTurns = preparation.turns(node.opener)
  const readList = preparation.read(node.list)
  const [slot, release] = preparation.bind(pathOf(node.item)[0])
  const readMost = node.breakAt && prepareNumber(lowerValue(node.breakAt) as Numeric, preparation, true)
  const body = prepareBody(node.children, preparation)
  release()

  return (run) => {
    const list = readList(run)
    if (!Array.isArray(list)) return void (isMissing(list) || preparation.unfit(run, node.list, list, 'a list'))
    for (let index = 0; index < list.length; index++) {
      takeTurns(run, 1)
      run.slots[slot] = list[index] ?? null
      if (readMost !== undefined && index + 1 > (readMost(run) ?? Infinity)) break
      if (body(run) === true) break
    }
  }
}

function prepareLink(node: ResolvedShowUrl, preparation: Preparation, limit: number): Read<string> {
  const {options, report} = preparation
  const id = node.trackingId?.value
  const pieces = id !== undefined && options.trackingUrl ? trackingPieces(options.trackingUrl, id) : undefined
  const encode = withinLimit(urlEncode, node, limit)
  const track = options.track ?? (pieces && ((url: string) => pieces.join(encode(url))))
  const shortens = hasFlag(node, 'shorten')
  const query = queryString(node)

  if (mayBeTracked(node)) {
    if (id !== undefined && !track) report('link-untracked', node.opener, {})
    if (shortens && !options.shorten)
      report('missing-option', node.opener, {what: optionPurposes.shorten, option: 'shorten'})
  }

  const body = prepareBody(node.children, preparation)
  const escape = prepareEscape(node, preparation)

  return (run) => {
    run.output = ''
    body(run)
    let url = appendQuery(run.output, query)
    if (isTrackable(url)) {
      if (id !== undefined && track) url = answerOf(track(url, id), 'track', node.opener)
      if (shortens) url = answerOf(options.shorten!(url), 'shorten', node.opener)
    }
    return escape ? escape(url) : url
  }
}
