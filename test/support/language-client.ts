// A real language server on a project, and helpers that act as an editor would.
import { fileURLToPath } from 'node:url'
import { relative } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { startClient, startServer } from '../../scripts/lsp-client.js'
import { Project, ROOT } from './project.js'

export const applied = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits)

export const brief = (diagnostics) =>
  diagnostics.map(
    ({ range: { start }, code }) => `${start.line + 1}:${start.character + 1} ${code}`,
  )

const PROGRAM = `${ROOT}bin/sumerish.js`

/**
 * Starting a server takes thirty times as long as opening another project in one, so the tests of a
 * file share theirs. Call this once at the top of the file. It suits tests that only ask: what one
 * test leaves behind can make the server publish diagnostics during the next.
 */
export function shareServer() {
  let server
  beforeAll(async () => {
    server = await startServer(PROGRAM, ROOT)
  })
  afterAll(async () => {
    expect(await server.stop()).toBe(0)
  })
  return {
    clientIn(folder) {
      const client = server.clientIn(folder)
      onTestFinished(() => client.closeAll())
      return client
    },
  }
}

/** A project in a server of its own, which ends with the test. */
export async function editorOn(files, parameters) {
  const project = projectWith(files)
  const client = await startClient(PROGRAM, project.dir, parameters)
  onTestFinished(() => client.stop())
  return editorFor(project, client)
}

/** Gives a function like `editorOn`, whose projects share a server. */
export function sharedEditors() {
  const server = shareServer()
  return (files) => {
    const project = projectWith(files)
    return editorFor(project, server.clientIn(project.dir))
  }
}

function projectWith(files) {
  return new Project({ 'sumerish.config.json': { steps: ['features/*.mjs'] }, ...files })
}

function editorFor(project, client) {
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
