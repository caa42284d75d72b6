import { commands, workspace, type ExtensionContext } from 'vscode'
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  LanguageClient,
  ReferencesRequest,
  RenameRequest,
  TextDocumentSyncKind,
  TransportKind,
} from 'vscode-languageclient/node'
import { generateCommitMessage } from './commit.js'
import { hideHyphens } from './hyphens.js'
import { colourFences } from './preview.js'
import { offerToRunScenarios } from './run-scenario.js'

let client: LanguageClient | undefined

/** By name too, since another extension may give the file another language id. */
const FEATURES = [
  { scheme: 'file', pattern: '**/*.feature' },
  { language: 'cucumber', scheme: 'untitled' },
]
const DOCUMENTS = [...FEATURES, { scheme: 'file', language: 'markdown' }, { language: 'sumerish' }]
const CODE = [{ scheme: 'file', pattern: '**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx}' }]

export function activate(context: ExtensionContext): { extendMarkdownIt: typeof colourFences } {
  const program = context.asAbsolutePath('dist/server/main.js')
  const started = (client = new LanguageClient(
    'sumerish',
    'Sumerish',
    { module: program, args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: DOCUMENTS,
      initializationOptions: () => ({
        sumerish: {
          linting: { enabled: workspace.getConfiguration('sumerish').get('linting.enabled') },
        },
      }),
      synchronize: { configurationSection: 'sumerish' },
    },
  ))
  context.subscriptions.push(
    commands.registerCommand('sumerish.generateCommitMessage', () =>
      generateCommitMessage(program),
    ),
  )
  // The Markdown preview waits for `activate`, so it must not wait for the server.
  void started.start().then(() => {
    followCode(started)
    context.subscriptions.push(
      ...hideHyphens(started, DOCUMENTS),
      ...offerToRunScenarios(started, FEATURES),
    )
  })
  return { extendMarkdownIt: colourFences }
}

/** The server gets the open text of code, and serves references and rename there. It is no formatter of code. */
function followCode(started: LanguageClient): void {
  const options = {
    documentSelector: CODE,
    syncKind: TextDocumentSyncKind.Incremental as TextDocumentSyncKind,
    prepareProvider: true,
  }
  const registration = { id: 'code', registerOptions: options }
  started.getFeature(DidOpenTextDocumentNotification.method).register(registration)
  started.getFeature(DidChangeTextDocumentNotification.method).register(registration)
  started.getFeature(DidCloseTextDocumentNotification.method).register(registration)
  started.getFeature(ReferencesRequest.method).register(registration)
  started.getFeature(RenameRequest.method).register(registration)
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
