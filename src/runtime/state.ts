import { parseHeader } from '../parser/step/header.js'
import type { StepUse } from '../steps/binding/step-use.js'
import type { Definition } from './definition.js'
import { sharedByCopies } from './shared.js'

/** One attempt at one scenario. */
export interface Scenario {
  readonly attemptId: string
  readonly world: object
  readonly answers: Map<Definition, unknown>
  /** Adds to the runner's report. */
  readonly attach: (data: string | Buffer, mediaType: string) => void
  step: StepUse
}

interface State {
  /** What the runner offers in place of the running scenario's World. */
  worldProxy: object | undefined
  /** A process, or a worker of a parallel run, is in one scenario at a time. */
  current: Scenario | undefined
  readonly scenarios: WeakMap<object, Scenario>
}

export const state: State = sharedByCopies('state', () => ({
  worldProxy: undefined,
  current: undefined,
  scenarios: new WeakMap(),
}))

/** Takes `this`, or Cucumber's `world` proxy for it. */
export function scenarioOf(world: object, caller: string): Scenario | undefined {
  if (Object(world) !== world) {
    throw new TypeError(
      `${caller} needs the World. Pass 'this' from a function, or in an arrow function the 'world' of @cucumber/cucumber.`,
    )
  }
  return world === state.worldProxy ? state.current : state.scenarios.get(world)
}

/** The scope in the running step's header: `Checkout` for `[Checkout/2s]:`. */
export function scope(world: object): string | undefined {
  return parseHeader(scenarioOf(world, 'scope()')?.step.text ?? '')?.scope
}
