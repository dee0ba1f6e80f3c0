import type {RenderOptions, TargetOptions} from '../index.js'

export type Options = TargetOptions & RenderOptions

/** The options that JSON can hold, each with a value to start from. The most wanted come first. */
export const optionGuide: {readonly [Name in keyof Options]?: {summary: string; example: Options[Name]}} = {
  trackingUrl: {summary: 'The address of a tracked link', example: 'https://track.example/{id}?to={url}'},
  snippets: {summary: 'The texts for showsnippet', example: {footer: 'Thank you for reading.'}},
  schema: {
    summary: 'A JSON Schema of the data, to check the variables against',
    example: {type: 'object', properties: {NAME: {type: 'string'}}, required: ['NAME'], additionalProperties: true}
  },
  rename: {summary: "The target's name for a variable", example: {'$CUSTOMER.NAME': 'contact.firstname'}},
  escape: {summary: 'How values are escaped: html, header (for a subject) or none', example: 'html'},
  rules: {summary: 'Set a warning or a note to off, note, warning or error', example: {'inexact-output': 'off'}},
  unsupported: {summary: 'What a target cannot do is an error, or with warn a warning', example: 'warn'},
  now: {summary: 'The time of sending', example: '2026-03-05T14:00:00Z'},
  timezone: {summary: 'For showdate without a zone', example: 'Europe/Paris'},
  dateFormat: {summary: 'For showdate without a format', example: 'd.m.Y'},
  dateInputFormat: {summary: 'How the data spells dates, as a Java pattern', example: 'dd.MM.yyyy'},
  currency: {summary: 'The currency of prices, and so their symbol', example: 'EUR'},
  currencySymbol: {summary: 'Another symbol than that of the currency', example: '€'},
  region: {summary: 'For showprice without a region', example: 'de_DE'},
  priceFormat: {summary: 'Separators for all prices', example: '1.000,00'},
  decryptKey: {summary: 'The key that decrypt="" stands for', example: 'customers'},
  preprocess: {summary: 'Turn mono into HTML instead of dropping it', example: true},
  rawText: {summary: 'Do not escape text that the target would run', example: true},
  exact: {summary: 'A longer template, whose mail equals the preview byte for byte', example: true},
  strict: {summary: 'A missing variable or an unfit value is an error', example: true},
  limits: {summary: 'templateSize, depth, messages, outputSize and loopTurns', example: {loopTurns: 100_000}}
}
