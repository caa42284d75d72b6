import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { commands, extensions, window, type Uri } from 'vscode'

/** What is used of the API of VS Code's git extension. */
interface GitExtension {
  getAPI(version: 1): {
    readonly repositories: readonly Repository[]
    getRepository(uri: Uri): Repository | null
  }
}

interface Repository {
  readonly rootUri: Uri
  readonly inputBox: { value: string }
}

/** Starts the message in the source control box as `sumerish commit` would. What is typed there stays. */
export async function generateCommitMessage(program: string): Promise<void> {
  try {
    const git = (await extensions.getExtension<GitExtension>('vscode.git')?.activate())?.getAPI(1)
    const active = window.activeTextEditor?.document.uri
    const repository = (active && git?.getRepository(active)) ?? git?.repositories[0]
    if (!repository) throw new Error('Open a folder in a git repository first.')
    const { stdout } = await promisify(execFile)(process.execPath, [program, 'commit'], {
      cwd: repository.rootUri.fsPath,
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    })
    // The rest is comments, which VS Code would commit with the message.
    const [header = ''] = stdout.split('\n')
    if (header === '') {
      void window.showInformationMessage(
        'Nothing is staged. Stage the changes that the message is for.',
      )
      return
    }
    const { inputBox } = repository
    if (!inputBox.value.startsWith('[')) inputBox.value = header + inputBox.value
    await commands.executeCommand('workbench.view.scm')
  } catch (error) {
    const { stderr = '', message } = error as Error & { stderr?: string }
    void window.showErrorMessage(stderr.trim() || message)
  }
}
