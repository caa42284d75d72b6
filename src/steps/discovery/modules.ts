// The files that loading the steps files would load, and what each exports.
import { isTypeScript, type SourceFile } from '../definitions/source-definition.js'
import { evaluate } from './evaluate.js'
import { exportIn, WHOLE } from './exports.js'
import { loadsOf, type ModuleLoad } from './loads.js'
import { isAdapter, isRunner, isToolkitOrRunner, PLAYWRIGHT_ADAPTER } from './module-names.js'
import { resolveAmong, type Resolve, type ResolvedModule } from './module-source.js'
import { parseCode, type ParsedCode } from './parse-code.js'
import { Scopes } from './scope.js'
import { textOf, type StaticValue } from './static-value.js'

export interface Module {
  readonly file: SourceFile
  readonly parsed: ParsedCode
  readonly scopes: Scopes
}

/** A module that is loaded with the steps files, and that can reach a runner. */
export interface LoadedModule extends Module {
  /** It belongs to another package, which other suites may use too. */
  readonly isShared: boolean
  /** Every way to it leads through an `if` or the like. */
  readonly conditional: boolean
  /** What it loads that can't be followed, and that may define steps. */
  readonly lostLoads: readonly ModuleLoad[]
}

interface Visit {
  isShared: boolean
  conditional: boolean
  /** It is a steps file, or is loaded only for what it does. */
  forEffect: boolean
  reachesRunner: boolean
  readonly importers: Set<Visit>
  lostLoads: ModuleLoad[]
}

export class Modules {
  private readonly opened = new Map<string, Module | undefined>()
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
    return [...this.opened.values()].filter((module) => module !== undefined)
  }

  /** The steps files, and then the modules of theirs that can hold definitions. */
  loaded(): LoadedModule[] {
    const visits = new Map<Module, Visit>()
    const queue: Module[] = []
    const reach = (
      module: Module,
      way: Pick<Visit, 'isShared' | 'conditional' | 'forEffect'>,
    ): Visit => {
      const known = visits.get(module)
      const visit = known ?? { ...way, reachesRunner: false, importers: new Set(), lostLoads: [] }
      // A more direct way to a module is one to all that it loads.
      if (!known || (visit.isShared && !way.isShared) || (visit.conditional && !way.conditional))
        queue.push(module)
      visit.isShared &&= way.isShared
      visit.conditional &&= way.conditional
      visit.forEffect ||= way.forEffect
      visits.set(module, visit)
      return visit
    }
    const given = this.files.flatMap(({ path }) => this.opened.get(path) ?? [])
    for (const module of given)
      reach(module, { isShared: false, conditional: false, forEffect: true })

    // An array's iterator also visits what is added on the way.
    for (const module of queue) {
      const visit = visits.get(module)
      if (!visit) continue
      visit.lostLoads = []
      for (const load of loadsOf(module.parsed.program, isTypeScript(module.file.path))) {
        const specifier = textOf(evaluate(load.specifier, module.scopes))
        if (specifier !== undefined && isToolkitOrRunner(specifier)) {
          visit.reachesRunner ||= isAdapter(specifier) || isRunner(specifier)
          continue
        }
        const target =
          specifier === undefined ? 'missing' : this.resolve(module.file.path, specifier, load.how)
        if (target === 'missing' && load.forEffect) visit.lostLoads.push(load)
        if (typeof target === 'string' || !target.mayHoldSteps) continue
        const next = this.open(target)
        if (!next) {
          visit.lostLoads.push(load)
          continue
        }
        reach(next, {
          isShared: visit.isShared || target.inOtherPackage,
          conditional: visit.conditional || load.conditional,
          forEffect: load.forEffect,
        }).importers.add(visit)
      }
    }

    const reaching = new Set([...visits.values()].filter(({ reachesRunner }) => reachesRunner))
    for (const { importers } of reaching) for (const importer of importers) reaching.add(importer)
    return [...visits]
      .filter(([module, visit]) => reaching.has(visit) || visit.forEffect || mayHideSteps(module))
      .map(([{ file, parsed, scopes }, { isShared, conditional, lostLoads }]) => ({
        file,
        parsed,
        scopes,
        isShared,
        conditional,
        lostLoads,
      }))
  }

  /** The value of one of a module's exports. */
  exportOf({ file, parsed, scopes }: Module, name: string): StaticValue | undefined {
    const key = `${file.path}\n${name}`
    if (this.exports.has(key) || this.pending.has(key)) return this.exports.get(key)
    this.pending.add(key)
    const value = exportIn(parsed.program, scopes, name)
    this.pending.delete(key)
    // Within a circle, an answer can lack what the look-up around it has still to find.
    if (this.pending.size === 0) this.exports.set(key, value)
    return value
  }

  /** A module's exports that are definers from our `createBdd`, each by the definer that it is. */
  playwrightDefinersOf(module: Module): { names: Record<string, string>; hasWorld: boolean } {
    const names: Record<string, string> = {}
    let hasWorld = false
    for (const name of module.scopes.topLevel.keys()) {
      const value = this.exportOf(module, name)
      if (
        value?.type === 'import' &&
        value.module === PLAYWRIGHT_ADAPTER &&
        /^(?:Given|When|Then)$/.test(value.name ?? '')
      ) {
        names[value.name ?? ''] ??= name
        hasWorld ||= value.bddOptions?.hasWorld === true
      }
    }
    return { names, hasWorld }
  }

  private open({ path, read }: Pick<ResolvedModule, 'path' | 'read'>): Module | undefined {
    if (this.opened.has(path)) return this.opened.get(path)
    const file = read()
    const parsed = file && parseCode(file)
    const module = parsed && {
      file,
      parsed,
      scopes: new Scopes(parsed.program, (specifier, how) => this.import(path, specifier, how)),
    }
    this.opened.set(path, module)
    return module
  }

  private import(from: string, specifier: string, how: ModuleLoad['how']): StaticValue | undefined {
    const unread = { type: 'import', module: specifier, name: undefined } as const
    const target = isToolkitOrRunner(specifier) ? 'other' : this.resolve(from, specifier, how)
    if (typeof target === 'string') return { ...unread, isMissing: target === 'missing' }
    const read = (): StaticValue | undefined => {
      const module = this.open(target)
      if (!module) return undefined
      const all: StaticValue = {
        type: 'object',
        get: (name) =>
          name !== 'default'
            ? this.exportOf(module, name)
            : (this.exportOf(module, name) ?? whole()),
      }
      const whole = (): StaticValue => {
        const replaced = this.exportOf(module, WHOLE)
        return replaced && replaced.type !== 'object' && replaced.type !== 'import' ? replaced : all
      }
      return how === 'require' ? whole() : all
    }
    return target.mayHoldSteps ? read() : { ...unread, read }
  }
}

/** The imports of a file that doesn't parse are not known, and a Given can come from where none leads. */
function mayHideSteps({ file, parsed }: Module): boolean {
  return (
    /\b(?:Given|When|Then|defineStep)\s*\(/.test(file.text) ||
    (parsed.error !== undefined && /cucumber|sumerish|playwright-bdd/.test(file.text))
  )
}
