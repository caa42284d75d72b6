// Under playwright-bdd, the names Given, When and Then go over to our `createBdd`. What stays in
// English gets its definers from playwright-bdd's under other names, in every file that shares them.
import type { Node } from 'oxc-parser'
import { SUMERISH_DEFINERS } from '../../steps/definitions/definer-names.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import type { ImportedName } from '../../steps/editing/print-import.js'
import { applyEdits, replaceRange, type Edit } from '../../text/edits.js'
import { bddDeclarationsIn, isDefiner, type BddDeclaration } from './bdd-source.js'
import { findImports, takesValues } from './existing-imports.js'
import { Layout } from './layout.js'
import { namesOfImport, replaceNames } from './name-lists.js'
import { findExportList, isExport, redeclare, updateExportList } from './redeclare.js'
import { isBesideOurs, nameBesideOurs, namesIn, renameAt, variablesIn } from './rename.js'
import { standInsIn } from './stand-ins.js'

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

/** The new text of a file that imports definers, and the names that it then imports. */
function rewriteImporter(
  { file, module, replaced }: Importer,
  handedOver: ReadonlySet<string>,
): { text: string; names: ImportedName[] } {
  const imports = findImports(file.parsed.program)
  const statements = imports.map(({ statement }) => statement)
  const { edits, ours } = renameDefiners(file, handedOver, statements)
  const usedByOldCode = namesIn(file, statements)

  // One imported name may become two: ours under the old name, and playwright-bdd's under a new one.
  const namesFor = (name: ImportedName): ImportedName[] => {
    const { exported, local } = name
    const forNewCode = ours.includes(local) ? [name] : []
    if (!usedByOldCode.has(local)) return replaced.has(local) ? forNewCode : [name]
    if (!handedOver.has(exported)) return [name]
    const english = nameBesideOurs(exported)
    return [
      ...forNewCode,
      { ...name, exported: english, local: local === exported ? english : local },
    ]
  }
  const fromSource = imports.filter(
    (existing) => existing.module === module && takesValues(existing),
  )
  const importedBefore = fromSource.flatMap(({ named }) => [...named.keys()])
  const missing = SUMERISH_DEFINERS.filter(
    (name) => ours.includes(name) && !importedBefore.includes(name),
  )
  const lists = fromSource.map((existing) => namesOfImport(existing).flatMap(namesFor))
  lists[0]?.unshift(...missing.map(underOwnName))

  const layout = new Layout(file)
  const importEdits = fromSource.flatMap((existing, index) =>
    replaceNames(existing, lists[index] ?? [], file, layout),
  )
  return { text: applyEdits(file.text, [...edits, ...importEdits]), names: lists.flat() }
}

function underOwnName(name: string): ImportedName {
  return { exported: name, local: name }
}

/** The new text of the file with the `createBdd`. `imported` are the names that other files will take from it. */
function rewriteSource(
  file: CodeFile,
  declarations: readonly BddDeclaration[],
  handedOver: ReadonlySet<string>,
  imported: ReadonlySet<string>,
): string {
  const exportList = findExportList(file, declarations)
  const statements = declarations.map(({ statement }) => statement)
  const outside = [...statements, ...exportList]
  const { edits, ours, english } = renameDefiners(file, handedOver, outside)
  const otherUses = [...namesIn(file, outside)].filter((name) => !handedOver.has(name))
  const old = declarations.flatMap(({ names }) => names)
  // What the project itself has exported stays, since files that no run loads may import it.
  const isShared = exportList.length > 0 || statements.some(isExport)
  const oldExports = isShared ? old.filter((name) => !isBesideOurs(name)) : []
  const needed = new Set([...imported, ...ours, ...english, ...otherUses])
  for (const { local } of oldExports) needed.add(local)

  const isNeeded = ({ local }: ImportedName): boolean => needed.has(local)
  const ourNames = SUMERISH_DEFINERS.map(underOwnName).filter(isNeeded)
  const englishNames = SUMERISH_DEFINERS.map((name) => ({
    exported: name,
    local: nameBesideOurs(name),
  }))
  const hooksAndAliases = old
    .filter((name) => !SUMERISH_DEFINERS.includes(name.local) && !isBesideOurs(name))
    .filter((name) => !isDefiner(name) || isNeeded(name))
  const nativeNames = [...englishNames.filter(isNeeded), ...hooksAndAliases]

  const layout = new Layout(file)
  const declarationEdits = redeclare(declarations, { ourNames, nativeNames }, file, layout)
  const exportEdits = updateExportList(exportList, old, [...ourNames, ...nativeNames], layout)
  return applyEdits(file.text, [...edits, ...declarationEdits, ...exportEdits])
}
