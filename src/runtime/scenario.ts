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
  /** Nothing, where the runner's report doesn't list the calls of matchers. */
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

/** `aliases` are other objects by which users may name it, in place of its World. */
export function createScenario(
  parts: Pick<Scenario, 'world' | 'settings' | 'attach' | 'matcherReport' | 'wasSkipped'>,
  ...aliases: readonly object[]
): Scenario {
  const scenario = { ...parts, clock: realClock, answers: new Map(), step: undefined }
  for (const key of [parts.world, ...aliases]) byWorld.set(key, scenario)
  return scenario
}

/** From here on, all that the caller does and awaits belongs to this scenario. */
export function enterScenario(scenario: Scenario): void {
  byFlow.enterWith(scenario)
}

/** The scenario that the calling code descends from. */
export function scenarioOfFlow(): Scenario | undefined {
  return byFlow.getStore()
}

/**
 * The flow alone can mislead: a callback from a connection pool has that of the scenario that
 * opened the pool. So can the World: it may be shared, or be a runner's proxy. Hence both.
 */
export function scenarioOf(world: unknown): Scenario | undefined {
  const ofFlow = scenarioOfFlow()
  const doBothAgree = ofFlow?.world === world
  if (doBothAgree) return ofFlow
  return byWorld.get(world as object) ?? ofFlow
}

/** `scenarioOf`, for a World that a user hands to one of our functions. */
export function scenarioOfGivenWorld(world: unknown, functionName: string): Scenario | undefined {
  if (Object(world) === world) return scenarioOf(world)
  throw brokenContract(
    `${functionName}() needs the World. Pass 'this' from a function. In an arrow function, pass the 'world' of @cucumber/cucumber, or playwright-bdd's fixture $testInfo.`,
  )
}

/** The scope in the running step's header: `Checkout` for `[Checkout/2s]:`. */
export function scope(world: object): string | undefined {
  return parseHeader(scenarioOfGivenWorld(world, 'scope')?.step?.text ?? '')?.scope
}
