import type {Backend} from '../generator.js'
import {Velocity} from './generator.js'
import {handlers} from './handlers.js'

export const velocity: Backend = {
  language: 'ApacheVelocity',
  create: (options, report) => new Velocity(handlers, options, report)
}
