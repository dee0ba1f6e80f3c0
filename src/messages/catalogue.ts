import {includeRules} from './include-rules.js'
import {mailRules} from './mail-rules.js'
import {placeRules} from './place-rules.js'
import {platformRules} from './platform-rules.js'
import {projectRules} from './project-rules.js'
import {schemaRules} from './schema-rules.js'
import {syntaxRules} from './syntax-rules.js'
import {textRules} from './text-rules.js'
import {valueRules} from './value-rules.js'

/** Every message that mailcode gives. The reference page is generated from here, and its examples run as tests. */
export const catalogue = {
  ...syntaxRules,
  ...includeRules,
  ...valueRules,
  ...placeRules,
  ...mailRules,
  ...schemaRules,
  ...platformRules,
  ...textRules,
  ...projectRules
}

export type RuleId = keyof typeof catalogue

export type Facts<Id extends RuleId> = Parameters<(typeof catalogue)[Id]['message']>[0]
