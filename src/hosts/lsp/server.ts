// Only wiring. Each feature is a pure function in a file of its own.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { TextDocument } from 'vscode-languageserver-textdocument'
import {
  CodeActionKind,
  createConnection,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import type { Diagnostic, TextDocumentIdentifier } from 'vscode-languageserver/node'
import { MAX_FILE_BYTES } from '../../limits.js'
import type { Finding } from '../../lint/finding.js'
import { parseDocument, type ParsedDocument } from '../../parser/document.js'
import { version } from '../../workspace/version.js'
import { completionsAt } from './completion.js'
import { createDefinition } from './create-definition.js'
import { failureDiagnostic, toDiagnostic } from './diagnostics.js'
import { toOpenDocument, type OpenDocument } from './document.js'
import { definitionsAt } from './go-to-definition.js'
import { hoverAt } from './hover.js'
import type { OpenProject } from './open-project.js'
import { OpenProjects } from './project-by-file.js'
import { FIX_ALL, fixActions, isOnLines } from './quick-fixes.js'
import { hyphensOf, TOKEN_GROUPS, tokensOf, tokenTypeOf } from './semantic-tokens.js'

/** Many clients watch no files, so the server looks for itself, and less often where that is slow. */
const POLL_MS = 500
const POLL_COST_FACTOR = 50
/** Each takes a plan of its own, and a selection can hold hundreds. */
const MAX_CREATE_ACTIONS = 3

interface Parse {
  readonly version: number
  readonly language: string | undefined
  readonly parsed: ParsedDocument
}

interface Open {
  readonly path: string
  readonly project: OpenProject
  readonly document: OpenDocument
  readonly findings: () => readonly Finding[]
}

export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const projects = new OpenProjects((notice) => {
    connection.console.warn(notice)
  })
  // Diagnostics, colours and completion all follow a keystroke, and share one parse.
  const parses = new WeakMap<TextDocument, Parse>()
  let snippets = true
  let linting = true

  function open<T>({ uri }: TextDocumentIdentifier, use: (file: Open) => T): T | null {
    const buffer = documents.get(uri)
    const path = buffer && pathOf(buffer)
    if (!buffer || path === undefined) return null
    const project = projects.of(path)
    const { run, language } = project
    const text = buffer.getText()
    const tooLarge = text.length > MAX_FILE_BYTES
    let last = parses.get(buffer)
    if (last?.version !== buffer.version || last.language !== language) {
      const parsed = parseDocument(tooLarge ? '' : text, { path, language })
      parses.set(buffer, (last = { version: buffer.version, language, parsed }))
    }
    const { parsed } = last
    return use({
      path,
      project,
      get document() {
        return toOpenDocument(parsed)
      },
      findings: () =>
        !run || !linting || run.project.isIgnored(path)
          ? []
          : (tooLarge ? run.lintContents(path, 'too-large') : run.lintDocument(path, parsed))
              .findings,
    })
  }

  function publish(buffer: TextDocument): void {
    const diagnostics = open(buffer, (file): Diagnostic[] => {
      const { failure } = file.project
      if (failure === undefined) return file.findings().map(toDiagnostic)
      // A README without any Sumerish has no use for the configuration.
      return linting && (!/\.md$/i.test(file.path) || file.document.steps.length > 0)
        ? [failureDiagnostic(failure)]
        : []
    })
    if (diagnostics)
      void connection.sendDiagnostics({ uri: buffer.uri, version: buffer.version, diagnostics })
  }

  function refresh(): void {
    if (projects.refresh(documents.all().flatMap((buffer) => pathOf(buffer) ?? [])))
      documents.all().forEach(publish)
  }

  function poll(): void {
    const start = performance.now()
    refresh()
    setTimeout(poll, Math.max(POLL_MS, POLL_COST_FACTOR * (performance.now() - start))).unref()
  }

  function configure(settings: unknown): void {
    linting =
      (settings as { sumerish?: { linting?: { enabled?: unknown } } } | null | undefined)?.sumerish
        ?.linting?.enabled !== false
    documents.all().forEach(publish)
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    snippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport !== false
    configure(initializationOptions)
    return {
      serverInfo: { name: 'sumerish', version: version() },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        definitionProvider: true,
        completionProvider: { triggerCharacters: ['-', ' '] },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
        semanticTokensProvider: {
          full: true,
          legend: { tokenTypes: TOKEN_GROUPS.map(tokenTypeOf), tokenModifiers: [] },
        },
      },
    }
  })
  connection.onInitialized(poll)
  connection.onDidChangeWatchedFiles(refresh)
  connection.onDidChangeConfiguration(({ settings }) => {
    configure(settings)
  })
  documents.onDidSave(refresh)
  documents.onDidChangeContent(({ document }) => {
    publish(document)
  })
  documents.onDidClose(
    ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }),
  )

  connection.onHover(({ textDocument, position }) =>
    open(textDocument, ({ document, project }) =>
      hoverAt(document, position, project.glossary, project.definitions),
    ),
  )
  connection.onCompletion(({ textDocument, position }) =>
    open(textDocument, ({ document, project }) =>
      completionsAt(document, position, project.definitions, snippets),
    ),
  )
  connection.onDefinition(({ textDocument, position }) =>
    open(textDocument, ({ document, project: { definitions, uriOf } }) =>
      definitions ? definitionsAt(document, position, definitions, uriOf) : [],
    ),
  )
  connection.languages.semanticTokens.on(
    ({ textDocument }) => open(textDocument, ({ document }) => tokensOf(document)) ?? { data: [] },
  )
  connection.onRequest(
    'sumerish/hyphens',
    (textDocument: TextDocumentIdentifier) =>
      open(textDocument, ({ document }) => hyphensOf(document)) ?? [],
  )
  connection.onCodeAction(({ textDocument, range, context: { only } }) =>
    open(textDocument, (file) => {
      const findings = file.findings()
      const missing = findings
        .filter((one) => one.rule === 'undefined-step' && isOnLines(one, range))
        .slice(0, MAX_CREATE_ACTIONS)
      const target = missing.length > 0 ? file.project.targetFor(file.path) : undefined
      const definitions = file.project.definitions?.valid
      const creations =
        target && definitions
          ? missing.flatMap((one) => createDefinition(file.document, one, definitions, target))
          : []
      const actions = [...creations, ...fixActions(textDocument.uri, findings, range)]
      return actions.filter(
        ({ kind = '' }) => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true,
      )
    }),
  )

  documents.listen(connection)
  connection.listen()
}

const ENDING_BY_LANGUAGE = new Map([
  ['sumerish', 'sum'],
  ['markdown', 'md'],
  ['cucumber', 'feature'],
  ['feature', 'feature'],
  ['gherkin', 'feature'],
])

/** Nothing, for a file that isn't ours. A buffer without a file is named after its language. */
function pathOf({ uri, languageId }: TextDocument): string | undefined {
  const ending = ENDING_BY_LANGUAGE.get(languageId)
  if (!uri.startsWith('file:')) return ending && resolve(`untitled.${ending}`)
  const path = fileURLToPath(uri)
  return /\.(?:feature|md|markdown|sum)$/i.test(path) && !/[/\\]go(?:\.work)?\.sum$/.test(path)
    ? path
    : undefined
}
