// "Run scenario", above each scenario and in the command palette.
import {
  CodeLens,
  commands,
  EventEmitter,
  languages,
  Range,
  window,
  workspace,
  type Disposable,
  type DocumentSelector,
  type Terminal,
  type Uri,
} from 'vscode'
import type { LanguageClient } from 'vscode-languageclient/node'
import type { ScenarioRun } from '../../../src/workspace/runners/scenario-commands.js'
import { terminalFor } from './run-terminal.js'

const COMMAND = 'sumerish.runScenario'

export function offerToRunScenarios(
  client: LanguageClient,
  features: DocumentSelector,
): Disposable[] {
  const trusted = new EventEmitter<void>()
  let terminal: Terminal | undefined

  async function run(uri?: Uri, line?: number): Promise<void> {
    const editor = window.activeTextEditor
    const file = uri ?? editor?.document.uri
    if (!workspace.isTrusted) {
      void window.showErrorMessage(
        "A scenario runs the project's code. Trust this workspace first.",
      )
      return
    }
    if (!file) return
    // The runner reads the saved files.
    await workspace.saveAll(false)
    try {
      const found = await client.sendRequest<ScenarioRun | null>('sumerish/scenarioRun', {
        textDocument: { uri: file.toString() },
        position: { line: line ?? editor?.selection.active.line ?? 0, character: 0 },
      })
      if (!found) return
      const extra = workspace.getConfiguration('sumerish', file).get<string[]>('runArguments', [])
      terminal?.dispose()
      terminal = terminalFor(found, extra)
      terminal.show(true)
    } catch (error) {
      void window.showErrorMessage((error as Error).message)
    }
  }

  return [
    trusted,
    workspace.onDidGrantWorkspaceTrust(() => {
      trusted.fire()
    }),
    commands.registerCommand(COMMAND, run),
    languages.registerCodeLensProvider(features, {
      onDidChangeCodeLenses: trusted.event,
      async provideCodeLenses({ uri }) {
        if (!workspace.isTrusted) return []
        const lines = await client.sendRequest<number[]>('sumerish/scenarioLines', {
          uri: uri.toString(),
        })
        return lines.map(
          (line) =>
            new CodeLens(new Range(line, 0, line, 0), {
              title: 'Run scenario',
              command: COMMAND,
              arguments: [uri, line],
            }),
        )
      },
    }),
  ]
}
