// Under playwright-bdd, the names Given, When and Then go over to our `createBdd`. What stays in
// English gets its definers from playwright-bdd's under other names, in every file that shares them.
import type { Node } from 'oxc-parser'
import { SUMERISH_DEFINERS } from '../../steps/definitions/definer-names.js'
import { dottedName } from '../../steps/discovery/node-names.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import { printImportedNames, type ImportedName } from '../../steps/editing/print-import.js'
import { applyEdits, insertAt, replaceRange, type Edit } from '../../text/edits.js'
import { bddDeclarationsIn, type BddDeclaration } from './bdd-source.js'
import { findImports, type Import } from './existing-imports.js'
import { Layout } from './layout.js'
import { namesOfImport, printCommentsIn, replaceNames, withLineEnd } from './name-lists.js'
import { nameBesideOurs, namesIn, renameAt, variablesIn } from './rename.js'
import { standInFor, standInsIn } from './stand-ins.js'

/** A file that imports definers, after its definitions have been rewritten. */
export interface Importer {
  readonly file: CodeFile
  /** The specifier by which it imports them. */
  readonly module: string
  /** The names that its old calls started with. */
  readonly replaced: ReadonlySet<string>
}

/** The new text of the file with the `createBdd`, and of each file that imports its definers. */
export function shareDefiners(
  source: CodeFile,
  importers: readonly Importer[],
): Map<string, string> {
  const declarations = bddDeclarationsIn(source)
  const native = declarations.find(({ isOurs }) => !isOurs)
  const locals = native?.names.map(({ local }) => local) ?? []
  const handedOver = new Set(locals.filter((name) => SUMERISH_DEFINERS.includes(name)))

  const texts = new Map<string, string>()
  const imported = new Set<string>()
  for (const importer of importers) {
    const { text, names } = rewriteImporter(importer, handedOver)
    texts.set(importer.file.path, text)
    for (const { exported } of names) imported.add(exported)
  }
  return texts.set(source.path, rewriteSource(source, declarations, handedOver, imported))
}

/** Gives the stand-ins for definers their names, and the old uses of the `handedOver` names their new ones. */
function renameDefiners(
  file: CodeFile,
  handedOver: ReadonlySet<string>,
  outside: readonly Node[],
): { edits: Edit[]; ours: string[]; english: string[] } {
  const standIns = [...standInsIn(file)].filter(([, name]) => SUMERISH_DEFINERS.includes(name))
  const oldUses = variablesIn(file, outside).filter(({ name }) => handedOver.has(name))
  return {
    edits: [
      ...standIns.map(([node, name]) => replaceRange(node, name)),
      ...oldUses.map((node) => renameAt(node, nameBesideOurs(node.name), file)),
    ],
    ours: standIns.map(([, name]) => name),
    english: oldUses.map(({ name }) => nameBesideOurs(name)),
  }
}

function rewriteImporter(
  { file, module, replaced }: Importer,
  handedOver: ReadonlySet<string>,
): { text: string; names: ImportedName[] } {
  const imports = findImports(file.parsed.program)
  const statements = imports.map(({ statement }) => statement)
  const { edits, ours } = renameDefiners(file, handedOver, statements)
  const used = namesIn(file, statements)

  const namesAfter = (existing: Import): ImportedName[] =>
    namesOfImport(existing).flatMap((name) => {
      const { exported, local } = name
      const isOursAlready = ours.includes(local) && !handedOver.has(local)
      if (!used.has(local) && !isOursAlready)
        return replaced.has(local) || ours.includes(local) ? [] : name
      if (!handedOver.has(exported)) return name
      const english = nameBesideOurs(exported)
      return { exported: english, local: local === exported ? english : local, isType: false }
    })
  const own = imports.filter((existing) => existing.module === module && existing.named.size > 0)
  const lists = own.map(namesAfter)
  const isImported = (name: string): boolean => lists.flat().some(({ local }) => local === name)
  const missing = SUMERISH_DEFINERS.filter((name) => ours.includes(name) && !isImported(name))
  const first = own.findIndex((existing) => isValueImport(existing))
  lists[first]?.unshift(...missing.map((name) => ({ exported: name, local: name, isType: false })))

  const layout = new Layout(file)
  const importEdits = own.flatMap((existing, index) =>
    replaceNames(existing, inUsualOrder(lists[index] ?? [], namesOfImport(existing)), file, layout),
  )
  return { text: applyEdits(file.text, [...edits, ...importEdits]), names: lists.flat() }
}

function isValueImport({ statement }: Import): boolean {
  return statement.type !== 'ImportDeclaration' || statement.importKind !== 'type'
}

/** The names in their old order, where they are the same as before. */
function inUsualOrder(names: ImportedName[], old: ImportedName[]): ImportedName[] {
  const print = (list: ImportedName[]): string =>
    list
      .map((name) => JSON.stringify(name))
      .sort()
      .join()
  return print(names) === print(old) ? old : names
}

/** `imported` are the names that other files will take from this one. */
function rewriteSource(
  file: CodeFile,
  declarations: readonly BddDeclaration[],
  handedOver: ReadonlySet<string>,
  imported: ReadonlySet<string>,
): string {
  const layout = new Layout(file)
  const exportList = findExportList(file, declarations)
  const outside = [...declarations.map(({ statement }) => statement), ...exportList]
  const { edits, ours, english } = renameDefiners(file, handedOver, outside)
  const needed = new Set([...imported, ...ours, ...english, ...namesIn(file, outside)])
  const old = declarations.flatMap(({ names }) => names)
  const isShared =
    exportList.length > 0 || declarations.some(({ statement }) => isExport(statement))

  // A shared definer stays, since files that no run loads may import it.
  const ourNames = SUMERISH_DEFINERS.filter((name) =>
    isShared
      ? needed.has(name) || old.some(({ local }) => local === name)
      : ours.includes(name) || isOursAndUsed(name),
  ).map((name) => ({ exported: name, local: name }))
  function isOursAndUsed(name: string): boolean {
    return !handedOver.has(name) && needed.has(name)
  }
  const englishNames = SUMERISH_DEFINERS.map((name) => ({
    exported: name,
    local: nameBesideOurs(name),
  }))
  const isDefiner = ({ local }: ImportedName): boolean =>
    [...SUMERISH_DEFINERS, ...englishNames.map((name) => name.local)].includes(local)
  const isAlias = ({ exported }: ImportedName): boolean =>
    /^(?:Given|When|Then|Step)$/.test(exported)
  const nativeNames = [
    ...englishNames.filter(({ local }) => needed.has(local)),
    ...old.filter(
      (name) => !isDefiner(name) && (isShared || !isAlias(name) || needed.has(name.local)),
    ),
  ]

  const declarationEdits = redeclare(declarations, { ourNames, nativeNames }, file, layout)
  const exportEdits = updateExportList(exportList, old, [...ourNames, ...nativeNames], layout)
  return applyEdits(file.text, [...edits, ...declarationEdits, ...exportEdits])
}

function isExport(statement: Node): boolean {
  return statement.type === 'ExportNamedDeclaration'
}

/** Replaces the old declarations with one for our `createBdd`, and one for playwright-bdd's if it is needed. */
function redeclare(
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
function findExportList(file: CodeFile, declarations: readonly BddDeclaration[]): Node[] {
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
function updateExportList(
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
