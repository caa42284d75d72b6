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
 * The path that a buffer goes by. Undefined unless it may hold Sumerish or step definitions. A
 * buffer without a local file is `untitled`, with its language's ending.
 */
export function pathOf(buffer: TextDocument): string | undefined {
  const path = localPathOf(buffer.uri)
  if (path === undefined) {
    const ending = /\.feature$/i.test(buffer.uri)
      ? 'feature'
      : ENDING_BY_LANGUAGE.get(buffer.languageId)
    return ending === undefined ? undefined : resolve(`untitled.${ending}`)
  }
  if (/\.sum$/i.test(path)) {
    // Lists of checksums, such as go.sum, have the same ending as free Sumerish.
    const holdsChecksums = /[/\\]go(?:\.work)?\.sum$/.test(path) || CHECKSUM.test(buffer.getText())
    return holdsChecksums ? undefined : path
  }
  const isFeatureOrMarkdown = /\.(?:feature|md|markdown)$/i.test(path)
  return isFeatureOrMarkdown || isCode(path) ? path : undefined
}

/** The path of a `file:` URI on this machine. Undefined for any other URI. */
export function localPathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    // It is unsaved, or on another host.
    return undefined
  }
}
