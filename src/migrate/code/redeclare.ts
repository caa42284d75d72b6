// Rewrites the statements that take definers out of `createBdd`, and the list that exports them.
import type { Node } from 'oxc-parser'
import { dottedName } from '../../steps/discovery/node-names.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import { printImportedNames, type ImportedName } from '../../steps/editing/print-import.js'
import { insertAt, replaceRange, type Edit } from '../../text/edits.js'
import type { BddDeclaration } from './bdd-source.js'
import type { Layout } from './layout.js'
import { printCommentsIn, withLineEnd } from './name-lists.js'
import { standInFor } from './stand-ins.js'

export function isExport(statement: Node): boolean {
  return statement.type === 'ExportNamedDeclaration'
}

/** Replaces the old declarations with one for our `createBdd`, and one for playwright-bdd's if it is needed. */
export function redeclare(
  declarations: readonly BddDeclaration[],
  { ourNames, nativeNames }: Record<'ourNames' | 'nativeNames', readonly ImportedName[]>,
  file: CodeFile,
  layout: Layout,
): Edit[] {
  const model = declarations.find(({ isOurs }) => !isOurs) ?? declarations[0]
  if (!model) return []
  const { statement, call } = model
  const newLine = layout.newLineAt(statement.start)
  const declare = (names: readonly ImportedName[], callee: string): string[] => {
    const before = isExport(statement) ? 'export const ' : 'const '
    const callArguments = layout.sourceOf({ start: call.callee.end, end: call.end })
    const after = ` = ${callee}${callArguments}${layout.habits.semicolon}`
    const entries = names.map((name) => printImportedNames([name], 'require'))
    return names.length > 0
      ? [before + layout.fitBraces(entries, newLine, before, after) + after]
      : []
  }
  const statements = [
    ...declare(ourNames, standInFor('createBdd')),
    ...declare(nativeNames, layout.sourceOf(call.callee)),
  ]
  const comments = printCommentsIn({ start: statement.start, end: call.start }, file, newLine)
  const others = declarations.filter((other) => other !== model)
  return [
    replaceRange(statement, comments + statements.join(newLine)),
    ...others.map((other) => replaceRange(withLineEnd(other.statement, file), '')),
  ]
}

/** The declared names in `export { Given, When }` or `module.exports = { test, Given, When }`. */
export function findExportList(file: CodeFile, declarations: readonly BddDeclaration[]): Node[] {
  const declared = declarations.flatMap(({ names }) => names.map(({ local }) => local))
  const entries = file.parsed.program.body.flatMap((statement): Node[] => {
    if (statement.type === 'ExportNamedDeclaration') return statement.specifiers
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (expression?.type !== 'AssignmentExpression') return []
    const { left, right } = expression
    const isList = dottedName(left) === 'module.exports' && right.type === 'ObjectExpression'
    return isList ? right.properties : []
  })
  return entries.filter(({ start, end }) => declared.includes(file.text.slice(start, end)))
}

/** Adds the newly declared names to the list of exports, and takes out those that have gone. */
export function updateExportList(
  list: readonly Node[],
  old: readonly ImportedName[],
  names: readonly ImportedName[],
  layout: Layout,
): Edit[] {
  const locals = names.map(({ local }) => local)
  const added = locals.filter((name) => !old.some(({ local }) => local === name))
  const lastKept = list.findLast((entry) => locals.includes(layout.sourceOf(entry)))
  if (!lastKept) return []
  const gone = list.filter((entry) => !locals.includes(layout.sourceOf(entry)))
  // Each of those was added after another name, so it takes the comma before it along.
  const removals = gone.map(({ start, end }) => {
    const comma = layout.sourceOf({ start: 0, end: start }).lastIndexOf(',')
    return { start: comma, end, text: '' }
  })
  return [insertAt(lastKept.end, added.map((name) => `, ${name}`).join('')), ...removals]
}
