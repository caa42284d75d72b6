// What the rewriting of one file needs to know of the project's other files.
import type { Node, Program } from 'oxc-parser'
import { evaluate } from '../../steps/discovery/evaluate.js'
import { isForPlaywright, isRunner } from '../../steps/discovery/module-names.js'
import type { Resolve } from '../../steps/discovery/module-source.js'
import { Modules } from '../../steps/discovery/modules.js'
import { dottedName } from '../../steps/discovery/node-names.js'
import { settled } from '../../steps/discovery/static-value.js'
import { toCodeFile, type CodeFile, type DefinitionCall } from '../../steps/editing/find-call.js'

export interface CodeSources {
  /** The module of ours that the new definitions come from. */
  readonly adapter: string
  readonly resolve: Resolve
  /** Whether TypeScript tells `null` from other values in a file. */
  readonly checksNull: (path: string) => boolean
  /** The name of the package that a file belongs to. */
  readonly packageOf: (path: string) => string | undefined
}

export class ProjectCode {
  readonly adapter: string
  readonly isForPlaywright: boolean
  readonly checksNull: CodeSources['checksNull']
  private readonly modules: Modules
  private readonly files = new Map<string, CodeFile | undefined>()

  constructor(private readonly sources: CodeSources) {
    this.adapter = sources.adapter
    this.isForPlaywright = isForPlaywright(sources.adapter)
    this.checksNull = sources.checksNull
    this.modules = new Modules([], sources.resolve)
  }

  /** The source of a definition's function, wherever it is written. Undefined if it can't be found. */
  functionOf({ file, code }: DefinitionCall): Node | undefined {
    const value = settled(evaluate(code, this.modules.scopesFor(file.path, file.parsed.program)))
    return value?.type === 'function' ? value.node : undefined
  }

  /** The file that another file imports by `specifier`. Undefined if it can't be read. */
  moduleAt(from: string, specifier: string): CodeFile | undefined {
    const target = this.sources.resolve(from, specifier, 'import')
    if (typeof target === 'string') return undefined
    if (!this.files.has(target.path)) {
      const source = target.read()
      this.files.set(target.path, source && toCodeFile(source))
    }
    return this.files.get(target.path)
  }

  /** Whether loading a module may do more than give its names, as a file with hooks does. */
  mayHaveEffects(from: string, specifier: string): boolean {
    if (isRunner(specifier)) return false
    const module = this.moduleAt(from, specifier)
    if (!module) return true
    if (isRunner(this.sources.packageOf(module.path))) return false
    return !onlyPassesOnRunner(module.parsed.program)
  }
}

/** Whether a module does nothing but import a runner's functions and export them. */
function onlyPassesOnRunner({ body }: Program): boolean {
  const isRequired = (node: Node | null): boolean => {
    const [specifier] = node?.type === 'CallExpression' ? node.arguments : []
    const isRequire = node?.type === 'CallExpression' && dottedName(node.callee) === 'require'
    return isRequire && specifier?.type === 'Literal' && isRunner(String(specifier.value))
  }
  return body.every((statement) => {
    if ('source' in statement && statement.source) return isRunner(statement.source.value)
    if (statement.type === 'ExportNamedDeclaration') return !statement.declaration
    if (statement.type !== 'ExpressionStatement') return false
    const { expression } = statement
    return expression.type === 'AssignmentExpression' && isRequired(expression.right)
  })
}
