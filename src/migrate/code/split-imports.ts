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

const ORDER = [...SUMERISH_DEFINERS, 'PlainFunction']

export class SplitImports {
  /** Every name in the file, once the rewritten calls have gone. */
  readonly taken = new Set<string>()
  private readonly imports: Import[]
  private readonly syntax: ImportSyntax
  /** The imported names that only the rewritten calls used. */
  private readonly unused = new Set<string>()
  /** What the file is to call each name that it lacks. */
  private readonly added = new Map<string, string>()

  /** `replaced` are the callees that will be gone. */
  constructor(
    private readonly file: CodeFile,
    private readonly style: CodeStyle,
    replaced: readonly Node[],
  ) {
    this.imports = findImports(file.parsed.program)
    this.syntax = file.parsed.usesModules && !file.path.endsWith('.cjs') ? 'import' : 'require'

    const ignored = new Set<Node>([...replaced, ...this.imports.map(({ statement }) => statement)])
    const isIgnored = (node: Node | undefined): boolean =>
      node !== undefined && (ignored.has(node) || isIgnored(file.parents.get(node)))
    for (const node of file.parents.keys()) {
      const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier'
      if (isName && !isIgnored(node)) this.taken.add(node.name)
    }

    // A call of `cucumber.Given` uses the name `cucumber`.
    const called = new Set(replaced.map((callee) => dottedName(callee)?.split('.')[0]))
    for (const name of this.imports.flatMap(namesOf)) {
      if (called.has(name) && !this.taken.has(name)) this.unused.add(name)
      else this.taken.add(name)
    }

    // A name for a whole module goes only with its statement.
    const remaining = this.imports.filter((existing) => !this.isEmptied(existing))
    for (const name of remaining.flatMap(({ whole }) => whole)) this.taken.add(name)
  }

  /** What the file is to call something that the adapter exports. */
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
    const last = this.lastNameFromAdapter()
    if (last) return [...removals, insertAt(last.end, `, ${printImportedNames(names, syntax)}`)]

    // The new statement follows Cucumber's import, or else the first.
    const anchor = this.imports.find(({ module }) => module === CUCUMBER) ?? this.imports[0]
    if (!anchor) {
      const line = printImport({ syntax, module: ADAPTER, names }, style.habits)
      return [insertAt(startOfCode(file), line + style.lineEnd)]
    }

    const { statement } = anchor
    const line = this.printImportLike(statement, names)
    const replacesAnchor = anchor.module === CUCUMBER && this.isEmptied(anchor)
    if (!replacesAnchor) return [...removals, insertAt(statement.end, style.lineEnd + line)]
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

  private addedNames(): ImportedName[] {
    return [...this.added]
      .sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b))
      .map(([exported, local]) => ({ exported, local, isType: exported === 'PlainFunction' }))
  }

  /** The last name in the braces of an import from the adapter, after which more names can go. */
  private lastNameFromAdapter(): Node | undefined {
    const fromAdapter = this.imports.find(
      ({ module, statement }) => module === ADAPTER && !isTypeImport(statement),
    )
    return fromAdapter && [...fromAdapter.named.values()].at(-1)
  }

  /** An import from the adapter, in the manner of the statement that it follows or replaces. */
  private printImportLike(model: Node, names: readonly ImportedName[]): string {
    const { style, syntax } = this
    const written = style.sourceOf(model)
    const hasTightBraces = /^[^{]*\{\S/.test(written)
    // More code may follow on its line.
    const semicolon = written.endsWith(';') ? ';' : style.habits.semicolon
    const statement = { syntax, module: ADAPTER, names, hasTightBraces }
    return printImport(statement, { ...style.habits, semicolon })
  }

  /** Whether an import loses every name that it had. */
  private isEmptied(existing: Import): boolean {
    const names = namesOf(existing)
    return names.length > 0 && names.every((name) => this.unused.has(name))
  }

  private removeUnused(existing: Import): Edit[] {
    const { statement, module, named } = existing
    if (this.isEmptied(existing)) {
      if (module === CUCUMBER) return [replaceRange(statement, '')]
      // Loading another module may do more than give its names.
      const syntax = statement.type === 'ImportDeclaration' ? 'import' : 'require'
      return [
        replaceRange(statement, printImport({ syntax, module, names: [] }, this.style.habits)),
      ]
    }

    const list = [...named].map(([name, node]) => ({ node, isKept: !this.unused.has(name) }))
    const lastKept = list.findLastIndex(({ isKept }) => isKept)
    return list.flatMap(({ node, isKept }, index) => {
      if (isKept) return []
      // A name takes its comma along: the one after it, or at the end the one before it.
      if (index < lastKept)
        return { start: node.start, end: list[index + 1]?.node.start ?? node.end, text: '' }
      return { start: list[index - 1]?.node.end ?? node.start, end: node.end, text: '' }
    })
  }
}

/** Where the first statement after any `'use strict'` starts. */
function startOfCode({ parsed }: CodeFile): number {
  const first = parsed.program.body.find((node) => !('directive' in node && node.directive))
  return first?.start ?? 0
}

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
