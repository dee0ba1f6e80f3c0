import type {VFile} from 'vfile'
import type {Limits} from '../language/limits.js'
import type {Rules} from '../messages/levels.js'
import type {ShowDate, ShowUrl} from '../tree/nodes.js'

export interface ParseOptions {
  limits?: Limits | undefined
  /** Sets a warning or a note, by its rule's ID, to `off`, `note`, `warning` or `error`. */
  rules?: Rules | undefined
}

/** A template as text, as the bytes of a file, or as a vfile. */
export type Input = string | Uint8Array | VFile | {value: string | Uint8Array; path?: string | undefined}

export interface IncludeOptions extends ParseOptions {
  /** The templates for `include` and `layout`: by name, or a function from a name and the including file's path. */
  includes?:
    Readonly<Record<string, Input>> | ((name: string, from: string | undefined) => Input | null | undefined) | undefined
}

/** Texts by name. A record instead of a text is a namespace. */
export type Snippets = Readonly<Record<string, string | Readonly<Record<string, string>>>>

/** What decides the text of a mail, for a target and the renderer alike. */
export interface MailOptions extends IncludeOptions {
  /** For a `showdate` without a format. Default: `Y/m/d`. */
  dateFormat?: string | undefined
  /** How the data spells dates, as a Java pattern, `epoch-milliseconds` or `epoch-seconds`. A function decides for each command. Default: ISO 8601. */
  dateInputFormat?: string | ((command: ShowDate) => string | undefined) | undefined
  /** The language of the names of months and days, for a `showdate` that names none. Default: `en`. */
  locale?: string | undefined
  /** For a `showdate` without a zone. Default: `UTC`. */
  timezone?: string | undefined
  /** The key that `decrypt=""` stands for. Default: the back end's own default. */
  decryptKey?: string | undefined
  /** The currency of a `showprice` that names none, as a code. Default: `USD`. */
  currency?: string | undefined
  /** The symbol for a `showprice` that names no currency. Default: that of `currency`, or else `$`. */
  currencySymbol?: string | undefined
  /** For a `showprice` without a region. Default: `US`. */
  region?: string | undefined
  /** Separators for all prices, as a sample with two decimals. With the default, `1,000.00`, the region decides. */
  priceFormat?: string | undefined
  /** Names a link that has no tracking ID; `count` starts at 1. Default: `link-001` and so on. */
  trackingId?: ((command: ShowUrl, count: number) => string) | undefined
  /** The address of a tracked link, with `{url}` and optionally `{id}`. Velocity has its own tool for this. */
  trackingUrl?: string | undefined
  /** The texts for `showsnippet`. Velocity has its own tool for this. */
  snippets?: Snippets | undefined
  /**
   * How values are escaped: for HTML, for a header such as the subject, or not at all. Default: `none` for a target;
   * `html` for the renderer, except in a `.txt` file.
   */
  escape?: 'html' | 'header' | 'none' | undefined
  /** A line that holds only logic commands and white space leaves nothing, not even its line break. */
  trimLines?: boolean | undefined
  /** Turn `mono` into HTML instead of dropping it. */
  preprocess?: boolean | undefined
}

/** What the variables of a template are checked against. */
export interface SchemaOptions {
  /** A JSON Schema of the data. */
  schema?: object | undefined
  /** Data that serves as a schema where there is none, with warnings in place of errors. */
  sample?: object | undefined
}

export interface TargetOptions extends MailOptions, SchemaOptions {
  /** The target's name for a variable (`$USER.NAME`) or for a whole record (`$USER`), such as `contact.firstname`. */
  rename?: Readonly<Record<string, string>> | undefined
  /** Leave text as it is, so that the target runs what it finds there. */
  rawText?: boolean | undefined
  /** `warn` gives the best output possible where a target cannot do something. Default: `error`. */
  unsupported?: 'error' | 'warn' | undefined
  /** Give up plain output for a mail that equals the renderer's byte for byte, white space and encodings included. */
  exact?: boolean | undefined
}
