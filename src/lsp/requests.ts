import {
  CodeActionKind,
  CompletionTriggerKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier
} from 'vscode-languageserver'
import {completions, definitions, fixes, folds, formatting, highlights, hover, type Subject} from './answers.js'
import type {Diagnostics} from './diagnostics.js'
import type {Workspace} from './workspace.js'

export const requestCapabilities: ServerCapabilities = {
  completionProvider: {triggerCharacters: ['{', '$', '.', ' ', '"', '/']},
  hoverProvider: true,
  definitionProvider: true,
  documentHighlightProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]}
}

export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  diagnostics: Diagnostics,
  log: (error: unknown) => void
): void {
  const {files} = workspace

  /** With nothing to say, the answer is `null`, which leaves the request to the file's other servers. */
  const answering =
    <Params extends {textDocument: TextDocumentIdentifier}, Answer>(
      answer: (subject: Subject, params: Params) => Answer | undefined | Promise<Answer>
    ) =>
    async (params: Params): Promise<Answer | null> => {
      try {
        const path = files.pathOf(params.textDocument.uri)
        const [checked] = path ? await workspace.templatesFor(path) : []
        const document = path && files.open.get(path)
        if (!checked || !document) return null
        const result = await answer({path, document, checked, files}, params)
        return result === undefined || (Array.isArray(result) && result.length === 0) ? null : result
      } catch (error) {
        log(error)
        return null
      }
    }

  connection.onCompletion(
    answering((subject, {position, context}) =>
      completions(subject, position, context?.triggerKind !== CompletionTriggerKind.TriggerCharacter)
    )
  )
  connection.onHover(answering((subject, {position}) => hover(subject, position)))
  connection.onDefinition(answering((subject, {position}) => definitions(subject, position)))
  connection.onDocumentHighlight(answering((subject, {position}) => highlights(subject, position)))
  connection.onFoldingRanges(answering(folds))
  connection.onDocumentFormatting(answering(formatting))
  connection.onCodeAction(
    answering(async (subject, {range, context}) => {
      const wanted = context?.only?.includes(CodeActionKind.QuickFix) ?? true
      return wanted ? fixes(subject, await diagnostics.findingsIn(subject.path), range) : []
    })
  )
}
