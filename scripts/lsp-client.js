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
  const server = await startServer(program, cwd, parameters)
  return { ...server.clientIn(cwd), stop: server.stop }
}

/** One server can serve the files of many folders. */
export async function startServer(program, cwd, parameters = {}) {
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

  return {
    clientIn: (folder) => ({ capabilities, ...clientIn(folder, connection, waiting) }),
    async stop() {
      await connection.sendRequest('shutdown')
      await connection.sendNotification('exit')
      const code = await exited
      connection.dispose()
      return code
    },
  }
}

/** `waiting` has a callback for each file whose next diagnostics are awaited. */
function clientIn(folder, connection, waiting) {
  let version = 1
  const opened = new Set()
  const uriOf = (name) => pathToFileURL(`${folder}/${name}`).href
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
  const close = (name) => {
    opened.delete(name)
    return notify(name, 'didClose')
  }
  return {
    connection,
    uriOf,
    next,
    open(name, text) {
      opened.add(name)
      return notify(name, 'didOpen', {}, { text, languageId: 'plaintext' })
    },
    change: (name, change) => notify(name, 'didChange', { contentChanges: [change] }),
    close,
    closeAll: () => Promise.all([...opened].map(close)),
    ask: (name, method, fields) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        ...fields,
      }),
  }
}
