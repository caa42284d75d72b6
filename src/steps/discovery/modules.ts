// The files of a project as modules, so that a name can be followed to the file that exports it.
import type { Node, Program } from 'oxc-parser'
import { evaluate } from './evaluate.js'
import { isAdapter, isRunner, PLAYWRIGHT_ADAPTER } from './module-names.js'
import { parseCode, type ParsedCode } from './parse-code.js'
import { keyName, Scopes } from './scope.js'
import type { SourceFile } from './source-definition.js'
import { propertyOf, type StaticValue } from './static-value.js'

/** Gives a file of the project that isn't among the steps files, if it exists. */
export type ReadFile = (path: string) => SourceFile | undefined

export interface Module {
  readonly file: SourceFile
  readonly parsed: ParsedCode
  readonly scopes: Scopes
}

const ENDINGS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.jsx']

export class Modules {
  private readonly given: ReadonlyMap<string, SourceFile>
  private readonly opened = new Map<string, Module | undefined>()
  /** The exports that are being looked up. This ends circles of re-exports. */
  private readonly pending = new Set<string>()

  constructor(
    files: readonly SourceFile[],
    private readonly readFile: ReadFile = () => undefined,
  ) {
    this.given = new Map(files.map((file) => [joinPath('', file.path), file]))
  }

  /** Every file that has been read, the imported ones too. */
  all(): Module[] {
    return [...this.opened.values()].filter((module) => module !== undefined)
  }

  open(path: string): Module | undefined {
    const key = joinPath('', path)
    if (this.opened.has(key)) return this.opened.get(key)
    const file = this.given.get(key) ?? this.readFile(key)
    const parsed = file && parseCode(file)
    const module = parsed && {
      file,
      parsed,
      scopes: new Scopes(parsed.program, (specifier) => this.import(key, specifier)),
    }
    this.opened.set(key, module)
    return module
  }

  /** The value of one of a module's exports. */
  exportOf({ file, parsed, scopes }: Module, name: string): StaticValue | undefined {
    const key = `${file.path}\n${name}`
    if (this.pending.has(key)) return undefined
    this.pending.add(key)
    // A module's own export hides one of the same name that `export *` would bring.
    const { body } = parsed.program
    const declaresIt = body.some((statement) => namesExport(statement, name, scopes))
    const statements = body.filter(({ type }) => type !== 'ExportAllDeclaration')
    const value = firstValue(statements.toReversed()) ?? (declaresIt ? undefined : firstValue(body))
    this.pending.delete(key)
    return value

    function firstValue(some: Program['body']): StaticValue | undefined {
      return some
        .map((statement) => exportedBy(statement, name, scopes))
        .find((one) => one !== undefined)
    }
  }

  /** A module's exports that are definers from our `createBdd`, each by the definer that it is. */
  playwrightDefinersOf(module: Module): Record<string, string> {
    const names: Record<string, string> = {}
    for (const name of module.scopes.topLevel.keys()) {
      const value = this.exportOf(module, name)
      if (
        value?.type === 'import' &&
        value.module === PLAYWRIGHT_ADAPTER &&
        /^(?:Given|When|Then)$/.test(value.name ?? '')
      )
        names[value.name ?? ''] ??= name
    }
    return names
  }

  private import(from: string, specifier: string): StaticValue | undefined {
    if (!/^\.\.?(?:\/|$)/.test(specifier)) return undefined
    const path = joinPath(from.replace(/[^/]*$/, ''), specifier)
    // TypeScript writes `./a.js` for `a.ts`.
    const stem = path.replace(/\.[cm]?[jt]sx?$/, '')
    const guesses = [
      ...(stem === path ? [] : [path]),
      ...[stem, `${path}/index`].flatMap((one) => ENDINGS.map((ending) => one + ending)),
    ]
    for (const guess of guesses) {
      const module = this.open(guess)
      if (!module) continue
      return {
        type: 'object',
        get: (name) => this.exportOf(module, name) ?? { type: 'import', module: specifier, name },
      }
    }
    return undefined
  }
}

/** With forward slashes, and without `.` and needless `..`. */
function joinPath(folder: string, path: string): string {
  const parts: string[] = []
  for (const part of (folder + path).split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.' && (part !== '' || parts.length === 0)) parts.push(part)
  }
  return parts.join('/')
}

function namesExport(statement: Program['body'][number], name: string, scopes: Scopes): boolean {
  if (statement.type !== 'ExportNamedDeclaration') return false
  return (
    declaredIn(statement, name, scopes) !== undefined ||
    statement.specifiers.some(({ exported }) => keyName(exported) === name)
  )
}

function declaredIn(statement: Node, name: string, scopes: Scopes): Node | undefined {
  const declared = scopes.topLevel.get(name)
  return declared && statement.start <= declared.start && declared.end <= statement.end
    ? declared
    : undefined
}

function exportedBy(
  statement: Program['body'][number],
  name: string,
  scopes: Scopes,
): StaticValue | undefined {
  const valueOf = (node: Node | undefined): StaticValue | undefined => evaluate(node, scopes)
  const from = (specifier: string, key: string | undefined): StaticValue | undefined =>
    propertyOf(
      scopes.importModule(specifier) ?? { type: 'import', module: specifier, name: undefined },
      key,
    )
  if (statement.type === 'ExportNamedDeclaration') {
    const declared = declaredIn(statement, name, scopes)
    if (declared) return valueOf(declared)
    const local = statement.specifiers.find(({ exported }) => keyName(exported) === name)?.local
    return local && statement.source ? from(statement.source.value, keyName(local)) : valueOf(local)
  }
  if (statement.type === 'ExportAllDeclaration' && !statement.exported) {
    // Of several `export *`, only one that is known to have the name may answer.
    const value = from(statement.source.value, name)
    const isGuess = value?.type === 'import' && !isAdapter(value.module) && !isRunner(value.module)
    return isGuess ? undefined : value
  }
  if (
    statement.type !== 'ExpressionStatement' ||
    statement.expression.type !== 'AssignmentExpression'
  )
    return undefined
  const { left, right } = statement.expression
  const target = dottedName(left)
  if (target === 'module.exports') return propertyOf(valueOf(right), name)
  return target === `exports.${name}` || target === `module.exports.${name}`
    ? valueOf(right)
    : undefined
}

function dottedName(node: Node): string | undefined {
  return node.type === 'MemberExpression'
    ? `${dottedName(node.object) ?? ''}.${keyName(node.property) ?? ''}`
    : keyName(node)
}
