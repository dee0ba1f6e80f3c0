import type {Backend} from '../generator.js'
import {Velocity} from './generator.js'
import {handlers} from './handlers.js'
import {writeLink} from './links.js'

export const velocity: Backend = {
  language: 'ApacheVelocity',
  create: (options, report) => new Velocity({...handlers, showurl: writeLink}, options, report)
}
