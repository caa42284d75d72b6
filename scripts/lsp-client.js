import { spawn } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node'

/** Those of a modern editor, apart from edits with versions, which take longer to spell out. */
export const CAPABILITIES = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    hover: { contentFormat: ['markdown'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
  workspace: { workspaceEdit: { resourceOperations: ['create'] } },
}

/** Starts a real server process and speaks the protocol to it, for the tests and the benchmark. */
export async function startClient(program, cwd, parameters = {}) {
  const server = spawn(
    process.execPath,
    [program, 'lsp', '--stdio', `--clientProcessId=${process.pid}`],
    { cwd, stdio: ['pipe', 'pipe', 'inherit'] },
  )
  const exited = new Promise((resolve) => server.on('exit', resolve))
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  const waiting = new Map()
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  )
  connection.listen()
  const rootUri = pathToFileURL(cwd).href
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri,
    capabilities: CAPABILITIES,
    ...parameters,
  })
  await connection.sendNotification('initialized', {})

  let version = 1
  const uriOf = (name) => pathToFileURL(`${cwd}/${name}`).href
  /** The diagnostics that are published next. */
  const next = (name) => new Promise((resolve) => waiting.set(uriOf(name), resolve))
  const notify = (name, method, fields, document = {}) => {
    const published = next(name)
    connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uriOf(name), version: version++, ...document },
      ...fields,
    })
    return published
  }
  return {
    capabilities,
    connection,
    uriOf,
    next,
    open: (name, text) => notify(name, 'didOpen', {}, { text, languageId: 'plaintext' }),
    change: (name, change) => notify(name, 'didChange', { contentChanges: [change] }),
    close: (name) => notify(name, 'didClose'),
    ask: (name, method, fields) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        ...fields,
      }),
    async stop() {
      await connection.sendRequest('shutdown')
      await connection.sendNotification('exit')
      const code = await exited
      connection.dispose()
      return code
    },
  }
}
