// What belongs to one attempt at one scenario, and how a function finds its own. Nothing here is
// "the current one" of the process, so scenarios may run at once.
import { AsyncLocalStorage } from 'node:async_hooks'
import { parseHeader } from '../parser/step/header.js'
import type { StepUse } from '../steps/binding/step-use.js'
import { realClock, type Clock } from './clock.js'
import { brokenContract } from './errors.js'
import type { Settings } from './settings.js'
import { sharedByCopies } from './shared-by-copies.js'

type AnyFunction = (...values: never[]) => unknown

/** Calls a method of `holder`. */
export type Invoke = (method: AnyFunction, holder: object, values: readonly unknown[]) => unknown

export interface MatcherReport {
  /** Gives a way to call a matcher so that the report places it where the user has called `callee`. */
  atCallerOf(callee: AnyFunction): Invoke
  /** Keeps what a synchronous action does out of the report. */
  unlisted(action: () => void): void
}

export interface Scenario {
  /** The `this` of its definitions. */
  readonly world: object
  /** The settings of the load of support code that it runs with. */
  readonly settings: Partial<Settings>
  readonly clock: Clock
  /** Adds to the runner's report. */
  readonly attach: (data: string | Buffer, mediaType: string) => void
  /** Only for a runner whose report lists the calls of matchers. */
  readonly matcherReport?: MatcherReport
  /** Whether a function has skipped the scenario in the runner's own way, which throws. */
  readonly wasSkipped?: () => boolean
  /** The latest answer of each query, by its definition. */
  readonly answers: Map<object, unknown>
  /** The step that is running, or else the last that ran. */
  step: StepUse | undefined
}

const { byWorld, byFlow } = sharedByCopies('scenarios', () => ({
  byWorld: new WeakMap<object, Scenario>(),
  byFlow: new AsyncLocalStorage<Scenario>(),
}))

/**
 * Makes the state of a new scenario, which `scenarioOf` then finds by its World. `aliases` are
 * other objects that users may pass in place of the World, such as Playwright's `$testInfo`.
 */
export function createScenario(
  fromRunner: Pick<Scenario, 'world' | 'settings' | 'attach' | 'matcherReport' | 'wasSkipped'>,
  ...aliases: readonly object[]
): Scenario {
  const scenario = { ...fromRunner, clock: realClock, answers: new Map(), step: undefined }
  for (const key of [fromRunner.world, ...aliases]) byWorld.set(key, scenario)
  return scenario
}

/** From here on, all that the caller does and awaits belongs to this scenario. */
export function enterScenario(scenario: Scenario): void {
  byFlow.enterWith(scenario)
}

/** The scenario that the calling code descends from, through its calls and awaits: its "flow". */
export function scenarioOfFlow(): Scenario | undefined {
  return byFlow.getStore()
}

/**
 * The scenario of a World, or else that of the calling code's flow. The flow alone can mislead: a
 * callback from a connection pool has the flow of the scenario that opened the pool. The World
 * alone can too: it may be shared by scenarios, or be a runner's proxy.
 */
export function scenarioOf(world: unknown): Scenario | undefined {
  const ofFlow = scenarioOfFlow()
  const doBothAgree = ofFlow?.world === world
  if (doBothAgree) return ofFlow
  return byWorld.get(world as object) ?? ofFlow
}

/** The scenario of a World that a user has passed to `functionName`. Throws if that is no object. */
export function scenarioOfGivenWorld(world: unknown, functionName: string): Scenario | undefined {
  const isObject = Object(world) === world
  if (isObject) return scenarioOf(world)
  throw brokenContract(
    `${functionName}() needs the World. Pass 'this' from a function. In an arrow function, pass the 'world' of @cucumber/cucumber, or playwright-bdd's fixture $testInfo.`,
  )
}

/** The scope in the running step's header: `Checkout` for `[Checkout/2s]:`. */
export function scope(world: object): string | undefined {
  const step = scenarioOfGivenWorld(world, 'scope')?.step
  return parseHeader(step?.text ?? '')?.scope
}
