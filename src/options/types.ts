import type {VFile} from 'vfile'
import type {Limits} from '../language/limits.js'
import type {Rules} from '../messages/levels.js'
import type {ShowDate, ShowUrl} from '../tree/nodes.js'

export interface ParseOptions {
  /**
   * Bounds on the size of a template and of a mail, as in `{depth: 50}`. Default: one for each limit.
   * @see api.md#limits
   */
  limits?: Limits | undefined
  /**
   * Sets a warning or a note, by its rule's ID, to `off`, `note`, `warning` or `error`.
   * @see diagnostics.md
   */
  rules?: Rules | undefined
}

/** A template as text, as the bytes of a file, or as a vfile. */
export type Input = string | Uint8Array | VFile | {value: string | Uint8Array; path?: string | undefined}

export interface IncludeOptions extends ParseOptions {
  /**
   * The templates for `include` and `layout`: `{name: template}`, or `(name, includingPath) => template`. The command
   * line and projects read files instead.
   * @see includes.md
   */
  includes?:
    Readonly<Record<string, Input>> | ((name: string, from: string | undefined) => Input | null | undefined) | undefined
}

/** Texts by name. A record instead of a text is a namespace. */
export type Snippets = Readonly<Record<string, string | Readonly<Record<string, string>>>>

/** What decides the text of a mail, for a target and the renderer alike. */
export interface MailOptions extends IncludeOptions {
  /**
   * The format of a `showdate` that names none. Default: `Y/m/d`.
   * @see dates.md
   */
  dateFormat?: string | undefined
  /**
   * How the data spells dates: a Java pattern such as `dd.MM.yyyy`, `epoch-milliseconds` or `epoch-seconds`. A function
   * `(command) => pattern` decides for each command. Default: ISO 8601.
   * @see dates.md#dates-in-the-data
   */
  dateInputFormat?: string | ((command: ShowDate) => string | undefined) | undefined
  /** The language of the names of months and days, for a `showdate` that names none. Default: `en`. */
  locale?: string | undefined
  /** The time zone of a `showdate` that names none. Default: `UTC`. */
  timezone?: string | undefined
  /** The key that `decrypt=""` stands for. Default: the sending system's own. */
  decryptKey?: string | undefined
  /** The currency of a `showprice` that names none, as a code. Default: `USD`. */
  currency?: string | undefined
  /** The symbol for a `showprice` that names no currency. Default: that of `currency`. */
  currencySymbol?: string | undefined
  /** The region of a `showprice` that names none, such as `DE` or `de_DE`. Default: `US`. */
  region?: string | undefined
  /**
   * The separators of all prices, as a sample with two decimals, such as `1.000,00`. With the default, the region
   * decides. Default: `1,000.00`.
   */
  priceFormat?: string | undefined
  /**
   * `(command, count) => id` names a link that has no tracking ID; `count` starts at 1. Default: `link-001` and so on.
   */
  trackingId?: ((command: ShowUrl, count: number) => string) | undefined
  /** The address of a tracked link, with `{url}` and optionally `{id}`. Velocity does not use it. */
  trackingUrl?: string | undefined
  /**
   * The texts for `showsnippet`, as `{name: text}`. A record in the place of a text is a namespace. Velocity does not
   * use them.
   */
  snippets?: Snippets | undefined
  /**
   * How values are escaped: `html`, `header` for a subject, or `none`. Default: `html` for the renderer and JavaScript,
   * except in a `.txt` file; `none` for other targets.
   * @see escaping.md
   */
  escape?: 'html' | 'header' | 'none' | undefined
  /** Leaves out each line that holds only logic commands, such as `{end}`, with its line break. */
  trimLines?: boolean | undefined
  /** Turns a `{mono}` block into `<code>` or `<pre>`. Otherwise only its content stays. */
  preprocess?: boolean | undefined
}

/** What the variables of a template are checked against. */
export interface SchemaOptions {
  /**
   * A JSON Schema of the data, against which every variable is checked.
   * @see schema.md
   */
  schema?: object | undefined
  /**
   * Data that serves as a schema where there is none, with warnings in place of errors.
   * @see schema.md
   */
  sample?: object | undefined
}

export interface TargetOptions extends MailOptions, SchemaOptions {
  /**
   * The target's name for a variable or a whole record, as in `{'$USER.NAME': 'contact.firstname'}`. JavaScript does
   * not use it.
   * @see targets.md#renaming-variables
   */
  rename?: Readonly<Record<string, string>> | undefined
  /** Leaves text as it is, so that the target runs any tags of its own that it finds there. */
  rawText?: boolean | undefined
  /** With `warn`, what a target cannot do gets a warning and the best output possible. Default: `error`. */
  unsupported?: 'error' | 'warn' | undefined
  /**
   * Writes a longer template, whose mail equals the preview byte for byte.
   * @see targets.md#when-the-text-is-the-same
   */
  exact?: boolean | undefined
}
