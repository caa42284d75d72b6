// The files that are open in the editor, each with its project and its parse.
import { TextDocument } from 'vscode-languageserver-textdocument'
import { TextDocuments } from 'vscode-languageserver/node'
import { MAX_FILE_BYTES } from '../../../limits.js'
import type { Finding } from '../../../lint/finding.js'
import { withTranslations } from '../../../lint/translate-findings.js'
import { parseDocument, type ParsedDocument } from '../../../parser/document.js'
import { isCode } from '../../../workspace/files/file-kinds.js'
import { adviserOf } from '../../../workspace/project/adviser.js'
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

  /** Follows the editor's changes, so that the buffers and the projects stay up to date. */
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

  /**
   * The open file at a URI, with its project. Undefined if it is not open, or is neither a text for
   * Sumerish nor code that the definitions use.
   */
  at(uri: string): OpenFile | undefined {
    const buffer = this.documents.get(uri)
    if (!buffer) return undefined
    const path = pathOf(buffer)
    if (path === undefined) return undefined
    const project = this.projects.of(path)
    if (!isCode(path)) return this.openText(buffer, path, project)
    const name = project.moduleAt(path)?.path
    return name === undefined ? undefined : { kind: 'code', name, project }
  }

  /** Forgets the projects that have changed on disk, and gives whether any had. */
  refresh(): boolean {
    const openPaths = this.documents.all().flatMap((buffer) => pathOf(buffer) ?? [])
    return this.projects.refresh(openPaths)
  }

  /** After a change to a buffer of code, forgets the projects that have read its old text. */
  private forgetReadersOf(buffer: TextDocument): void {
    const path = pathOf(buffer)
    if (path !== undefined && isCode(path)) this.projects.forgetReadersOf(path)
  }

  /**
   * A buffer as an `OpenText`, whose steps and findings are worked out on demand. The last parse is
   * reused if it is of the same version and dialect.
   */
  private openText(buffer: TextDocument, path: string, project: OpenProject): OpenText {
    const { lint, language } = project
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
        if (!lint || lint.project.isIgnored(path)) return []
        if (tooLarge) return lint.lintContents(path, 'too-large').findings
        return withTranslations(lint.lintDocument(path, parsed).findings, parsed, adviserOf(lint))
      },
    }
  }
}
