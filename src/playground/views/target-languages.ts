import type {TargetName} from '../../targets/names.js'

export interface TargetLanguage {
  label: string
  title: string
  /** Only guides the eye: it finds directives, as its first group, and values. */
  tags: RegExp
}

const tagsAndValues = /(\{%.*?%\})|\{\{.*?\}\}/g

export const targetLanguages: Readonly<Record<TargetName, TargetLanguage>> = {
  velocity: {
    label: 'Velocity',
    title: 'Apache Velocity',
    tags: /(#\{?(?:if|elseif|else|end|foreach|set|break)\b\}?)|\$!?\{[a-z][\w.]*\}|\$!?\{?[a-z][\w.]*/gi
  },
  hubl: {label: 'HubL', title: "HubSpot's HubL", tags: tagsAndValues},
  liquid: {label: 'Liquid', title: 'Liquid', tags: tagsAndValues},
  javascript: {
    label: 'JavaScript',
    title: 'a JavaScript module',
    tags: /(^ +(?:(?:\} else|if \(|for \().*\{|\})$)|\$\{.*?\}/gm
  }
}

/** A target of the author's own has none. */
export function languageOf(name: string): TargetLanguage | undefined {
  return Object.hasOwn(targetLanguages, name) ? targetLanguages[name as TargetName] : undefined
}

export function labelOf(name: string): string {
  return languageOf(name)?.label ?? name
}
