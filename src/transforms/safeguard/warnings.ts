import type {VFileMessage} from 'vfile-message'
import {keyOf} from '../../messages/places.js'

/** Adds the messages that a list does not have yet. */
export function addNewMessages(list: VFileMessage[], messages: readonly VFileMessage[]): void {
  const known = new Set(list.map(keyOf))
  for (const message of messages) if (!known.has(keyOf(message))) list.push(message)
}
