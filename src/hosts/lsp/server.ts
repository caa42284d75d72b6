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
import { formatFeature } from '../../parser/gherkin/format-feature.js'
import { hoverAt } from './hover.js'
import { flattenOutline, outlineOf } from './outline.js'
import { definitionsAt, locationOf, referencesAt } from './references.js'
import { renameAt, renameTargetAt } from './rename.js'
import { runOfScenarioAt, scenariosIn } from './scenarios.js'
import { hyphensOf, TOKEN_GROUPS, tokensOf, tokenTypeOf } from './semantic-tokens.js'
import { toTextEdit } from './state/document.js'
import { OpenFiles, type OpenFile, type OpenText } from './state/open-files.js'
import { Publisher } from './state/publisher.js'

/** What the server reads of a client's settings. A client may send anything. */
interface ClientSettings {
  readonly sumerish?: { readonly linting?: { readonly enabled?: unknown } }
}

/**
 * Starts the language server on standard input and output, and hands each request to the function
 * that answers it.
 */
export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const files = new OpenFiles((notice) => {
    connection.console.warn(notice)
  })
  const { documents, buffers } = files
  const publisher = new Publisher(connection, files)
  let abilities = abilitiesOf({})
  let isShutDown = false

  /**
   * Answers a request by calling `use` on the open file, or with null if the server doesn't handle
   * that file. A `UserError` fails the request with its message.
   */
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

  /**
   * Answers a request that is only for a feature or free Sumerish. For a file of code it gives
   * null.
   */
  function withText<T>(id: TextDocumentIdentifier, use: (file: OpenText) => T): T | null {
    return withFile(id, (file) => (file.kind === 'text' ? use(file) : null))
  }

  /** Answers a request that is only for a Gherkin file. For any other file it gives null. */
  function withFeature<T>(id: TextDocumentIdentifier, use: (file: FeatureFile) => T): T | null {
    return withText(id, ({ parsed }) => (parsed.kind === 'gherkin' ? use(parsed) : null))
  }

  /** Turns linting on or off, if the client's settings have `sumerish.linting.enabled`. */
  function configure(settings: unknown): void {
    const enabled = (settings as ClientSettings | null | undefined)?.sumerish?.linting?.enabled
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
    // A rename must edit the files as they are now, and not as they were at the last poll.
    publisher.refresh()
    const edits = withFile(textDocument, (file) => renameAt(file, position, newName))
    return edits ? buffers.toWorkspaceEdit(edits, abilities) : null
  })
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    // Kinds are nested by dots: asking for `source` also takes in `source.fixAll.sumerish`.
    const isWanted = ({ kind = '' }): boolean =>
      only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true
    // A stub must fit the definitions as they are now, and not as they were at the last poll.
    if (withText(textDocument, (file) => hasUndefinedStep(file, range))) publisher.refresh()
    return withText(textDocument, (file) =>
      publisher.isLinting
        ? codeActionsIn({ file, buffers, abilities }, range).filter(isWanted)
        : [],
    )
  })
  // SHOW_DEFINITION is the only command.
  connection.onExecuteCommand(async ({ arguments: commandArguments = [] }) => {
    const [uri, position] = commandArguments as [string, Position]
    await connection.window.showDocument({
      uri,
      takeFocus: true,
      selection: { start: position, end: position },
    })
  })
  connection.onDocumentSymbol(({ textDocument }) =>
    withFeature(textDocument, (file) =>
      abilities.nestedSymbols ? outlineOf(file) : flattenOutline(outlineOf(file), textDocument.uri),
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

/** What the server tells a client that it offers, going by what that client can take. */
function capabilitiesFor({ preparesRename, showsDocuments }: Abilities): ServerCapabilities {
  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: true,
    documentFormattingProvider: true,
    renameProvider: preparesRename ? { prepareProvider: true } : true,
    completionProvider: { triggerCharacters: ['-', ' '] },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
    semanticTokensProvider: {
      full: true,
      legend: { tokenTypes: TOKEN_GROUPS.map(tokenTypeOf), tokenModifiers: [] },
    },
  }
  if (showsDocuments) capabilities.executeCommandProvider = { commands: [SHOW_DEFINITION] }
  return capabilities
}
