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
import {prepareEscape, prepareShow} from './shows.js'
import {prepareNumber} from './values.js'

/** Adds to the mail, and gives `true` after a `break`. */
export type Step = (run: Run) => boolean | void

/** Turns a body into functions once, so that each mail only calls them. No template text ever becomes JavaScript. */
export function prepareBody(nodes: readonly Resolved[], preparation: Preparation): Step {
  const steps = nodes.map((node) => prepareStep(node, preparation))
  if (steps.length === 1) return steps[0]!
  return (run) => {
    for (let index = 0; index < steps.length; index++) if (steps[index]!(run) === true) return true
    return false
  }
}

function prepareStep(node: Resolved, preparation: Preparation): Step {
  const limit = limitOf(preparation.options, 'outputSize')
  switch (node.type) {
    case 'text':
    case 'code': {
      const {value} = node
      return (run) => {
        if ((run.output += value).length > limit) throw tooLong(node, limit)
      }
    }
    case 'if':
      return prepareIf(node, preparation)
    case 'for':
      return prepareLoop(node, preparation)
    case 'break':
      return () => true
    case 'setvar':
      return prepareSet(node, preparation, limit)
    default: {
      const text = node.type === 'showurl' ? prepareLink(node, preparation) : prepareShow(node, preparation)
      return (run) => {
        const shown = text(run) ?? ''
        if ((run.output += shown).length > limit) throw tooLong(node, limit)
      }
    }
  }
}

function prepareIf(node: ResolvedIf, preparation: Preparation): Step {
  const branches = node.children.map((branch) => ({
    test: branch.conditions.length > 0 ? preparePredicate(lowerBranch(branch), preparation) : undefined,
    body: prepareBody(branch.children, preparation)
  }))
  return (run) => {
    for (const {test, body} of branches) if (test === undefined || test(run)) return body(run)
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

function prepareLink(node: ResolvedShowUrl, preparation: Preparation): Read<string> {
  const {options, report} = preparation
  const id = node.trackingId?.value
  const pieces = id !== undefined && options.trackingUrl ? trackingPieces(options.trackingUrl, id) : undefined
  const encode = withinLimit(urlEncode, node, limitOf(options, 'outputSize'))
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
    const {output} = run
    run.output = ''
    body(run)
    let url = appendQuery(run.output, query)
    run.output = output
    if (isTrackable(url)) {
      if (id !== undefined && track) url = answerOf(track(url, id), 'track', node.opener)
      if (shortens) url = answerOf(options.shorten!(url), 'shorten', node.opener)
    }
    return escape ? escape(url) : url
  }
}
