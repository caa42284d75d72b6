// Gives a file's stand-ins their real names, imports those from the adapter, and drops the imports
// that only the old calls used.
import { SUMERISH_DEFINERS } from '../../steps/definitions/definer-names.js'
import type { SourceFile } from '../../steps/definitions/source-definition.js'
import { isRunner } from '../../steps/discovery/module-names.js'
import { isWithin } from '../../steps/discovery/parse-code.js'
import { toCodeFile, type CodeFile } from '../../steps/editing/find-call.js'
import {
  printImport,
  type ImportedName,
  type ImportSyntax,
} from '../../steps/editing/print-import.js'
import { capitalise } from '../../text/capitalise.js'
import { applyEdits, insertAt, replaceRange, type Edit } from '../../text/edits.js'
import { findImports, takesValues, type Import } from './existing-imports.js'
import { unusedName } from './function-name.js'
import { Layout } from './layout.js'
import { namesOfImport, printCommentsIn, replaceNames, withLineEnd } from './name-lists.js'
import type { ProjectCode } from './project-code.js'
import { nameBesideOurs, namesIn, renameAt, variablesIn } from './rename.js'
import { standInsIn } from './stand-ins.js'

const IMPORT_ORDER = [...SUMERISH_DEFINERS, 'createBdd', 'PlainFunction']

/** `replaced` are the names that the old calls started with, such as `Given` or `cucumber`. */
export function linkImports(
  source: SourceFile,
  oldText: string,
  replaced: ReadonlySet<string>,
  project: ProjectCode,
): string {
  const file = toCodeFile({ ...source, text: freeNames(toCodeFile(source), replaced, project) })
  return new ImportLinker(file, new Layout(file, oldText), replaced, project).link()
}

/** The imported names that only the old calls used. */
function unusedImports(file: CodeFile, replaced: ReadonlySet<string>): Set<string> {
  const imports = findImports(file.parsed.program)
  const used = namesIn(
    file,
    imports.map(({ statement }) => statement),
  )
  return new Set(imports.flatMap(localsOf).filter((name) => replaced.has(name) && !used.has(name)))
}

/** Renames each variable that has a name which an export of the adapter is to have. */
function freeNames(file: CodeFile, replaced: ReadonlySet<string>, project: ProjectCode): string {
  const ours = findImports(file.parsed.program).filter(({ module }) => module === project.adapter)
  const imported = new Set(ours.flatMap(namesOfImport).map(({ exported }) => exported))
  const unused = unusedImports(file, replaced)
  const taken = namesIn(file)
  const edits = [...new Set(standInsIn(file).values())].flatMap((name) => {
    if (imported.has(name) || unused.has(name) || !canRename(name, file)) return []
    const newName = unusedName(nameBesideOurs(name), taken)
    const places = variablesIn(file).filter((node) => node.name === name)
    return places.map((node) => renameAt(node, newName, file))
  })
  return applyEdits(file.text, edits)
}

/** A global can't be renamed, and nor can a variable that other files know by its name. */
function canRename(name: string, file: CodeFile): boolean {
  if (name === 'PlainFunction') return false
  const places = variablesIn(file).filter((node) => node.name === name)
  const declared = file.scopes.topLevel.get(name)
  if (!declared) return places.every((node) => file.scopes.originOf(node) !== undefined)
  const statement = file.parsed.program.body.find((node) => isWithin(declared, node))
  return statement?.type !== 'ExportNamedDeclaration'
}

class ImportLinker {
  private readonly imports: Import[]
  private readonly syntax: ImportSyntax
  private readonly unused: ReadonlySet<string>
  private readonly taken: Set<string>
  /** The adapter's exports that must be imported, each with its name in this file. */
  private readonly added = new Map<string, string>()

  constructor(
    private readonly file: CodeFile,
    private readonly layout: Layout,
    replaced: ReadonlySet<string>,
    private readonly project: ProjectCode,
  ) {
    this.imports = findImports(file.parsed.program)
    this.syntax = file.parsed.usesModules && !file.path.endsWith('.cjs') ? 'import' : 'require'
    this.unused = unusedImports(file, replaced)
    this.taken = new Set([...namesIn(file)].filter((name) => !this.unused.has(name)))
  }

  link(): string {
    const standIns = [...standInsIn(this.file)]
    const uses = standIns.map(([node, exported]) => replaceRange(node, this.nameOf(exported)))
    return applyEdits(this.file.text, [...uses, ...this.importEdits()])
  }

  /** The name by which this file uses an export of the adapter. One that the file lacks is noted. */
  private nameOf(exported: string): string {
    const { adapter } = this.project
    // `require` can't give a type.
    if (exported === 'PlainFunction' && this.syntax === 'require')
      return `import(${this.layout.string(adapter)}).${exported}`
    const imported = this.imports.filter(({ module }) => module === adapter).flatMap(namesOfImport)
    const known = imported.find((name) => name.exported === exported)?.local
    const wanted = this.taken.has(exported) ? `sumerish${capitalise(exported)}` : exported
    const local = known ?? this.added.get(exported) ?? unusedName(wanted, this.taken)
    if (known === undefined) this.added.set(exported, local)
    return local
  }

  private importEdits(): Edit[] {
    const { imports, file, layout } = this
    const names = [...this.added]
      .sort(([a], [b]) => IMPORT_ORDER.indexOf(a) - IMPORT_ORDER.indexOf(b))
      .map(([exported, local]) => ({ exported, local, isType: exported === 'PlainFunction' }))
    const ours = imports.find(
      (existing) => existing.module === this.project.adapter && takesValues(existing),
    )
    // A new statement follows the import that it takes names from, or else the first import.
    const anchor =
      imports.find((existing) => localsOf(existing).some((name) => this.unused.has(name))) ??
      imports.find(({ module }) => isRunner(module)) ??
      imports[0]
    const newStatement = ours || names.length === 0 ? undefined : this.printImport(names, anchor)
    if (!anchor)
      return [insertAt(startOfCode(file), newStatement ? newStatement + layout.lineEnd : '')]

    return imports.flatMap((existing) => {
      const more = existing === ours ? names : []
      return this.editImport(existing, more, existing === anchor ? newStatement : undefined)
    })
  }

  /** Takes the unused names out of one import, gives it `more`, and puts the statement `next` after it. */
  private editImport(existing: Import, more: readonly ImportedName[], next?: string): Edit[] {
    const { file, layout } = this
    const { statement, module } = existing
    const newLine = layout.newLineAt(statement.start)
    const locals = localsOf(existing)
    const isEmptied = locals.length > 0 && locals.every((name) => this.unused.has(name))
    if (!isEmptied) {
      const kept = namesOfImport(existing).filter(({ local }) => !this.unused.has(local))
      const following = next === undefined ? [] : [insertAt(statement.end, newLine + next)]
      return [...replaceNames(existing, [...kept, ...more], file, layout), ...following]
    }

    const mustLoad = this.project.mayHaveEffects(file.path, module)
    const statements = [mustLoad ? this.printImport([], existing, module) : undefined, next]
    const comments = printCommentsIn(statement, file, newLine)
    const text = comments + statements.filter(Boolean).join(newLine)
    return [replaceRange(text === '' ? withLineEnd(statement, file) : statement, text)]
  }

  /** An import, in the manner of the statement that it follows or replaces. */
  private printImport(
    names: readonly ImportedName[],
    model: Import | undefined,
    module = this.project.adapter,
  ): string {
    const { layout } = this
    const written = model ? layout.sourceOf(model.statement) : ''
    // More code may follow on the model's line, so its semicolon is kept whatever the file's habit.
    const semicolon = written.endsWith(';') ? ';' : layout.habits.semicolon
    const hasTightBraces = !layout.braces(['']).includes(' ')
    const statement = { syntax: this.syntax, module, names, hasTightBraces, groupsTypes: true }
    return printImport(statement, { ...layout.habits, semicolon })
  }
}

/** Where the first statement after any `'use strict'` starts. */
function startOfCode({ parsed }: CodeFile): number {
  const first = parsed.program.body.find((node) => !('directive' in node && node.directive))
  return first?.start ?? 0
}

/** Every name that an import brings into the file. */
function localsOf({ named, whole }: Import): string[] {
  return [...named.keys(), ...whole]
}
