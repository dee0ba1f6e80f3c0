import type {Parser} from 'unified'
import type {Point, Position} from 'unist'
import {VFile} from 'vfile'
import {createLocator} from '../tree/locate.js'
import type {HostParser} from './host.js'
import {walk} from './walk.js'

/** Runs a processor's parser on texts made from `template`, and adds its messages to `file`. */
export function hostParser(parser: Parser, template: VFile, file: VFile): HostParser {
  const fileOf = (value: string): VFile => new VFile({value, cwd: file.cwd, history: [...file.history]})

  return {
    probe: (text) => parser(text, fileOf(text)),
    parse({text, toSource}) {
      const masked = Object.assign(fileOf(text), {data: file.data})
      const tree = parser(text, masked)
      const source = String(template)
      const locate = createLocator(source)

      function move({start, end}: Position): Position {
        const from = toSource(start.offset ?? 0, 'start')
        return locate(from, Math.max(from, toSource(end.offset ?? 0, 'end')))
      }

      /** rehype-parse's `verbose` gives the places of tags and attributes. */
      function moveAll(places: Record<string, unknown>): void {
        for (const [key, place] of Object.entries(places)) {
          if (typeof place !== 'object' || !place) continue
          if (isPosition(place)) places[key] = move(place)
          else moveAll(place as Record<string, unknown>)
        }
      }

      walk(tree, (node) => {
        if (node.position) node.position = move(node.position)
        if (node.data && 'position' in node.data) moveAll(node.data.position as Record<string, unknown>)
      })
      // Logic lines at either end belong to the document too.
      if (tree.position) tree.position = locate(0, source.length)

      for (const message of masked.messages) {
        const {place} = message
        if (place) {
          const {start, end} = move('start' in place ? place : {start: place, end: place})
          message.place = 'start' in place ? {start, end} : start
          message.line = start.line
          message.column = start.column
          message.name = message.name.replace(/\d+:\d+(-\d+:\d+)?$/, (_, range) =>
            (range ? [start, end] : [start]).map(({line, column}) => `${line}:${column}`).join('-')
          )
        }
        file.messages.push(message)
      }
      return tree
    }
  }
}

function isPosition(place: object): place is Position {
  return 'start' in place && typeof (place.start as Point | undefined)?.line === 'number'
}
