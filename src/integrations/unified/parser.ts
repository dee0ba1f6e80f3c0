import type {Parser} from 'unified'
import type {Node, Point, Position} from 'unist'
import {VFile} from 'vfile'
import {createLocator} from '../../tree/locate.js'
import type {Edited} from './edits.js'
import {walk} from './walk.js'

export interface SourceParser {
  /** Parses a changed source. Positions, in the tree and in the parser's messages, refer to the real one. */
  parse(edited: Edited): Node
  /** Parses a text only to look at it: positions refer to that text, and messages are dropped. */
  parseOnly(text: string): Node
}

/** Runs a processor's parser on texts made from `sourceFile`, and adds its messages to `file`. */
export function createSourceParser(parser: Parser, sourceFile: VFile, file: VFile): SourceParser {
  return {
    parseOnly: (text) => parser(text, fileLike(file, text)),
    parse({text, toSource}) {
      const editedFile = Object.assign(fileLike(file, text), {data: file.data})
      const tree = parser(text, editedFile)
      const source = String(sourceFile)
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

      for (const message of editedFile.messages) {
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

/** A file with the path of another, but with none of its messages or data. */
export function fileLike({cwd, history}: VFile, value: VFile['value']): VFile {
  return new VFile({value, cwd, history: [...history]})
}

function isPosition(place: object): place is Position {
  return 'start' in place && typeof (place.start as Point | undefined)?.line === 'number'
}
