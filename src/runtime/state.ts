import { world as worldProxy } from '@cucumber/cucumber'
import type { Library } from '../hosts/cucumber/register.js'
import { parseHeader } from '../parser/step/header.js'
import type { StepUse } from '../steps/binding/step-use.js'
import type { Definition } from './definition.js'
import type { Comparison } from './equal.js'
import type { Settings } from './settings.js'

/** One attempt at one scenario. */
export interface Scenario {
  readonly attemptId: string
  readonly world: object
  readonly answers: Map<Definition, unknown>
  step: StepUse
}

interface State {
  /** What has been registered with Cucumber's current support code. */
  library: Library | undefined
  settings: Partial<Settings>
  /** A process, or a worker of a parallel run, is in one scenario at a time. */
  current: Scenario | undefined
  readonly scenarios: WeakMap<object, Scenario>
  /** What `equal` has made since the running definition was called. */
  comparisons: Comparison[] | undefined
}

// A loader such as tsx can load this module twice, once for `import` and once for `require`.
const holder = globalThis as Record<symbol, State | undefined>

export const state: State = (holder[Symbol.for('sumerish-gherkin/cucumber')] ??= {
  library: undefined,
  settings: {},
  current: undefined,
  scenarios: new WeakMap(),
  comparisons: undefined,
})

/** Takes `this`, or Cucumber's `world` proxy for it. */
export function scenarioOf(world: object, caller: string): Scenario | undefined {
  if (Object(world) !== world) {
    throw new TypeError(
      `${caller} needs the World. Pass 'this' from a function, or in an arrow function the 'world' of @cucumber/cucumber.`,
    )
  }
  return world === worldProxy ? state.current : state.scenarios.get(world)
}

/** The scope in the running step's header: `Checkout` for `[Checkout/2s]:`. */
export function scope(world: object): string | undefined {
  return parseHeader(scenarioOf(world, 'scope()')?.step.text ?? '')?.scope
}
