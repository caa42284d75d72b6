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

  add(buffer: TextDocument): void {
    const path = localPathOf(buffer.uri)
    if (path !== undefined) this.byRealPath.set(realPathOf(path), buffer)
  }

  remove({ uri }: TextDocument): void {
    for (const [path, buffer] of this.byRealPath)
      if (buffer.uri === uri) this.byRealPath.delete(path)
  }

  readonly textOf = (path: string): string | undefined => this.at(path)?.getText()

  /** The real path of each open file, even if the file is not on disk yet. */
  paths(): string[] {
    return [...this.byRealPath.keys()]
  }

  /** A file's URI, in the editor's own spelling where it has the file open. */
  uriOf(path: string): string {
    return this.at(path)?.uri ?? pathToFileURL(path).href
  }

  /** With the version of each open text, so that the editor refuses the edit once that has changed. */
  toWorkspaceEdit(files: readonly FileEdits[], { versionedEdits }: Abilities): WorkspaceEdit {
    if (!versionedEdits && !files.some(({ isNew }) => isNew))
      return { changes: Object.fromEntries(files.map(({ uri, edits }) => [uri, edits])) }
    return {
      documentChanges: files.flatMap(({ uri, edits, isNew }) => [
        ...(isNew ? [{ kind: 'create' as const, uri, options: { ignoreIfExists: true } }] : []),
        { textDocument: { uri, version: this.documents.get(uri)?.version ?? null }, edits },
      ]),
    }
  }

  private at(path: string): TextDocument | undefined {
    return this.byRealPath.get(realPathOf(path))
  }
}

/** Gives a function from an offset in the text to its position. Editors don't count a byte-order mark. */
export function positionsIn(text: string): (offset: number) => Position {
  const mark = text.startsWith('\uFEFF') ? 1 : 0
  // The document only counts lines, so it needs no URI, language or version.
  const document = TextDocument.create('', '', 0, text.slice(mark))
  return (offset) => document.positionAt(offset - mark)
}
