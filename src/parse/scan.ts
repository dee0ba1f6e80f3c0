import {parse} from '../../generated/parser.js'
import {createLocator, type Locate} from '../tree/locate.js'
import {Scanner} from './scanner.js'
import type {Piece} from './tokens.js'

/** Runs the generated parser, which accepts any text. */
export function scan(
  text: string,
  maxDepth: number,
  emit: (piece: Piece) => void,
  locate: Locate = createLocator(text)
): void {
  parse(text, {scanner: new Scanner(text, maxDepth, locate, emit)})
}
