import {
  languages,
  window,
  workspace,
  type Disposable,
  type DocumentSelector,
  type TextEditor,
} from 'vscode'
import type { LanguageClient, Range } from 'vscode-languageclient/node'

/** Keeps `sumerish.showHyphens`. A hidden hyphen leaves its space, so nothing moves. */
export function hideHyphens(client: LanguageClient, documents: DocumentSelector): Disposable[] {
  const hidden = window.createTextEditorDecorationType({ opacity: '0' })

  async function decorate(editor: TextEditor): Promise<void> {
    const { document } = editor
    const { version } = document
    const show = workspace.getConfiguration('sumerish', document).get<boolean>('showHyphens', true)
    const hyphens = show
      ? []
      : await client.sendRequest<Range[]>('sumerish/hyphens', { uri: document.uri.toString() })
    if (document.version !== version) return
    const elsewhere = hyphens.filter(({ start }) =>
      editor.selections.every(({ active }) => active.line !== start.line),
    )
    editor.setDecorations(
      hidden,
      elsewhere.map((range) => client.protocol2CodeConverter.asRange(range)),
    )
  }

  function update(): void {
    for (const editor of window.visibleTextEditors) {
      if (languages.match(documents, editor.document) > 0 && client.isRunning())
        void decorate(editor)
    }
  }

  update()
  return [
    hidden,
    window.onDidChangeVisibleTextEditors(update),
    window.onDidChangeTextEditorSelection(update),
    workspace.onDidChangeTextDocument(update),
    workspace.onDidChangeConfiguration(update),
  ]
}
