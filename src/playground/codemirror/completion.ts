import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion as Option,
  type CompletionSource
} from '@codemirror/autocomplete'
import type {Extension} from '@codemirror/state'
import type {DataType} from '../../data/data-type.js'
import {typeOfSample} from '../../data/sample-type.js'
import {typeOfSchema} from '../../data/schema-type.js'
import {complete, type Completion} from '../../editor/completion.js'
import {readObject} from '../../editor/json.js'
import type {DocumentName} from '../protocol.js'
import {element} from '../views/dom.js'

type TextOf = (name: DocumentName) => string

/** From the option `schema`, or else from the sample data. */
function dataType(textOf: TextOf): DataType | undefined {
  const {schema} = readable(() => readObject(textOf('options'))) ?? {}
  const data = readable(() => readObject(textOf('data'))) ?? {}
  const described = schema === undefined ? undefined : readable(() => typeOfSchema(schema))
  return described ?? (Object.keys(data).length > 0 ? typeOfSample(data) : undefined)
}

/** The list of problems says what is wrong with a document; completion does without it. */
function readable<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

export function mailcodeCompletion(textOf: TextOf): Extension {
  const source: CompletionSource = ({state, pos, explicit}) => {
    const found = complete(state.doc.toString(), pos, {data: dataType(textOf), explicit})
    return found ? {from: found.from, options: found.items.map((item) => toOption(item, found.to - pos))} : null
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

/** CodeMirror narrows the list by all that it replaces, so the rest of the word is taken only when one is picked. */
function replacingRest(text: string, restLength: number): Option['apply'] {
  return (view, option, from, to) =>
    view.dispatch({
      ...insertCompletionText(view.state, text, from, to + restLength),
      annotations: pickedCompletion.of(option)
    })
}

function toOption({kind, label, insert, detail, documentation}: Completion, restLength: number): Option {
  return {
    label,
    apply: restLength > 0 ? replacingRest(insert ?? label, restLength) : insert,
    detail: kind === 'flag' || kind === 'parameter' ? kind : detail,
    info:
      documentation &&
      (() =>
        element(
          'div',
          '',
          documentation.summary,
          documentation.example ? element('code', 'example', documentation.example) : ''
        ))
  }
}
