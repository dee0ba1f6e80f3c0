// Checks a template's variables against a schema, or against sample data.
import type {VFile} from 'vfile'
import {hasIncludes} from '../include/index.js'
import {isPartial} from '../include/rules.js'
import {isRecord} from '../language/json.js'
import {hasErrors, type Report} from '../messages/report.js'
import {sparing} from '../messages/sparing.js'
import type {TargetOptions} from '../options/types.js'
import type {Content, Nodes} from '../tree/nodes.js'
import {findOwnNames} from './excuses.js'
import {typeOfSample} from './sample-type.js'
import {schemaProblem} from './schema-problem.js'
import {typeOfSchema} from './schema-type.js'
import {Spellings, textsBy, type TextOf} from './spellings.js'
import {VariableCheck} from './variable-check.js'

/** A template with its includes in their places. */
export interface Checked {
  tree: Nodes
  /** All of the tree but its faulty commands, if that can be told. */
  content: readonly Content[] | undefined
}

/** The templates are the parts of one mail. Without the options `schema` and `sample`, nothing is done. */
export function checkVariables(
  templates: readonly Checked[],
  file: VFile,
  options: TargetOptions,
  report: Report,
  textOf?: TextOf
): void {
  const {schema, sample} = options
  // An option that is no object has its message already.
  if (!isRecord(schema ?? sample)) return
  const why = schema && schemaProblem(schema)
  if (why) return report('invalid-option', undefined, {option: 'schema', why})
  // What a sample may leave out depends on the guards, and those may be among the faulty commands.
  const damaged = hasErrors(file)
  if (damaged && !schema) return

  const check = new VariableCheck({
    root: schema ? typeOfSchema(schema) : typeOfSample(sample),
    isSample: !schema,
    isPartial: isPartial(file.path),
    readsNumberDates: options.dateInputFormat !== undefined,
    spellings: new Spellings(textOf ?? textsBy(options, file.path, String(file))),
    report: sparing(report)
  })
  for (const {tree, content} of templates)
    if (content && !(damaged && hasIncludes(tree))) check.add(content, findOwnNames(tree, damaged))
  if (!damaged) check.noteOptional()
}
