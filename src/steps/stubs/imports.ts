// The imports that new stubs need in their file.
import type { CallExpression, Node, Program } from 'oxc-parser'
import { capitalise } from '../../text/capitalise.js'
import { evaluate } from '../discovery/evaluate.js'
import { ADAPTER, CUCUMBER, PLAYWRIGHT_ADAPTER, PLAYWRIGHT_BDD } from '../discovery/module-names.js'
import { Scopes } from '../discovery/scope.js'
import type { Habits } from '../editing/habits.js'
import { stringLiteral } from './parameters.js'

export interface Insertion {
  readonly offset: number
  readonly text: string
}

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

const DEFINERS = new Set(['Given', 'When', 'Then'])
const TYPES = new Set(['DataTable', 'ParameterTypes'])

/** Finds what a file calls each thing that its stubs need, and imports those that it lacks. */
export class Imports {
  private readonly scopes: Scopes
  private readonly missing = new Map<string, string>()

  constructor(
    private readonly program: Program,
    private readonly commonJs: boolean,
    private readonly playwright: PlaywrightStyle | undefined,
    private readonly habits: Habits,
  ) {
    this.scopes = new Scopes(program)
  }

  nameOf(exported: string): string {
    const known = this.missing.get(exported) ?? this.find(exported)
    if (known !== undefined) return known
    let local = exported
    while (this.scopes.topLevel.has(local)) {
      local = /^[A-Z]/.test(local) ? `Sumerish${local}` : `sumerish${capitalise(local)}`
    }
    this.missing.set(exported, local)
    return local
  }

  /** Under playwright-bdd, unless the definer comes from a `createBdd` with a `worldFixture`. */
  takesFixtures(definer: string): boolean {
    if (!this.playwright) return false
    const declaration = this.scopes.topLevel.get(this.find(definer) ?? '')
    const declared = evaluate(declaration, this.scopes)
    if (declared?.type === 'import' && declared.bddOptions) return !declared.bddOptions.hasWorld
    if (this.moduleOf(definer) !== undefined) return this.playwright.fixtures?.hasWorld !== true
    const made = evaluate(this.callOfCreateBdd(), this.scopes)
    return !(made?.type === 'import' && made.bddOptions?.hasWorld)
  }

  /** The line that makes the definers which no module of the project exports, if there are any. */
  createBddLine(text: string): string[] {
    const made = [...this.missing].filter(([exported]) => this.moduleOf(exported) === undefined)
    if (made.length === 0) return []
    const list = made.map(([exported, local]) =>
      local === exported ? local : `${exported}: ${local}`,
    )
    // A call that is there already knows the project's `test`.
    const existing = this.callOfCreateBdd()
    const call = existing
      ? text.slice(existing.start, existing.end)
      : `${this.nameOf('createBdd')}()`
    return [`const { ${list.sort().join(', ')} } = ${call}${this.habits.semicolon}`]
  }

  private callOfCreateBdd(): CallExpression | undefined {
    const calls = this.program.body
      .flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node) ?? [])
      .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
      .flatMap(({ init }) => (init?.type === 'CallExpression' ? init : []))
    return calls.find(({ callee }) => {
      const value = evaluate(callee, this.scopes)
      return (
        value?.type === 'import' &&
        value.module === PLAYWRIGHT_ADAPTER &&
        value.name === 'createBdd'
      )
    })
  }

  /** Nothing, for a definer that must be made with `createBdd`. */
  private moduleOf(exported: string): string | undefined {
    const { playwright } = this
    if (exported === 'DataTable') return playwright ? PLAYWRIGHT_BDD : CUCUMBER
    if (!playwright) return ADAPTER
    if (!DEFINERS.has(exported)) return PLAYWRIGHT_ADAPTER
    return playwright.fixtures?.names[exported] === undefined
      ? undefined
      : playwright.fixtures.specifier
  }

  /** What its module calls it. */
  private exportedAs(exported: string): string {
    return this.playwright?.fixtures?.names[exported] ?? exported
  }

  /** What to add for every name that was asked for and missing. */
  insertions(text: string): Insertion[] {
    const insertions: Insertion[] = []
    const lines: string[] = []
    for (const module of [
      CUCUMBER,
      PLAYWRIGHT_BDD,
      ADAPTER,
      PLAYWRIGHT_ADAPTER,
      this.playwright?.fixtures?.specifier ?? [],
    ].flat()) {
      const names = [...this.missing].filter(([exported]) => this.moduleOf(exported) === module)
      if (names.length === 0) continue
      const onlyTypes = names.every(([exported]) => TYPES.has(exported))
      const last = this.lastSpecifier(module)
      const list = names
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([exported, local]) => {
          const theirs = this.exportedAs(exported)
          const name = TYPES.has(exported) && (last || !onlyTypes) ? `type ${theirs}` : theirs
          return local === theirs ? name : `${name}${this.commonJs ? ':' : ' as'} ${local}`
        })
        .join(', ')
      const from = stringLiteral(module, this.habits.quote)
      if (last) insertions.push({ offset: last.end, text: `, ${list}` })
      else if (this.commonJs) lines.push(`const { ${list} } = require(${from})`)
      else lines.push(`import ${onlyTypes ? 'type ' : ''}{ ${list} } from ${from}`)
    }
    if (lines.length > 0)
      insertions.push({
        offset: this.lineStart(text),
        text: lines.map((line) => `${line}${this.habits.semicolon}\n`).join(''),
      })
    return insertions
  }

  private find(exported: string): string | undefined {
    for (const [name, declaration] of this.scopes.topLevel) {
      const value = evaluate(declaration, this.scopes)
      if (value?.type !== 'import' || (this.isTypeImport(name) && !TYPES.has(exported))) continue
      const isMadeHere =
        this.playwright && DEFINERS.has(exported) && value.module === PLAYWRIGHT_ADAPTER
      if (isMadeHere && value.name === exported) return name
      if (!isSameModule(value.module, this.moduleOf(exported))) continue
      if (value.name === this.exportedAs(exported)) return name
      if (value.name === undefined) return `${name}.${this.exportedAs(exported)}`
    }
    return undefined
  }

  private isTypeImport(name: string): boolean {
    return this.program.body.some(
      (node) =>
        node.type === 'ImportDeclaration' &&
        node.specifiers.some((one) => {
          const kind = one.type === 'ImportSpecifier' ? one.importKind : undefined
          return one.local.name === name && (node.importKind === 'type' || kind === 'type')
        }),
    )
  }

  /** The end of a list of named imports that more can join. */
  private lastSpecifier(module: string): Node | undefined {
    for (const node of this.program.body) {
      if (node.type !== 'ImportDeclaration' || !isSameModule(node.source.value, module)) continue
      const last = node.specifiers.at(-1)
      if (node.importKind !== 'type' && last?.type === 'ImportSpecifier') return last
    }
    return undefined
  }

  /** Before the first statement and its own comments, after a hashbang and `'use strict'`. */
  private lineStart(text: string): number {
    const { body, hashbang } = this.program
    const first = body.find((node) => !('directive' in node) || typeof node.directive !== 'string')
    if (!first) return text.length
    const previous = body[body.indexOf(first) - 1] ?? hashbang
    const floor = previous
      ? Math.min(first.start, text.indexOf('\n', previous.end) + 1 || Infinity)
      : text.startsWith('\uFEFF')
        ? 1
        : 0
    // Comments that set how the whole file is compiled or linted must stay on top.
    const comments = text.slice(floor, first.start)
    const header = /^[^]*(?:\n\r?\n|(?:\/\/\/ *<|@ts-(?:no)?check|eslint-disable[^-]).*\r?\n)/.exec(
      comments,
    )
    const end = floor + (header?.[0].length ?? 0)
    const insideComment = text.lastIndexOf('/*', end - 1) > text.lastIndexOf('*/', end - 2)
    return insideComment && end > floor ? floor : end
  }
}

/** `./fixtures`, `./fixtures.js` and `./fixtures.ts` are one. */
function isSameModule(written: string, module: string | undefined): boolean {
  const stem = (specifier: string): string => specifier.replace(/\.[cm]?[jt]s$/, '')
  return module !== undefined && stem(written) === stem(module)
}
