// The texts that are open in the editor, by their files. They count in place of what is on disk.
import { pathToFileURL } from 'node:url'
import type { Position, TextDocuments, TextEdit, WorkspaceEdit } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { realPathOf } from '../../../workspace/files/find-files.js'
import type { Abilities } from '../abilities.js'
import { localPathOf } from './buffer-path.js'

export interface FileEdits {
  readonly uri: string
  readonly edits: TextEdit[]
  readonly isNew?: boolean
}

export class Buffers {
  private readonly byRealPath = new Map<string, TextDocument>()

  constructor(private readonly documents: Pick<TextDocuments<TextDocument>, 'get'>) {}

  /** Notes a buffer under its file's real path. A buffer without a local file is left out. */
  add(buffer: TextDocument): void {
    const path = localPathOf(buffer.uri)
    if (path !== undefined) this.byRealPath.set(realPathOf(path), buffer)
  }

  remove({ uri }: TextDocument): void {
    for (const [path, buffer] of this.byRealPath)
      if (buffer.uri === uri) this.byRealPath.delete(path)
  }

  /** The editor's text of a file, if the file is open. */
  readonly textOf = (path: string): string | undefined => this.bufferAt(path)?.getText()

  /** The real path of each open file, even if the file is not on disk yet. */
  paths(): string[] {
    return [...this.byRealPath.keys()]
  }

  /** A file's URI, in the editor's own spelling where it has the file open. */
  uriOf(path: string): string {
    return this.bufferAt(path)?.uri ?? pathToFileURL(path).href
  }

  /**
   * Wraps edits to files in the form that the client takes. If it can, each edit names the version
   * of its open text, so that the editor refuses the edit once that text has changed.
   */
  toWorkspaceEdit(files: readonly FileEdits[], { versionedEdits }: Abilities): WorkspaceEdit {
    // The simple form, `changes`, can neither name a version nor create a file.
    const createsFile = files.some(({ isNew }) => isNew)
    if (!versionedEdits && !createsFile)
      return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) }
    const documentChanges: WorkspaceEdit['documentChanges'] = []
    for (const { uri, edits, isNew } of files) {
      if (isNew) documentChanges.push({ kind: 'create', uri, options: { ignoreIfExists: true } })
      const version = this.documents.get(uri)?.version ?? null
      documentChanges.push({ textDocument: { uri, version }, edits })
    }
    return { documentChanges }
  }

  private bufferAt(path: string): TextDocument | undefined {
    return this.byRealPath.get(realPathOf(path))
  }
}

/** Gives a function from an offset in the text to its position. Editors don't count a byte-order mark. */
export function positionsIn(text: string): (offset: number) => Position {
  const markLength = text.startsWith('\uFEFF') ? 1 : 0
  // The document only counts lines, so it needs no URI, language or version.
  const document = TextDocument.create('', '', 0, text.slice(markLength))
  return (offset) => document.positionAt(offset - markLength)
}
