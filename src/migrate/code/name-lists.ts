// Rewrites the names between the braces of an import.
import type { Node } from 'oxc-parser'
import type { Range } from '../../parser/step/syntax.js'
import { keyName } from '../../steps/discovery/node-names.js'
import { isWithin } from '../../steps/discovery/parse-code.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import { printImportedNames, type ImportedName } from '../../steps/editing/print-import.js'
import { insertAt, replaceRange, type Edit } from '../../text/edits.js'
import type { Import } from './existing-imports.js'
import type { Layout } from './layout.js'
import { isBesideOurs } from './rename.js'

/** The names in the braces of an import. */
export function namesOfImport({ named }: Import): ImportedName[] {
  return [...named].map(([local, node]) => ({
    local,
    exported: exportedNameOf(node) ?? local,
    isType: node.type === 'ImportSpecifier' && node.importKind === 'type',
  }))
}

/** The `a` of `import { a as b }`, or of `const { a: b } = require(…)`. */
function exportedNameOf(node: Node): string | undefined {
  if (node.type === 'ImportSpecifier') return keyName(node.imported)
  return node.type === 'Property' ? keyName(node.key) : undefined
}

/** The edits that give an import other names in its braces, on one line or on several as before. */
export function replaceNames(
  existing: Import,
  names: readonly ImportedName[],
  file: CodeFile,
  layout: Layout,
): Edit[] {
  const { statement, named } = existing
  const isSame = JSON.stringify(names) === JSON.stringify(namesOfImport(existing))
  // A renaming may have made the line too long.
  const mayHaveGrown = names.some(isBesideOurs)
  if (isSame && !mayHaveGrown) return []
  const nodes = [...named.values()]
  const start = file.text.lastIndexOf('{', nodes[0]?.start)
  const end = file.text.indexOf('}', nodes.at(-1)?.end) + 1
  const old = layout.sourceOf({ start, end })

  const syntax = statement.type === 'ImportDeclaration' ? 'import' : 'require'
  const entries = names.map((name) => printImportedNames([name], syntax))
  const newLine = layout.newLineAt(statement.start)
  const before = file.text.slice(0, start)
  const braces = old.includes('\n')
    ? layout.openBraces(entries, newLine, /,\s*\}$/.test(old) ? ',' : '')
    : layout.fitBraces(entries, newLine, before, file.text.slice(end))
  const comments = printCommentsIn({ start, end }, file, newLine)
  return [insertAt(statement.start, comments), replaceRange({ start, end }, braces)]
}

/** The comments in a stretch of code that is to be replaced, each followed by `newLine`. */
export function printCommentsIn(range: Range, { parsed, text }: CodeFile, newLine: string): string {
  const comments = parsed.comments().filter((comment) => isWithin(comment, range))
  return comments.map(({ start, end }) => text.slice(start, end) + newLine).join('')
}

/** The range of a statement and the line end after it, which is what goes when the statement does. */
export function withLineEnd({ start, end }: Node, { text }: CodeFile): Range {
  const lineEnd = /^\r?\n/.exec(text.slice(end))?.[0] ?? ''
  return { start, end: end + lineEnd.length }
}
