import type {Backend} from '../generator.js'
import {Hubl} from './generator.js'
import {handlers} from './handlers.js'

export const hubl: Backend = {language: 'HubL', create: (options, report) => new Hubl(handlers, options, report)}
