// Follows `import` and `require` from the steps files, to the modules that can hold definitions.
import { TELLTALE_DEFINERS } from '../definitions/definer-names.js'
import { isTypeScript } from '../definitions/source-definition.js'
import { evaluate } from './evaluate.js'
import { findLoads, type ModuleLoad } from './loads.js'
import { isAdapterOrRunner, isToolkitOrRunner } from './module-names.js'
import type { Resolve, ResolvedModule } from './module-source.js'
import type { LoadedModule, Module } from './module.js'
import { textOf } from './static-value.js'

/** How a module comes to be loaded. */
interface Way {
  isShared: boolean
  conditional: boolean
  /** The module is a steps file, or is loaded only for what it does. */
  forEffect: boolean
}

/** What is known of a module from all the ways to it that have been found. */
interface Visit extends Way {
  readonly module: Module
  readonly importers: Set<Visit>
  importsRunner: boolean
  lostLoads: ModuleLoad[]
}

/** Gives nothing for a module that can't be read. */
type Open = (target: ResolvedModule) => Module | undefined

/**
 * The steps files, and then each module that they load and that can hold definitions: it imports a
 * runner, even through other modules, is loaded only for what it does, or seems to call a definer.
 */
export function followLoads(
  stepsFiles: readonly Module[],
  resolve: Resolve,
  open: Open,
): LoadedModule[] {
  const visits = new LoadWalk(resolve, open).visitAll(stepsFiles)

  // The modules that import a runner, then their importers, and so on.
  const leadToRunner = new Set(visits.filter(({ importsRunner }) => importsRunner))
  // A set's iterator also visits what is added on the way.
  for (const { importers } of leadToRunner) {
    for (const importer of importers) leadToRunner.add(importer)
  }

  return visits
    .filter((visit) => leadToRunner.has(visit) || visit.forEffect || mayHideSteps(visit.module))
    .map(({ module, isShared, conditional, lostLoads }) => ({
      ...module,
      isShared,
      conditional,
      lostLoads,
    }))
}

class LoadWalk {
  private readonly visits = new Map<Module, Visit>()
  private readonly queue: Visit[] = []

  constructor(
    private readonly resolve: Resolve,
    private readonly open: Open,
  ) {}

  /**
   * Follows every `import` and `require` from the steps files on, and gives a visit for each module
   * reached.
   */
  visitAll(stepsFiles: readonly Module[]): Visit[] {
    for (const module of stepsFiles)
      this.reach(module, { isShared: false, conditional: false, forEffect: true })

    // An array's iterator also visits what is added on the way.
    for (const visit of this.queue) {
      const { file, parsed } = visit.module
      const loads = findLoads(parsed.program, { isTypeScript: isTypeScript(file.path) })
      // A module can be queued twice, and must not list a lost load twice.
      visit.lostLoads = []
      for (const load of loads) this.follow(load, visit)
    }
    return [...this.visits.values()]
  }

  /** Goes on to the module that one `import` or `require` loads, or notes why it can't. */
  private follow(load: ModuleLoad, importer: Visit): void {
    const { file, scopes } = importer.module
    const specifier = textOf(evaluate(load.specifier, scopes))
    if (specifier !== undefined && isToolkitOrRunner(specifier)) {
      if (isAdapterOrRunner(specifier)) importer.importsRunner = true
      return
    }

    const target =
      specifier === undefined ? 'missing' : this.resolve(file.path, specifier, load.how)
    if (target === 'missing') {
      // If names are taken from the missing module, the doubt is recorded later, where they are used.
      if (load.forEffect) importer.lostLoads.push(load)
      return
    }
    if (target === 'other' || !target.mayHoldSteps) return

    const module = this.open(target)
    if (!module) {
      importer.lostLoads.push(load)
      return
    }
    const visit = this.reach(module, {
      isShared: importer.isShared || target.inOtherPackage,
      conditional: importer.conditional || load.conditional,
      forEffect: load.forEffect,
    })
    visit.importers.add(importer)
  }

  /** Notes one more way to a module, and queues the module if it is new. */
  private reach(module: Module, way: Way): Visit {
    const known = this.visits.get(module)
    if (!known) {
      const visit: Visit = {
        ...way,
        module,
        importers: new Set(),
        importsRunner: false,
        lostLoads: [],
      }
      this.visits.set(module, visit)
      this.queue.push(visit)
      return visit
    }

    // A more direct way to a module is also one to all that it loads, so those are followed again.
    const isMoreDirect =
      (known.isShared && !way.isShared) || (known.conditional && !way.conditional)
    if (isMoreDirect) this.queue.push(known)
    // A module is shared or conditional only if every way to it is.
    known.isShared &&= way.isShared
    known.conditional &&= way.conditional
    known.forEffect ||= way.forEffect
    return known
  }
}

const CALLS_DEFINER = new RegExp(`\\b(?:${TELLTALE_DEFINERS.join('|')})\\s*\\(`)

/**
 * Whether a module may define steps although none of its imports leads to a runner. It may get its
 * `Given` in another way, as in `globalThis.Given('Cart-is', check)`. Or it doesn't parse, and so
 * its imports are unknown.
 */
function mayHideSteps({ file, parsed }: Module): boolean {
  if (CALLS_DEFINER.test(file.text)) return true
  return parsed.error !== undefined && /cucumber|sumerish|playwright-bdd/.test(file.text)
}
