import type { Problem } from '../../text/problem.js'
import type { Family } from '../definitions/family.js'
import type {
  FoundDefinitions,
  Notice,
  SourceDefinition,
  SourceFile,
  SumerishCall,
  SumerishDefinition,
  UnreadDefinition,
  VerdictUse,
} from '../definitions/source-definition.js'
import { findDefinitions } from '../discovery/find-definitions.js'
import { asLoaded, type LoadedDefinitions } from '../discovery/loaded-definitions.js'
import type { Resolve } from '../discovery/module-source.js'
import { Modules } from '../discovery/modules.js'
import { sideOf } from '../patterns/signature.js'
import { readPattern } from '../patterns/validate-pattern.js'
import { Binder, type Binding, type Definitions } from './binder.js'
import { NearestDefinition } from './nearest-definition.js'
import type { StepUse } from './step-use.js'

/** A suite's step definitions, read from their source, and what Cucumber would run for any step. */
export class SuiteDefinitions {
  /** All that was found, without the calls whose patterns are invalid. */
  readonly valid: Definitions
  readonly found: FoundDefinitions
  readonly invalidPatterns = new Map<SumerishCall, Problem>()
  /** Those that Cucumber would load. Of the alternatives under an `if`, only the first counts. */
  readonly loadable: readonly SourceDefinition[]
  readonly verdictUses: readonly VerdictUse[]
  readonly notices: readonly Notice[]
  readonly unparsed: readonly Notice[]
  readonly binder: Binder
  readonly modules: Modules
  readonly usesPlaywright: boolean
  private readonly bindings = new Map<string, Binding>()
  private nearestIndex: NearestDefinition | undefined

  /**
   * Finds the definitions in the steps files, and sorts out the invalid ones. `resolve` finds the
   * files that those import. `loaded` is what a run has really loaded, and overrules the source.
   */
  constructor(files: readonly SourceFile[], resolve?: Resolve, loaded?: LoadedDefinitions) {
    this.modules = new Modules(files, resolve)
    const read = findDefinitions(this.modules)
    const found = loaded ? asLoaded(read, loaded) : read
    this.found = found
    this.usesPlaywright = found.usesPlaywright
    const sumerish = found.sumerish.flatMap((call): SumerishDefinition[] => {
      const pattern = readPattern(call.definer, call.source)
      const isValid = !('message' in pattern)
      if (isValid) return [{ ...call, pattern, side: sideOf(call.definer) }]
      this.invalidPatterns.set(call, pattern)
      return []
    })
    this.valid = { ...found, sumerish }
    this.verdictUses = found.verdictUses
    this.unparsed = found.unparsed
    const binder = new Binder(this.valid)
    this.binder = binder
    this.loadable = [...sumerish, ...found.native].filter(
      (definition) => !binder.alternatives.has(definition) && !binder.refused.has(definition),
    )
    this.notices = [...found.unread.map(noticeOfUnread), ...binder.notices]
  }

  /** What Cucumber would do with a step. The answer is kept, since many steps repeat. */
  bind(use: StepUse): Binding {
    const key = `${use.role ?? ''} ${use.arguments.join()} ${use.text}`
    let binding = this.bindings.get(key)
    if (!binding) {
      binding = this.binder.bind(use)
      this.bindings.set(key, binding)
    }
    return binding
  }

  /** The definitions that run for a step. Empty, unless the step is certainly served. */
  serving(use: StepUse): readonly SourceDefinition[] {
    const { status, definitions } = this.bind(use)
    return status === 'served' ? definitions : []
  }

  families(): Family<SumerishDefinition>[] {
    return [...this.binder.families.values()].flatMap(({ family }) => family ?? [])
  }

  /** Finds the definition that an undefined step most resembles. It is built on first use. */
  get nearest(): NearestDefinition {
    this.nearestIndex ??= new NearestDefinition(this.loadable)
    return this.nearestIndex
  }
}

/** Tells the user that a definition can't be read, and which steps therefore go unreported. */
function noticeOfUnread({ place, reason, fragments }: UnreadDefinition): Notice {
  const spared = fragments.length > 0 ? 'steps that it may serve are not' : 'no step at all is'
  return { place, message: `${reason}, so ${spared} reported as undefined.` }
}
