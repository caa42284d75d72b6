// The files that loading the steps files would load, and what each exports.
import type { Program } from 'oxc-parser'
import { SUMERISH_DEFINERS } from '../definitions/definer-names.js'
import type { SourceFile } from '../definitions/source-definition.js'
import { evaluateExport, WHOLE } from './exports.js'
import { followLoads } from './follow-loads.js'
import type { ModuleLoad } from './loads.js'
import { isToolkitOrRunner, PLAYWRIGHT_ADAPTER } from './module-names.js'
import { resolveAmong, type Resolve, type ResolvedModule } from './module-source.js'
import type { LoadedModule, Module } from './module.js'
import { parseCode } from './parse-code.js'
import { Scopes } from './scope.js'
import type { StaticValue } from './static-value.js'

export class Modules {
  private readonly modulesByPath = new Map<string, Module | undefined>()
  private readonly exports = new Map<string, StaticValue | undefined>()
  /** The exports that are being looked up. This ends circles of re-exports. */
  private readonly pending = new Set<string>()

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly resolve: Resolve = resolveAmong(files),
  ) {
    for (const file of files) this.open({ path: file.path, read: () => file })
  }

  /** Every file that has been read, the imported ones too. */
  all(): Module[] {
    return [...this.modulesByPath.values()].filter((module) => module !== undefined)
  }

  /** The steps files, and then the modules of theirs that can hold definitions. */
  loaded(): LoadedModule[] {
    const stepsFiles = this.files.flatMap(({ path }) => this.modulesByPath.get(path) ?? [])
    return followLoads(stepsFiles, this.resolve, (target) => this.open(target))
  }

  /**
   * The value of one of a module's exports. Answers are kept, and a circle of re-exports gives
   * `undefined`.
   */
  exportOf({ file, parsed, scopes }: Module, name: string): StaticValue | undefined {
    const key = `${file.path}\n${name}`
    if (this.exports.has(key) || this.pending.has(key)) return this.exports.get(key)
    this.pending.add(key)
    const value = evaluateExport(parsed.program, scopes, name)
    this.pending.delete(key)
    // Only the outermost answer is kept. An inner one may have been cut short by a circle.
    if (this.pending.size === 0) this.exports.set(key, value)
    return value
  }

  /**
   * The names under which a module exports the definers of our `createBdd`, and whether those have
   * a World. For `export const { Given: given } = createBdd(test)`, the names are
   * `{ Given: 'given' }`.
   */
  playwrightDefinersOf(module: Module): { names: Record<string, string>; hasWorld: boolean } {
    const names: Record<string, string> = {}
    let hasWorld = false
    for (const name of module.scopes.topLevel.keys()) {
      const value = this.exportOf(module, name)
      if (value?.type !== 'import' || value.module !== PLAYWRIGHT_ADAPTER) continue
      if (value.name === undefined || !SUMERISH_DEFINERS.includes(value.name)) continue
      names[value.name] ??= name
      if (value.bddOptions?.hasWorld) hasWorld = true
    }
    return { names, hasWorld }
  }

  /** The names of a parsed file, with its imports leading to these modules. */
  scopesFor(path: string, program: Program): Scopes {
    return new Scopes(program, (specifier, how) => this.import(path, specifier, how))
  }

  /** Reads and parses a file, once. Undefined, if it can't be read. */
  private open({ path, read }: Pick<ResolvedModule, 'path' | 'read'>): Module | undefined {
    if (this.modulesByPath.has(path)) return this.modulesByPath.get(path)
    const file = read()
    if (!file) {
      this.modulesByPath.set(path, undefined)
      return undefined
    }
    const parsed = parseCode(file)
    const module = { file, parsed, scopes: this.scopesFor(path, parsed.program) }
    this.modulesByPath.set(path, module)
    return module
  }

  /**
   * The value that the file `from` gets by importing a module. A module that may hold steps is read
   * at once. Any other is read only when one of its values is needed.
   */
  private import(from: string, specifier: string, how: ModuleLoad['how']): StaticValue | undefined {
    const unread = { type: 'import', module: specifier, name: undefined } as const
    const target = isToolkitOrRunner(specifier) ? 'other' : this.resolve(from, specifier, how)
    const hasNoCode = target === 'missing' || target === 'other'
    if (hasNoCode) return { ...unread, isMissing: target === 'missing' }
    const read = (): StaticValue | undefined => {
      const module = this.open(target)
      if (!module) return undefined
      return how === 'require' ? this.asRequired(module) : this.asNamespace(module)
    }
    return target.mayHoldSteps ? read() : { ...unread, read }
  }

  /** What `import * as all` gives. Without a default export, `default` is what `require` gives. */
  private asNamespace(module: Module): StaticValue {
    return {
      type: 'object',
      get: (name) => {
        const value = this.exportOf(module, name)
        if (name === 'default' && !value) return this.asRequired(module)
        return value
      },
    }
  }

  /** What `require` gives: all the exports, unless `module.exports` is a single value such as a function. */
  private asRequired(module: Module): StaticValue {
    const replacement = this.exportOf(module, WHOLE)
    const isSingleValue =
      replacement && replacement.type !== 'object' && replacement.type !== 'import'
    return isSingleValue ? replacement : this.asNamespace(module)
  }
}
