import type {Backend} from '../generator.js'
import {Liquid} from './generator.js'
import {handlers} from './handlers.js'

export const liquid: Backend = {language: 'Liquid', create: (options, report) => new Liquid(handlers, options, report)}
