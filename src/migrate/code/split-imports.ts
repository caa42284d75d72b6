// Imports Given, When and Then from the adapter. Hooks, and the definers of English steps, stay Cucumber's.
import type { Node } from 'oxc-parser'
import { SUMERISH_DEFINERS } from '../../steps/definitions/definer-names.js'
import { ADAPTER, CUCUMBER } from '../../steps/discovery/module-names.js'
import { dottedName, keyName } from '../../steps/discovery/node-names.js'
import type { CodeStyle } from '../../steps/editing/code-style.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import {
  printImport,
  printImportedNames,
  type ImportedName,
  type ImportSyntax,
} from '../../steps/editing/print-import.js'
import { insertAt, replaceRange, type Edit } from '../../text/edits.js'
import { findImports, type Import } from './existing-imports.js'

const IMPORT_ORDER = [...SUMERISH_DEFINERS, 'PlainFunction']

/**
 * Keeps a file's imports in step with its rewritten definitions: ask `nameOf` while printing, then
 * take `edits`.
 */
export class SplitImports {
  /** Every name in the file, once the rewritten calls have gone. */
  readonly taken: Set<string>
  private readonly imports: Import[]
  private readonly syntax: ImportSyntax
  /** The imported names that only the rewritten calls used. */
  private readonly unused = new Set<string>()
  /** The adapter's exports that must be imported, each with its name in this file. */
  private readonly added = new Map<string, string>()

  /**
   * Works out which names are `taken` and which imports become `unused`, once the rewriting has
   * removed the `replacedCallees`, such as the `Given` of `Given('I log in', code)`.
   */
  constructor(
    private readonly file: CodeFile,
    private readonly style: CodeStyle,
    replacedCallees: readonly Node[],
  ) {
    this.imports = findImports(file.parsed.program)
    this.syntax = file.parsed.usesModules && !file.path.endsWith('.cjs') ? 'import' : 'require'

    const importStatements = this.imports.map(({ statement }) => statement)
    this.taken = namesOutside(file, new Set([...replacedCallees, ...importStatements]))

    // A call of `cucumber.Given` uses the name `cucumber`.
    const calleeNames = new Set(replacedCallees.map((callee) => dottedName(callee)?.split('.')[0]))
    for (const name of this.imports.flatMap(namesOf)) {
      const wasOnlyCallee = calleeNames.has(name) && !this.taken.has(name)
      if (wasOnlyCallee) this.unused.add(name)
      else this.taken.add(name)
    }

    // The `all` of `import all, { After } from …` is removed only with its whole statement.
    const remaining = this.imports.filter((existing) => !this.isEmptied(existing))
    for (const name of remaining.flatMap(({ whole }) => whole)) this.taken.add(name)
  }

  /**
   * The name by which this file uses an export of the adapter. One that the file lacks is noted for
   * `edits` to import, as `SumerishGiven` if `Given` is taken.
   */
  nameOf(exported: 'Given' | 'When' | 'Then' | 'PlainFunction'): string {
    // `require` can't give a type.
    if (exported === 'PlainFunction' && this.syntax === 'require')
      return `import(${this.style.string(ADAPTER)}).${exported}`
    const known = this.findLocalName(exported) ?? this.added.get(exported)
    if (known !== undefined) return known
    let local: string = exported
    while (this.taken.has(local)) local = `Sumerish${local}`
    this.added.set(exported, local)
    return local
  }

  /** The edits that remove the names no longer used, and import those that `nameOf` has added. */
  edits(): Edit[] {
    const { file, style, syntax } = this
    const removals = this.imports.flatMap((existing) => this.removeUnused(existing))
    if (this.added.size === 0) return removals

    const names = this.addedNames()
    const lastName = this.lastNameFromAdapter()
    if (lastName) {
      const moreNames = `, ${printImportedNames(names, syntax)}`
      return [...removals, insertAt(lastName.end, moreNames)]
    }

    // The file needs a new statement. It follows Cucumber's import, or else the first import.
    const anchor = this.imports.find(({ module }) => module === CUCUMBER) ?? this.imports[0]
    if (!anchor) {
      const line = printImport({ syntax, module: ADAPTER, names }, style.habits)
      return [insertAt(startOfCode(file), line + style.lineEnd)]
    }

    const { statement } = anchor
    const line = this.printImportLike(statement, names)
    const replacesAnchor = anchor.module === CUCUMBER && this.isEmptied(anchor)
    if (!replacesAnchor) return [...removals, insertAt(statement.end, style.lineEnd + line)]
    // Nothing is left of Cucumber's import, so the new statement takes its place.
    const otherRemovals = removals.filter(({ start }) => start !== statement.start)
    return [...otherRemovals, replaceRange(statement, line)]
  }

  /** The file's name for an export of the adapter, if the file imports it already. */
  private findLocalName(exported: string): string | undefined {
    for (const { module, named } of this.imports) {
      if (module !== ADAPTER) continue
      for (const [local, node] of named) if (exportedNameOf(node) === exported) return local
    }
    return undefined
  }

  /** The names to import from the adapter, in the order Given, When, Then. */
  private addedNames(): ImportedName[] {
    return [...this.added]
      .sort(([a], [b]) => IMPORT_ORDER.indexOf(a) - IMPORT_ORDER.indexOf(b))
      .map(([exported, local]) => ({ exported, local, isType: exported === 'PlainFunction' }))
  }

  /** The last name in the braces of an import from the adapter, after which more names can go. */
  private lastNameFromAdapter(): Node | undefined {
    const fromAdapter = this.imports.find(
      ({ module, statement }) => module === ADAPTER && !isTypeImport(statement),
    )
    if (!fromAdapter) return undefined
    return [...fromAdapter.named.values()].at(-1)
  }

  /** An import from the adapter, in the manner of the statement that it follows or replaces. */
  private printImportLike(model: Node, names: readonly ImportedName[]): string {
    const { style, syntax } = this
    const written = style.sourceOf(model)
    // As in `{Given}`, rather than `{ Given }`.
    const hasTightBraces = /^[^{]*\{\S/.test(written)
    // More code may follow on the model's line, so its semicolon is kept whatever the file's habit.
    const semicolon = written.endsWith(';') ? ';' : style.habits.semicolon
    const statement = { syntax, module: ADAPTER, names, hasTightBraces }
    return printImport(statement, { ...style.habits, semicolon })
  }

  /** Whether an import loses every name that it had. */
  private isEmptied(existing: Import): boolean {
    const names = namesOf(existing)
    return names.length > 0 && names.every((name) => this.unused.has(name))
  }

  /** The edits that take the unused names out of one import statement. */
  private removeUnused(existing: Import): Edit[] {
    const { statement, module, named } = existing
    if (this.isEmptied(existing)) {
      if (module === CUCUMBER) return [replaceRange(statement, '')]
      // Loading another module may do more than give its names, so a bare `import 'module'` stays.
      const syntax = statement.type === 'ImportDeclaration' ? 'import' : 'require'
      return [
        replaceRange(statement, printImport({ syntax, module, names: [] }, this.style.habits)),
      ]
    }

    const entries = [...named].map(([name, node]) => ({ node, isKept: !this.unused.has(name) }))
    const lastKept = entries.findLastIndex(({ isKept }) => isKept)
    return entries.flatMap(({ node, isKept }, index) => {
      if (isKept) return []
      // A name takes a comma along: the comma after it, or at the list's end the comma before it.
      if (index < lastKept) {
        const nextStart = entries[index + 1]?.node.start ?? node.end
        return { start: node.start, end: nextStart, text: '' }
      }
      const previousEnd = entries[index - 1]?.node.end ?? node.start
      return { start: previousEnd, end: node.end, text: '' }
    })
  }
}

/** Every name that a file's code uses outside the `ignored` nodes. */
function namesOutside({ parents }: CodeFile, ignored: ReadonlySet<Node>): Set<string> {
  const isInsideIgnored = (node: Node | undefined): boolean =>
    node !== undefined && (ignored.has(node) || isInsideIgnored(parents.get(node)))
  const names = new Set<string>()
  for (const node of parents.keys()) {
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier'
    if (isName && !isInsideIgnored(node)) names.add(node.name)
  }
  return names
}

/** Where the first statement after any `'use strict'` starts. */
function startOfCode({ parsed }: CodeFile): number {
  const first = parsed.program.body.find((node) => !('directive' in node && node.directive))
  return first?.start ?? 0
}

/** Every name that an import brings into the file. */
function namesOf({ named, whole }: Import): string[] {
  return [...named.keys(), ...whole]
}

function isTypeImport(statement: Node): boolean {
  return statement.type === 'ImportDeclaration' && statement.importKind === 'type'
}

/** The `a` of `import { a as b }`, or of `const { a: b } = require(…)`. */
function exportedNameOf(node: Node): string | undefined {
  if (node.type === 'ImportSpecifier') return keyName(node.imported)
  return node.type === 'Property' ? keyName(node.key) : undefined
}
