// What an editor asks about a document. Each function takes its text, and offsets count in UTF-16 code units.
export {folds, matchingTags} from './blocks.js'
export {complete, type Completion, type CompletionContext, type Completions} from './completion.js'
export {definition, type Definition} from './definition.js'
export type {Edit, Range} from './edits.js'
export {fixesOf, type Fix, type FixableMessage} from './fixes.js'
export {formatEdits} from './formatting.js'
export {hover, type Hover} from './hover.js'
export {namesAt, type EditorContext} from './scope.js'
