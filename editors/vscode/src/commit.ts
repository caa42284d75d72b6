import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { ViewColumn, window, workspace } from 'vscode'

const run = promisify(execFile)

/** Opens the staged diff, and beside it the template from `sumerish commit`. */
export async function generateCommitMessage(program: string): Promise<void> {
  const active = window.activeTextEditor?.document.uri
  const folder = (active && workspace.getWorkspaceFolder(active)) ?? workspace.workspaceFolders?.[0]
  if (!folder) {
    void window.showErrorMessage('Open a folder in a git repository first.')
    return
  }
  const options = {
    cwd: folder.uri.fsPath,
    maxBuffer: 64 * 1024 * 1024,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  }
  try {
    const template = await run(process.execPath, [program, 'commit'], options)
    const diff = await run('git', ['diff', '--cached', '--no-color', '--no-ext-diff'], options)
    if (diff.stdout === '') {
      void window.showInformationMessage(
        'Nothing is staged. Stage the changes that the message is for.',
      )
      return
    }
    await window.showTextDocument(
      await workspace.openTextDocument({ language: 'diff', content: diff.stdout }),
      ViewColumn.Active,
    )
    await window.showTextDocument(
      await workspace.openTextDocument({ language: 'git-commit', content: template.stdout }),
      ViewColumn.Beside,
    )
  } catch (error) {
    const { stderr = '', message } = error as Error & { stderr?: string }
    void window.showErrorMessage(stderr.trim() || message)
  }
}
