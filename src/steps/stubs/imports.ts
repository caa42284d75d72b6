// The imports that new stubs need in their file.
import type { CallExpression, Node, Program } from 'oxc-parser'
import { capitalise } from '../../text/capitalise.js'
import { insertAt, type Edit } from '../../text/edits.js'
import { SUMERISH_DEFINERS } from '../definitions/definer-names.js'
import { evaluate } from '../discovery/evaluate.js'
import { ADAPTER, CUCUMBER, PLAYWRIGHT_ADAPTER, PLAYWRIGHT_BDD } from '../discovery/module-names.js'
import { Scopes } from '../discovery/scope.js'
import type { Habits } from '../editing/habits.js'
import {
  printImport,
  printImportedNames,
  type ImportedName,
  type ImportSyntax,
} from '../editing/print-import.js'

export interface PlaywrightStyle {
  /** The project's own module that exports Given, When and Then, and its names for them. */
  readonly fixtures?:
    | {
        readonly specifier: string
        readonly names: Readonly<Record<string, string>>
        readonly hasWorld: boolean
      }
    | undefined
}

const TYPES = new Set(['DataTable', 'ParameterTypes'])

/** Finds what a file calls each thing that its stubs need, and imports those that it lacks. */
export class Imports {
  private readonly scopes: Scopes
  /** What the file is to call each name that it lacks. */
  private readonly missing = new Map<string, string>()

  constructor(
    private readonly program: Program,
    private readonly syntax: ImportSyntax,
    private readonly playwright: PlaywrightStyle | undefined,
    private readonly habits: Habits,
  ) {
    this.scopes = new Scopes(program)
  }

  /**
   * What the file calls an export. If the file lacks it, picks a free name and notes it as missing.
   */
  nameOf(exported: string): string {
    const known = this.missing.get(exported) ?? this.findLocalName(exported)
    if (known !== undefined) return known
    let local = exported
    // `Given` becomes `SumerishGiven`, and `pending` becomes `sumerishPending`.
    while (this.scopes.topLevel.has(local)) {
      local = /^[A-Z]/.test(local) ? `Sumerish${local}` : `sumerish${capitalise(local)}`
    }
    this.missing.set(exported, local)
    return local
  }

  /**
   * Whether a definer's functions take Playwright's fixtures first. Under playwright-bdd they do,
   * unless the definer comes from a `createBdd` with a `worldFixture`.
   */
  takesFixtures(definer: string): boolean {
    if (!this.playwright) return false
    const declaration = this.scopes.topLevel.get(this.findLocalName(definer) ?? '')
    const declared = evaluate(declaration, this.scopes)
    if (declared?.type === 'import' && declared.bddOptions) return !declared.bddOptions.hasWorld
    const isFromFixturesModule = this.moduleOf(definer) !== undefined
    if (isFromFixturesModule) return this.playwright.fixtures?.hasWorld !== true
    // The definer is still to be made, by a copy of the file's call of `createBdd` if there is one.
    const definers = evaluate(this.callOfCreateBdd(), this.scopes)
    const hasWorld = definers?.type === 'import' && definers.bddOptions?.hasWorld === true
    return !hasWorld
  }

  /**
   * A line such as `const { Given, Then } = createBdd()`, for the missing definers that no module
   * of the project exports. The list is empty if there are no such definers.
   */
  createBddLine(text: string): string[] {
    const toMake = [...this.missing].filter(([exported]) => this.moduleOf(exported) === undefined)
    if (toMake.length === 0) return []
    const list = toMake.map(([exported, local]) =>
      local === exported ? local : `${exported}: ${local}`,
    )
    // A call that is there already knows the project's `test`.
    const existing = this.callOfCreateBdd()
    const call = existing
      ? text.slice(existing.start, existing.end)
      : `${this.nameOf('createBdd')}()`
    return [`const { ${list.sort().join(', ')} } = ${call}${this.habits.semicolon}`]
  }

  /** The first call of our `createBdd` that gives a top-level variable its value. */
  private callOfCreateBdd(): CallExpression | undefined {
    for (const statement of this.program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
      if (node?.type !== 'VariableDeclaration') continue
      for (const { init } of node.declarations) {
        if (init?.type !== 'CallExpression') continue
        const callee = evaluate(init.callee, this.scopes)
        const isFromAdapter = callee?.type === 'import' && callee.module === PLAYWRIGHT_ADAPTER
        if (isFromAdapter && callee.name === 'createBdd') return init
      }
    }
    return undefined
  }

  /**
   * The module to import a name from. Undefined, for a definer that must be made with `createBdd`.
   */
  private moduleOf(exported: string): string | undefined {
    const { playwright } = this
    if (exported === 'DataTable') return playwright ? PLAYWRIGHT_BDD : CUCUMBER
    if (!playwright) return ADAPTER
    if (!SUMERISH_DEFINERS.includes(exported)) return PLAYWRIGHT_ADAPTER
    const { fixtures } = playwright
    return fixtures?.names[exported] === undefined ? undefined : fixtures.specifier
  }

  /**
   * The name to import. The project's fixtures module may export `Given` as `given`, for example.
   */
  private exportedAs(exported: string): string {
    return this.playwright?.fixtures?.names[exported] ?? exported
  }

  /**
   * The edits that import every missing name: into an import of its module if the file has one, and
   * otherwise on a new line.
   */
  insertions(text: string): Edit[] {
    const { syntax, habits } = this
    const modules = [CUCUMBER, PLAYWRIGHT_BDD, ADAPTER, PLAYWRIGHT_ADAPTER]
    if (this.playwright?.fixtures) modules.push(this.playwright.fixtures.specifier)

    const insertions: Edit[] = []
    let newLines = ''
    for (const module of modules) {
      const names = this.missingFrom(module)
      if (names.length === 0) continue
      const last = this.lastSpecifier(module)
      if (last) insertions.push(insertAt(last.end, `, ${printImportedNames(names, syntax)}`))
      else newLines += `${printImport({ syntax, module, names, groupsTypes: true }, habits)}\n`
    }
    if (newLines !== '') insertions.push(insertAt(offsetForImports(this.program, text), newLines))
    return insertions
  }

  /** The missing names that are to be imported from one module, in alphabetical order. */
  private missingFrom(module: string): ImportedName[] {
    return [...this.missing]
      .filter(([name]) => this.moduleOf(name) === module)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, local]) => ({ exported: this.exportedAs(name), local, isType: TYPES.has(name) }))
  }

  /** What the file already calls something, such as `Given` or `sumerish.Given`. */
  private findLocalName(exported: string): string | undefined {
    const mayComeFromCreateBdd =
      this.playwright !== undefined && SUMERISH_DEFINERS.includes(exported)
    for (const [name, declaration] of this.scopes.topLevel) {
      const value = evaluate(declaration, this.scopes)
      if (value?.type !== 'import') continue
      // What `import type` gives can't be called.
      if (this.isTypeImport(name) && !TYPES.has(exported)) continue
      const isFromCreateBdd = mayComeFromCreateBdd && value.module === PLAYWRIGHT_ADAPTER
      if (isFromCreateBdd && value.name === exported) return name
      if (!isSameModule(value.module, this.moduleOf(exported))) continue
      if (value.name === this.exportedAs(exported)) return name
      const isWholeModule = value.name === undefined
      if (isWholeModule) return `${name}.${this.exportedAs(exported)}`
    }
    return undefined
  }

  /** Whether a name comes from `import type { A }` or `import { type A }`. */
  private isTypeImport(name: string): boolean {
    return this.program.body.some((node) => {
      if (node.type !== 'ImportDeclaration') return false
      return node.specifiers.some((specifier) => {
        if (specifier.local.name !== name) return false
        if (node.importKind === 'type') return true
        return specifier.type === 'ImportSpecifier' && specifier.importKind === 'type'
      })
    })
  }

  /**
   * The last name in the file's `import { a, b }` of a module, after which more names can be added.
   */
  private lastSpecifier(module: string): Node | undefined {
    for (const node of this.program.body) {
      if (node.type !== 'ImportDeclaration' || !isSameModule(node.source.value, module)) continue
      const last = node.specifiers.at(-1)
      if (node.importKind !== 'type' && last?.type === 'ImportSpecifier') return last
    }
    return undefined
  }
}

/** Up to the last empty line, or the last comment that sets how the whole file is compiled or linted. */
const FILE_HEADER = /^[^]*(?:\n\r?\n|(?:\/\/\/ *<|@ts-(?:no)?check|eslint-disable[^-]).*\r?\n)/

/**
 * Where new imports go: after a hashbang, `'use strict'` and the comments on the whole file, but
 * before the first statement and its own comments.
 */
function offsetForImports({ body, hashbang }: Program, text: string): number {
  const isDirective = (node: Node): boolean =>
    'directive' in node && typeof node.directive === 'string'
  const first = body.find((node) => !isDirective(node))
  if (!first) return text.length

  // The last directive, or else the hashbang.
  const prologue = body[body.indexOf(first) - 1] ?? hashbang
  let earliest = text.startsWith('\uFEFF') ? 1 : 0
  if (prologue) earliest = Math.min(first.start, startOfNextLine(text, prologue.end))

  const header = FILE_HEADER.exec(text.slice(earliest, first.start))?.[0]
  if (header === undefined) return earliest
  const end = earliest + header.length
  const endsInsideComment = text.lastIndexOf('/*', end - 1) > text.lastIndexOf('*/', end - 2)
  return endsInsideComment ? earliest : end
}

function startOfNextLine(text: string, offset: number): number {
  const lineEnd = text.indexOf('\n', offset)
  return lineEnd === -1 ? text.length : lineEnd + 1
}

/**
 * Whether two specifiers name one module, as `./fixtures`, `./fixtures.js` and `./fixtures.ts` do.
 */
function isSameModule(written: string, module: string | undefined): boolean {
  const stem = (specifier: string): string => specifier.replace(/\.[cm]?[jt]s$/, '')
  return module !== undefined && stem(written) === stem(module)
}
