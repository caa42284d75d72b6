// A real language server on a project, and helpers that act as an editor would.
import { fileURLToPath } from 'node:url'
import { relative } from 'node:path'
import { onTestFinished } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { startClient } from '../../scripts/lsp-client.js'
import { Project, ROOT } from './project.js'

export const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits)

export const brief = (diagnostics) =>
  diagnostics.map(
    ({ range: { start }, code }) => `${start.line + 1}:${start.character + 1} ${code}`,
  )

/** It ends with the test. */
export async function editorOn(files, parameters) {
  const project = new Project({ 'sumerish.config.json': { steps: ['features/*.mjs'] }, ...files })
  const client = await startClient(`${ROOT}bin/sumerish.js`, project.dir, parameters)
  onTestFinished(() => client.stop())
  const nameOf = (uri) => relative(project.dir, fileURLToPath(uri))
  return {
    project,
    client,
    nameOf,
    /** Opens a text, and asks at the place of its `‸`. */
    async at(name, marked, method, fields) {
      const position = TextDocument.create('', '', 0, marked).positionAt(marked.indexOf('‸'))
      void client.open(name, marked.replace('‸', ''))
      const context = { diagnostics: [], includeDeclaration: true }
      return client.ask(name, method, {
        position,
        range: { start: position, end: position },
        context,
        ...fields,
      })
    },
    /** Makes a workspace edit on disk. */
    save({ changes }) {
      for (const [uri, edits] of Object.entries(changes))
        project.write({ [nameOf(uri)]: applied(project.read(nameOf(uri)), edits) })
    },
  }
}
