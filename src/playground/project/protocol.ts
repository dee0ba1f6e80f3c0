// What the server tells the page about a project.
import type {Level} from '../../messages/rule.js'
import type {MailParts} from '../../project/types.js'

/** The content of `project.json`. */
export interface ProjectListing {
  name: string
  /** The folder of the mails. */
  folder: string
  /** Why the project cannot be read now. The mails are then the last ones that could. */
  error?: string
  mails: ListedMail[]
}

export interface ListedMail {
  path: string
  /** Its path below the folder of the mails. */
  label: string
  subject?: string
  /** Of each message. */
  levels: Level[]
  /** Changes whenever the mail is built again. */
  revision: string
}

/** The content of `mail.json?path=…`. */
export interface ShownMail {
  /** With the sample data. Missing where an error stopped the work. */
  rendered?: MailParts
  /** What the preview made up. */
  standIns: string[]
  targets: Array<{name: string; parts?: MailParts}>
  /** The file of the sample data, and its text if it is there. */
  sample: {path: string; text?: string}
  messages: ShownMessage[]
}

export interface ShownMessage {
  level: Level
  reason: string
  ruleId?: string
  file: string
  line: number
  column: number
  /** The line in which it stands, cut at the start and the end of its place. */
  excerpt?: [before: string, marked: string, after: string]
  /** `preview` and the names of targets, where only those have the message. */
  only: string[]
}
