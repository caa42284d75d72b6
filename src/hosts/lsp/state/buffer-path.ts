// Which of the editor's buffers are ours, and the path that each goes by.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { isCode } from '../../../workspace/files/file-kinds.js'

const ENDING_BY_LANGUAGE = new Map([
  ['sumerish', 'sum'],
  ['markdown', 'md'],
  ['cucumber', 'feature'],
  ['feature', 'feature'],
  ['gherkin', 'feature'],
])

/** The first line that `sha256sum`, its BSD twin or Go would write. */
const CHECKSUM = /^\s*(?:\\?[\da-f]{32,}(?:\s|$)|[\w-]+ ?\(.*\) ?= [\da-f]{32,}|\S+ v\S+ h1:)/i

/**
 * The path that a buffer goes by, if it is ours. A buffer without a local file is `untitled`, with
 * its language's ending.
 */
export function pathOf(buffer: TextDocument): string | undefined {
  const path = localPathOf(buffer.uri)
  if (path === undefined) {
    const ending = /\.feature$/i.test(buffer.uri)
      ? 'feature'
      : ENDING_BY_LANGUAGE.get(buffer.languageId)
    return ending && resolve(`untitled.${ending}`)
  }
  if (/\.sum$/i.test(path)) {
    // Lists of checksums have the same ending as free Sumerish.
    const holdsChecksums = /[/\\]go(?:\.work)?\.sum$/.test(path) || CHECKSUM.test(buffer.getText())
    return holdsChecksums ? undefined : path
  }
  return /\.(?:feature|md|markdown)$/i.test(path) || isCode(path) ? path : undefined
}

export function localPathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    // It is unsaved, or on another host.
    return undefined
  }
}
