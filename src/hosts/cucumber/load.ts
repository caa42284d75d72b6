// One load of Cucumber's support code, with its definitions and settings. Cucumber's API can load
// anew in one process, and it announces neither a load nor a scenario. So this file, and no other,
// reads its builder's fields. Tests pin each use against the real runner.
import * as cucumber from '@cucumber/cucumber'
import { auditor, type AuditHost } from '../../runtime/auditor.js'
import { changedHost } from '../../runtime/changed-host.js'
import type { Definition } from '../../runtime/definition.js'
import {
  createScenario,
  enterScenario,
  scenarioOf,
  scenarioOfFlow,
  type Scenario,
} from '../../runtime/scenario.js'
import { applySettings, type Settings } from '../../runtime/settings.js'
import { sharedByCopies } from '../../runtime/shared-by-copies.js'
import type { Family } from '../../steps/definitions/family.js'
import type { FilePlace } from '../../steps/definitions/source-definition.js'
import type { LoadedDefinitions } from '../../steps/discovery/loaded-definitions.js'
import { CUCUMBER } from '../../steps/discovery/module-names.js'
import { whyTooOld } from '../../steps/discovery/runner-versions.js'
import { ExpressionWriter, typeNamesIn } from '../../steps/patterns/cucumber-expression.js'
import type { SpellingsInUse } from '../../steps/patterns/spellings.js'
import {
  readCustomTypes,
  readEntry,
  type RegistryEntry,
  type RegistryOfTypes,
} from '../../runtime/registry.js'
import { useOf } from './running-step.js'
import { takeSpellingsOfRun } from './spellings-of-run.js'
import { toWrittenScenario } from './written-scenario.js'

export type AnyFunction = (this: object, ...values: unknown[]) => unknown
type WorldClass = new (...values: unknown[]) => object

interface Builder {
  /** `PENDING` until the first load begins. */
  readonly status: string
  /** Made anew for each load. */
  readonly parameterTypeRegistry: RegistryOfTypes & { lookupByTypeName: AuditHost['findType'] }
  readonly stepDefinitionConfigs: readonly RegistryEntry[]
  readonly beforeTestStepHookDefinitionConfigs: unknown[]
  readonly defaultTimeout: number
  readonly definitionFunctionWrapper: Load['wrapper']
  readonly World: WorldClass
}

const builder = cucumber.supportCodeLibraryBuilder as unknown as Builder

const TOO_OLD = whyTooOld(CUCUMBER, cucumber.version)

export interface Load {
  readonly families: Map<string, Family<Definition>>
  readonly writer: ExpressionWriter
  /** Those of the run's steps, where the plugin has told them. */
  readonly spellings: SpellingsInUse | undefined
  readonly settings: Partial<Settings>
  /** The functions that we have handed to Cucumber. */
  readonly ownFunctions: WeakSet<object>
  /** These two are what the user has set, once `finishLoad` has run. */
  defaultTimeout?: number
  wrapper?: ((code: AnyFunction, options: unknown) => AnyFunction) | null
}

const loads = sharedByCopies('cucumber', () => ({
  byRegistry: new WeakMap<object, Load>(),
  /** What was configured before Cucumber had begun to load. The first load takes it. */
  earlySettings: {},
}))

/** Our state for the load that Cucumber began last. It is made at the first call in that load. */
export function currentLoad(): Load {
  if (TOO_OLD !== undefined) throw new Error(TOO_OLD)
  // Where this copy of Cucumber isn't running, any call to it throws an error that explains why.
  if (builder.status === 'PENDING') cucumber.setDefaultTimeout(0)
  let load = loads.byRegistry.get(builder.parameterTypeRegistry)
  if (!load) {
    const writer = new ExpressionWriter((name, regexp) => {
      cucumber.defineParameterType({ name, regexp, useForSnippets: false })
    })
    load = {
      families: new Map(),
      writer,
      spellings: takeSpellingsOfRun(),
      settings: loads.earlySettings,
      ownFunctions: new WeakSet(),
    }
    loads.earlySettings = {}
    loads.byRegistry.set(builder.parameterTypeRegistry, load)
  }
  return load
}

/** An object that stays the same until Cucumber begins another load. */
export function identityOfLoad(): object {
  return builder.parameterTypeRegistry
}

/** All that the latest load has defined, with Cucumber's own functions too. */
export function definitionsOfLoad(cwd: string): LoadedDefinitions {
  const load = loads.byRegistry.get(builder.parameterTypeRegistry)
  const knownTypes = new Set(
    [...builder.parameterTypeRegistry.parameterTypes].map(({ name }) => name),
  )
  // Cucumber drops a definition whose parameter type it doesn't know.
  const isKept = ({ pattern }: RegistryEntry): boolean =>
    typeof pattern !== 'string' || typeNamesIn(pattern).every((name) => knownTypes.has(name))
  const entries = builder.stepDefinitionConfigs.filter(isKept).map((entry) => readEntry(entry, cwd))
  const members = entries.flatMap((entry) => ('members' in entry ? entry.members : []))
  const natives = entries.flatMap((entry) => ('members' in entry ? [] : entry))
  const usersTypes = readCustomTypes(builder.parameterTypeRegistry).filter(
    ({ name }) => !load?.writer.hasDefined(name),
  )
  return {
    sumerish: members.map(({ path, line, definer, source, verify, plain }) => ({
      ...locate(path, line),
      definer,
      source,
      verify,
      plain,
    })),
    native: natives.map(({ path, line, source }) => ({ ...locate(path, line), source })),
    // Cucumber doesn't record where a parameter type was defined.
    types: usersTypes.map((type) => ({ ...type, place: locate('', 1).place })),
  }
}

/** A place of which only the line is known. `isShared` says that it is in an installed package. */
function locate(path: string, line: number): { place: FilePlace; isShared: boolean } {
  const isShared = /(?:^|[/\\])node_modules[/\\]/.test(path)
  return { place: { path, line, column: 1, endColumn: 1 }, isShared }
}

/** Changes the given settings for the whole run. Call it from a support file. */
export function configure(settings: Partial<Settings>): void {
  const ofLoad = builder.status === 'PENDING' ? loads.earlySettings : currentLoad().settings
  applySettings(scenarioWhileRunning()?.settings ?? ofLoad, settings)
}

/**
 * Nothing, while support code is loading (`OPEN`). Several loads can be in use at once, so a hook
 * that calls `configure` must change the settings of its own scenario's load.
 */
function scenarioWhileRunning(): Scenario | undefined {
  return builder.status === 'OPEN' ? undefined : scenarioOfFlow()
}

/** Call this once all the support code has loaded, and before Cucumber has built its library. */
export function finishLoad(load: Load): void {
  const isFinished = load.defaultTimeout !== undefined
  if (isFinished) return
  requireSettingsInBuilder()
  load.defaultTimeout = builder.defaultTimeout
  watchScenarios(load)
  watchSteps(load)
  // Cucumber would fix a wrapped function's number of arguments, so ours do their own wrapping.
  const wrapper = auditor
    ? withoutRetries(builder.definitionFunctionWrapper)
    : builder.definitionFunctionWrapper
  load.wrapper = wrapper
  if (wrapper)
    cucumber.setDefinitionFunctionWrapper((code: AnyFunction, options: unknown) =>
      load.ownFunctions.has(code) ? code : wrapper(code, options),
    )
}

/** WebdriverIO's wrapper repeats a step that has `wrapperOptions: { retry }`. An audit retries nothing. */
function withoutRetries(wrapper: Load['wrapper']): Load['wrapper'] {
  if (!wrapper) return wrapper
  return (code, options) => {
    const asksForRetries = typeof options === 'object' && options !== null && 'retry' in options
    return wrapper(code, asksForRetries ? { ...options, retry: 0 } : options)
  }
}

/** If Cucumber kept a setting elsewhere, the user's timeout, wrapper or World would be lost in silence. */
function requireSettingsInBuilder(): void {
  const settings = [
    { field: 'defaultTimeout', set: cucumber.setDefaultTimeout, sample: 12_345 },
    {
      field: 'definitionFunctionWrapper',
      set: cucumber.setDefinitionFunctionWrapper,
      sample: Object,
    },
    { field: 'World', set: cucumber.setWorldConstructor, sample: Object },
  ] as const
  for (const { field, set, sample } of settings) {
    // Set a sample, see that it arrives in the field, and put the user's value back.
    const own = builder[field]
    Reflect.apply(set, undefined, [sample])
    if (builder[field] !== sample) throw changedHost('cucumber-js', `it keeps no ${field}`)
    Reflect.apply(set, undefined, [own])
  }
}

/** Cucumber makes a World as each attempt begins, in the flow of calls that then runs it. */
function watchScenarios({ settings }: Load): void {
  const { World } = builder
  function makeWorld(options: Pick<cucumber.IWorldOptions, 'attach'>): object {
    const world = new World(options)
    // A custom World need not keep `attach`.
    enterScenario(createScenario({ world, settings, attach: options.attach as Scenario['attach'] }))
    return world
  }
  cucumber.setWorldConstructor(makeWorld)
}

/** A definition is told nothing of its step, so a hook notes the step's text and role. */
function watchSteps({ ownFunctions }: Load): void {
  function noteStep(this: object, hook: cucumber.ITestStepHookParameter): void {
    const scenario = scenarioOf(this)
    if (!scenario) return
    scenario.step = useOf(hook)
    if (auditor) hookOfStep.set(scenario, hook)
  }
  ownFunctions.add(noteStep)
  cucumber.BeforeStep(noteStep)
  // Our hook moves from last to first, so that the user's own hooks see this step's scope.
  const hooks = builder.beforeTestStepHookDefinitionConfigs
  hooks.unshift(hooks.pop())
}

/** In an audit: what Cucumber told the hook about each scenario's running step. */
const hookOfStep = sharedByCopies(
  'hooks of steps',
  () => new WeakMap<Scenario, cucumber.ITestStepHookParameter>(),
)

/** What the auditor needs to know of a scenario's running step. */
export function auditHostOf(load: Load, scenario: Scenario): AuditHost {
  const hook = hookOfStep.get(scenario)
  if (!hook) throw changedHost('cucumber-js', 'it has run a step without its BeforeStep hooks')
  const { gherkinDocument, pickle, pickleStep } = hook
  return {
    readScenario: () => toWrittenScenario(gherkinDocument, pickle),
    stepIndex: pickle.steps.findIndex(({ id }) => id === pickleStep.id),
    findType: (name) => builder.parameterTypeRegistry.lookupByTypeName(name),
    listPatterns: () =>
      [...load.families.values()].flatMap(({ members }) => members[0]?.pattern ?? []),
    // Cucumber's timeout is off in an audit, and a step can fail only by throwing.
    shield: (probes) => probes(() => false),
  }
}
