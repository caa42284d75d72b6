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
  private featuresStamp = ''
  private lastFailure: string | undefined

  constructor(
    private readonly connection: Connection,
    private readonly files: OpenFiles,
  ) {}

  /**
   * After an edit, publishes a feature's diagnostics at once. Code needs a lint of the whole suite,
   * and so waits for a pause.
   */
  changed(buffer: TextDocument): void {
    if (!isCode(buffer.uri)) this.publish([buffer])
    this.publishOthersSoon(buffer)
  }

  /**
   * Clears a closed file's diagnostics. Its saved text counts again, which may bear on other files.
   */
  closed(buffer: TextDocument): void {
    void this.connection.sendDiagnostics({ uri: buffer.uri, diagnostics: [] })
    this.publishOthersSoon(buffer)
  }

  publishAll(): void {
    this.publish(this.files.documents.all())
  }

  /** Looks for changes on disk, and publishes the open files that they bear on. */
  readonly refresh = (): void => {
    const hasProjectChanged = this.files.refresh()
    const formerStamp = this.featuresStamp
    const codeBuffers = this.codeBuffers()
    const projects = new Set(codeBuffers.flatMap(({ uri }) => this.files.at(uri)?.project ?? []))
    this.featuresStamp = [...projects].map(stampOfSuite).join()
    if (hasProjectChanged) this.publishAll()
    // Only features have changed, which bears on the unused definitions in the open steps files.
    else if (this.featuresStamp !== formerStamp) this.publish(codeBuffers)
  }

  /**
   * Refreshes now, and again and again until `stop`. The longer a refresh takes, the longer the
   * wait for the next.
   */
  readonly poll = (): void => {
    const costMs = millisecondsFor(this.refreshOrLog)
    const waitMs = Math.max(POLL_MS, POLL_COST_FACTOR * costMs)
    this.nextPoll = setTimeout(this.poll, waitMs).unref()
  }

  /**
   * Refreshes, and logs a failure unless it repeats the last. Thrown from a timer, an error would
   * end the server.
   */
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
      // The longer publishing takes, the longer the pause that it waits for next time.
      this.pauseMs = Math.max(PAUSE_MS, PAUSE_COST_FACTOR * cost)
    }, this.pauseMs).unref()
  }

  private codeBuffers(): TextDocument[] {
    return this.files.documents.all().filter(({ uri }) => isCode(uri))
  }

  /**
   * Lints each buffer and sends its diagnostics. An error on the way is sent as that buffer's only
   * diagnostic.
   */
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
 * The diagnostics of an open file. A steps file needs a lint of the whole suite, which
 * `resultsByProject` keeps for the project's other steps files.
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
