// The files that are open in the editor, each with its project and its parse.
import { TextDocument } from 'vscode-languageserver-textdocument'
import { TextDocuments } from 'vscode-languageserver/node'
import { MAX_FILE_BYTES } from '../../../limits.js'
import type { Finding } from '../../../lint/finding.js'
import { parseDocument, type ParsedDocument } from '../../../parser/document.js'
import { isCode } from '../../../workspace/files/file-kinds.js'
import type { Notify } from '../../../workspace/project/project-lint.js'
import { pathOf } from './buffer-path.js'
import { Buffers } from './buffers.js'
import { toOpenDocument, type OpenDocument } from './document.js'
import type { OpenProject } from './open-project.js'
import { OpenProjects } from './project-by-file.js'

/** A feature, or another file with Sumerish. */
export interface OpenText {
  readonly kind: 'text'
  readonly uri: string
  readonly path: string
  readonly project: OpenProject
  readonly parsed: ParsedDocument
  readonly document: OpenDocument
  readonly findings: () => readonly Finding[]
}

/** A steps file, or a module that one imports. */
export interface OpenCode {
  readonly kind: 'code'
  /** The path that its definitions' places have. */
  readonly name: string
  readonly project: OpenProject
}

export type OpenFile = OpenText | OpenCode

interface Parse {
  readonly version: number
  readonly language: string | undefined
  readonly parsed: ParsedDocument
}

export class OpenFiles {
  readonly documents = new TextDocuments(TextDocument)
  readonly buffers = new Buffers(this.documents)
  private readonly projects: OpenProjects
  /** Diagnostics, colours and completion all follow a keystroke, and share one parse. */
  private readonly parses = new WeakMap<TextDocument, Parse>()

  constructor(notify: Notify) {
    const { documents, buffers } = this
    this.projects = new OpenProjects(notify, buffers)
    documents.onDidChangeContent(({ document }) => {
      buffers.add(document)
      this.forgetReadersOf(document)
    })
    documents.onDidClose(({ document }) => {
      buffers.remove(document)
      this.forgetReadersOf(document)
    })
  }

  /** Nothing, for a file that isn't ours. */
  at(uri: string): OpenFile | undefined {
    const buffer = this.documents.get(uri)
    const path = buffer && pathOf(buffer)
    if (!buffer || path === undefined) return undefined
    const project = this.projects.of(path)
    if (!isCode(path)) return this.openText(buffer, path, project)
    const name = project.moduleAt(path)?.path
    return name === undefined ? undefined : { kind: 'code', name, project }
  }

  /** Forgets what has changed on disk, and says whether anything had. */
  refresh(): boolean {
    return this.projects.refresh(this.documents.all().flatMap((buffer) => pathOf(buffer) ?? []))
  }

  private forgetReadersOf(buffer: TextDocument): void {
    const path = pathOf(buffer)
    if (path !== undefined && isCode(path)) this.projects.forgetReadersOf(path)
  }

  /** Parses the buffer, unless its last parse is of the same version and dialect. */
  private openText(buffer: TextDocument, path: string, project: OpenProject): OpenText {
    const { run, language } = project
    const text = buffer.getText()
    const tooLarge = text.length > MAX_FILE_BYTES
    let last = this.parses.get(buffer)
    if (last?.version !== buffer.version || last.language !== language) {
      const parsed = parseDocument(tooLarge ? '' : text, { path, language })
      last = { version: buffer.version, language, parsed }
      this.parses.set(buffer, last)
    }
    const { parsed } = last
    let document: OpenDocument | undefined
    return {
      kind: 'text',
      uri: buffer.uri,
      path,
      project,
      parsed,
      get document() {
        document ??= toOpenDocument(parsed)
        return document
      },
      findings: () => {
        if (!run || run.project.isIgnored(path)) return []
        if (tooLarge) return run.lintContents(path, 'too-large').findings
        return run.lintDocument(path, parsed).findings
      },
    }
  }
}
