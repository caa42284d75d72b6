// Sends diagnostics: those of a feature at each keystroke, and the others once the typing pauses.
import type { Connection, Diagnostic } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type { FileResult } from '../../../lint/finding.js'
import { isCode } from '../../../workspace/files/file-kinds.js'
import { failureDiagnostic, toDiagnostic } from '../diagnostics.js'
import { lintWholeSuite, stampOfSuite } from './all-features.js'
import type { OpenFile, OpenFiles } from './open-files.js'
import { describeFailure, type OpenProject } from './open-project.js'

const PAUSE_MS = 300
/** Many clients watch no files, so the server looks for itself. */
const POLL_MS = 500
/** Where the work is slow it comes less often, so that it takes only a share of the time. */
const PAUSE_COST_FACTOR = 5
const POLL_COST_FACTOR = 50

export class Publisher {
  isLinting = true
  private pause: NodeJS.Timeout | undefined
  private pauseMs = PAUSE_MS
  private nextPoll: NodeJS.Timeout | undefined
  private hasCodeChanged = false
  private suitesStamp = ''
  private lastFailure: string | undefined

  constructor(
    private readonly connection: Connection,
    private readonly files: OpenFiles,
  ) {}

  changed(buffer: TextDocument): void {
    if (!isCode(buffer.uri)) this.publish([buffer])
    this.publishOthersSoon(buffer)
  }

  closed(buffer: TextDocument): void {
    void this.connection.sendDiagnostics({ uri: buffer.uri, diagnostics: [] })
    this.publishOthersSoon(buffer)
  }

  publishAll(): void {
    this.publish(this.files.documents.all())
  }

  /** Follows what has changed on disk. */
  readonly refresh = (): void => {
    const hasChanged = this.files.refresh()
    const before = this.suitesStamp
    const code = this.codeBuffers()
    const projects = new Set(code.flatMap(({ uri }) => this.files.at(uri)?.project ?? []))
    this.suitesStamp = [...projects].map(stampOfSuite).join()
    if (hasChanged) this.publishAll()
    // Only features have changed, which bears on the unused definitions in the open steps files.
    else if (this.suitesStamp !== before) this.publish(code)
  }

  readonly poll = (): void => {
    const wait = POLL_COST_FACTOR * millisecondsFor(this.refreshOrLog)
    this.nextPoll = setTimeout(this.poll, Math.max(POLL_MS, wait)).unref()
  }

  /** Nothing would catch an error in a timer, and the next poll may well succeed. */
  private readonly refreshOrLog = (): void => {
    try {
      this.refresh()
      this.lastFailure = undefined
    } catch (error) {
      const failure = describeFailure(error)
      if (failure !== this.lastFailure) this.connection.console.warn(failure)
      this.lastFailure = failure
    }
  }

  stop(): void {
    clearTimeout(this.pause)
    clearTimeout(this.nextPoll)
  }

  /**
   * Once the typing pauses, publishes the files that a change bears on. After a change to code
   * that is every file. After a change to a feature it is the code, where a definition may now be unused.
   */
  private publishOthersSoon({ uri }: TextDocument): void {
    this.hasCodeChanged ||= isCode(uri)
    clearTimeout(this.pause)
    this.pause = setTimeout(() => {
      const buffers = this.hasCodeChanged ? this.files.documents.all() : this.codeBuffers()
      this.hasCodeChanged = false
      const cost = millisecondsFor(() => {
        this.publish(buffers)
      })
      this.pauseMs = Math.max(PAUSE_MS, PAUSE_COST_FACTOR * cost)
    }, this.pauseMs).unref()
  }

  private codeBuffers(): TextDocument[] {
    return this.files.documents.all().filter(({ uri }) => isCode(uri))
  }

  private publish(buffers: readonly TextDocument[]): void {
    const resultsByProject = new Map<OpenProject, readonly FileResult[]>()
    for (const { uri, version } of buffers) {
      let diagnostics: Diagnostic[]
      try {
        const file = this.files.at(uri)
        diagnostics = file && this.isLinting ? diagnosticsOf(file, resultsByProject) : []
      } catch (error) {
        diagnostics = [failureDiagnostic(describeFailure(error))]
      }
      void this.connection.sendDiagnostics({ uri, version, diagnostics })
    }
  }
}

/**
 * A steps file needs a lint of the whole suite, which `resultsByProject` keeps for the project's
 * other steps files.
 */
function diagnosticsOf(
  file: OpenFile,
  resultsByProject: Map<OpenProject, readonly FileResult[]>,
): Diagnostic[] {
  const { project } = file
  if (file.kind === 'code') {
    const results = resultsByProject.get(project) ?? lintWholeSuite(project)
    resultsByProject.set(project, results)
    return results.find(({ path }) => path === file.name)?.findings.map(toDiagnostic) ?? []
  }
  if (project.failure === undefined) return file.findings().map(toDiagnostic)
  // A README without any Sumerish has no use for the configuration.
  const isPlainMarkdown = /\.md$/i.test(file.path) && file.document.steps.length === 0
  return isPlainMarkdown ? [] : [failureDiagnostic(project.failure)]
}

function millisecondsFor(work: () => void): number {
  const start = performance.now()
  work()
  return performance.now() - start
}
