// Only wiring. Each feature is a function in a file of its own.
import {
  CodeActionKind,
  createConnection,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import type {
  Position,
  ServerCapabilities,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver/node'
import type { FeatureFile } from '../../parser/gherkin/feature.js'
import { version } from '../../workspace/own-package.js'
import { UserError } from '../../workspace/user-error.js'
import { abilitiesOf, type Abilities } from './abilities.js'
import { SHOW_DEFINITION } from './actions/create-definition.js'
import { codeActionsIn, FIX_ALL, hasUndefinedStep } from './actions/quick-fixes.js'
import { completionsAt } from './completion/completion.js'
import { formatFeature } from './formatting.js'
import { hoverAt } from './hover.js'
import { flattened, outlineOf } from './outline.js'
import { definitionsAt, locationOf, referencesAt } from './references.js'
import { renameAt, renameTargetAt } from './rename.js'
import { runOfScenarioAt, scenariosIn } from './scenarios.js'
import { hyphensOf, TOKEN_GROUPS, tokensOf, tokenTypeOf } from './semantic-tokens.js'
import { toTextEdit } from './state/document.js'
import { OpenFiles, type OpenFile, type OpenText } from './state/open-files.js'
import { Publisher } from './state/publisher.js'

export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const files = new OpenFiles((notice) => {
    connection.console.warn(notice)
  })
  const { documents, buffers } = files
  const publisher = new Publisher(connection, files)
  let abilities = abilitiesOf({})
  let isShutDown = false

  /** Answers a request about an open file, with null if it isn't ours. A `UserError` fails the request. */
  function withFile<T>({ uri }: TextDocumentIdentifier, use: (file: OpenFile) => T): T | null {
    if (isShutDown)
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.')
    try {
      const file = files.at(uri)
      return file ? use(file) : null
    } catch (error) {
      throw error instanceof UserError
        ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
        : error
    }
  }

  function withText<T>(id: TextDocumentIdentifier, use: (file: OpenText) => T): T | null {
    return withFile(id, (file) => (file.kind === 'text' ? use(file) : null))
  }

  function withFeature<T>(id: TextDocumentIdentifier, use: (file: FeatureFile) => T): T | null {
    return withText(id, ({ parsed }) => (parsed.kind === 'gherkin' ? use(parsed) : null))
  }

  /** What the settings don't mention stays as it is. */
  function configure(settings: unknown): void {
    const enabled = (
      settings as { sumerish?: { linting?: { enabled?: unknown } } } | null | undefined
    )?.sumerish?.linting?.enabled
    if (typeof enabled !== 'boolean') return
    publisher.isLinting = enabled
    publisher.publishAll()
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    abilities = abilitiesOf(capabilities)
    configure(initializationOptions)
    return {
      serverInfo: { name: 'sumerish', version: version() },
      capabilities: capabilitiesFor(abilities),
    }
  })
  connection.onInitialized(publisher.poll)
  connection.onShutdown(() => {
    isShutDown = true
    publisher.stop()
  })
  connection.onDidChangeWatchedFiles(publisher.refresh)
  connection.onDidChangeConfiguration(({ settings }) => {
    configure(settings)
  })
  documents.onDidSave(publisher.refresh)
  documents.onDidChangeContent(({ document }) => {
    publisher.changed(document)
  })
  documents.onDidClose(({ document }) => {
    publisher.closed(document)
  })

  connection.onHover(({ textDocument, position }) =>
    withText(textDocument, (file) =>
      hoverAt(file, position, abilities.markdown ? 'markdown' : 'plaintext'),
    ),
  )
  connection.onCompletion(({ textDocument, position, context }) =>
    withText(textDocument, (file) => {
      // Spaces that only indent a line ask for nothing.
      const isIndenting =
        context?.triggerCharacter === ' ' &&
        file.parsed.source.line(position.line + 1).trim() === ''
      return isIndenting ? [] : completionsAt(file, position, abilities.snippets)
    }),
  )
  connection.onDefinition(({ textDocument, position }) =>
    withText(textDocument, (file) =>
      definitionsAt(file, position).map((definition) => locationOf(definition, file.project)),
    ),
  )
  connection.onReferences(({ textDocument, position, context }) =>
    withFile(textDocument, (file) => referencesAt(file, position, context)),
  )
  connection.onPrepareRename(({ textDocument, position }) =>
    withFile(textDocument, (file) => renameTargetAt(file, position)),
  )
  connection.onRenameRequest(({ textDocument, position, newName }) => {
    publisher.refresh()
    const edits = withFile(textDocument, (file) => renameAt(file, position, newName))
    return edits && buffers.toWorkspaceEdit(edits, abilities)
  })
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    // Kinds are nested by dots: asking for `source` also takes in `source.fixAll.sumerish`.
    const isWanted = ({ kind = '' }): boolean =>
      only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true
    // A stub must fit the definitions as they are now, and not as they were at the last look.
    if (withText(textDocument, (file) => hasUndefinedStep(file, range))) publisher.refresh()
    return withText(textDocument, (file) =>
      publisher.isLinting
        ? codeActionsIn({ file, buffers, abilities }, range).filter(isWanted)
        : [],
    )
  })
  // SHOW_DEFINITION is the only command.
  connection.onExecuteCommand(async ({ arguments: given = [] }) => {
    const [uri, position] = given as [string, Position]
    await connection.window.showDocument({
      uri,
      takeFocus: true,
      selection: { start: position, end: position },
    })
  })
  connection.onDocumentSymbol(({ textDocument }) =>
    withFeature(textDocument, (file) =>
      abilities.nestedSymbols ? outlineOf(file) : flattened(outlineOf(file), textDocument.uri),
    ),
  )
  connection.onDocumentFormatting(({ textDocument, options: { insertSpaces, tabSize } }) =>
    withFeature(textDocument, (file) =>
      formatFeature(file, insertSpaces ? ' '.repeat(tabSize) : '\t').map(toTextEdit),
    ),
  )
  connection.languages.semanticTokens.on(
    ({ textDocument }) =>
      withText(textDocument, ({ document }) => tokensOf(document)) ?? { data: [] },
  )
  connection.onRequest(
    'sumerish/hyphens',
    (textDocument: TextDocumentIdentifier) =>
      withText(textDocument, ({ document }) => hyphensOf(document)) ?? [],
  )
  connection.onRequest(
    'sumerish/scenarioLines',
    (textDocument: TextDocumentIdentifier) =>
      withText(textDocument, scenariosIn)?.map(({ location }) => location.line - 1) ?? [],
  )
  connection.onRequest(
    'sumerish/scenarioRun',
    ({ textDocument, position }: TextDocumentPositionParams) =>
      withText(textDocument, (file) => runOfScenarioAt(file, position.line)),
  )

  documents.listen(connection)
  connection.listen()
}

function capabilitiesFor({ preparesRename, showsDocuments }: Abilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: true,
    documentFormattingProvider: true,
    renameProvider: preparesRename ? { prepareProvider: true } : true,
    completionProvider: { triggerCharacters: ['-', ' '] },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
    ...(showsDocuments && { executeCommandProvider: { commands: [SHOW_DEFINITION] } }),
    semanticTokensProvider: {
      full: true,
      legend: { tokenTypes: TOKEN_GROUPS.map(tokenTypeOf), tokenModifiers: [] },
    },
  }
}
