import {autocompletion, type Completion as Option, type CompletionSource} from '@codemirror/autocomplete'
import type {Extension} from '@codemirror/state'
import {complete, type Completion} from '../../editor/completion.js'
import {element} from '../views/dom.js'

export function mailcodeCompletion(variables: () => readonly string[]): Extension {
  const source: CompletionSource = ({state, pos, explicit}) => {
    const found = complete(state.doc.toString(), pos, {variables: variables(), explicit})
    return found ? {from: found.from, options: found.items.map(toOption)} : null
  }
  return autocompletion({
    override: [source],
    icons: false,
    // The most used come first already.
    compareCompletions: () => 0,
    // After a command or subtype, the next list follows at once.
    activateOnCompletion: ({apply}) => typeof apply === 'string' && apply.endsWith(' ')
  })
}

function toOption({kind, label, insert, documentation}: Completion): Option {
  return {
    label,
    apply: insert,
    detail: kind === 'flag' || kind === 'parameter' ? kind : undefined,
    info:
      documentation &&
      (() => element('div', '', documentation.summary, element('code', 'example', documentation.example)))
  }
}
