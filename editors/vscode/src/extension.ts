import { commands, workspace, type ExtensionContext } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { generateCommitMessage } from './commit.js'
import { hideHyphens } from './hyphens.js'
import { colourFences } from './preview.js'

let client: LanguageClient | undefined

/** By name, since each Gherkin extension has its own language id, and there may be none. */
const DOCUMENTS = [
  { scheme: 'file', pattern: '**/*.feature' },
  { scheme: 'file', language: 'markdown' },
  { language: 'sumerish' },
]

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
  void started.start().then(() => context.subscriptions.push(...hideHyphens(started, DOCUMENTS)))
  return { extendMarkdownIt: colourFences }
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
