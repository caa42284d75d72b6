// Registers a family with cucumber-js as one definition. Each fact of Cucumber's inner workings
// that this leans on has its reason here, and a test against the real runner.
import * as cucumber from '@cucumber/cucumber'
import type { Caller } from '../../runtime/caller.js'
import { argumentCountOf, type Definition } from '../../runtime/definition.js'
import { prepare, runStep, timeoutOf, type Prepared } from '../../runtime/run-step.js'
import { sharedByCopies } from '../../runtime/shared.js'
import { state, type Scenario } from '../../runtime/state.js'
import type { Status } from '../../runtime/status.js'
import { Family } from '../../steps/binding/family.js'
import { ExpressionWriter } from '../../steps/patterns/cucumber-expression.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import { useOf } from './running-step.js'
import type { World } from './types.js'

interface Library {
  readonly families: Map<string, Family<Definition>>
  readonly writer: ExpressionWriter
}

const loaded = sharedByCopies<{ library?: Library }>('cucumber', () => ({}))

type Callback = (error: unknown, result?: Status) => void

/**
 * Adds a definition to its family, or gives the one that holds its place. One text under both
 * Given and Then would be ambiguous to Cucumber, so a family is a single definition there.
 */
export function register(definition: Definition): Definition | undefined {
  return asCalledFrom(definition.caller, () => {
    const { families, writer } = currentLibrary()
    const key = familyKey(definition.pattern.shape)
    let family = families.get(key)
    if (!family) {
      family = new Family(definition.pattern.shape)
      families.set(key, family)
      defineFamily(family, definition, writer.write(definition.pattern))
    }
    return family.add(definition)
  })
}

/** Cucumber takes a definition's place from the first stack frame outside itself, which is ours. */
function asCalledFrom<T>({ frame }: Caller, action: () => T): T {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (error) => `${String(error)}\n${frame}`
  Error.stackTraceLimit = 1
  try {
    return action()
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

/**
 * Cucumber's API can load support code anew in one process, and doesn't say when. But a parameter
 * type can be defined only once in each load, so one that is accepted marks a fresh one.
 */
function currentLibrary(): Library {
  try {
    defineType('sumerish-gherkin', '(?!)')
  } catch (error) {
    if (loaded.library) return loaded.library
    throw error
  }
  cucumber.BeforeStep(beginStep)
  state.current = undefined
  state.worldProxy = cucumber.world
  return (loaded.library = { families: new Map(), writer: new ExpressionWriter(defineType) })
}

function defineType(name: string, regexp: string): void {
  cucumber.defineParameterType({ name, regexp, useForSnippets: false })
}

/** A definition is told nothing of its step, so a hook notes the step's text and role. */
function beginStep(this: object, hook: cucumber.ITestStepHookParameter): void {
  const step = useOf(hook)
  if (state.current?.attemptId === hook.testCaseStartedId) {
    state.current.step = step
    return
  }
  // A custom World need not have kept `attach`.
  const attach: Scenario['attach'] = (data, mediaType) =>
    (this as Partial<World>).attach?.(data as Buffer, mediaType)
  state.current = {
    attemptId: hook.testCaseStartedId,
    world: this,
    attach,
    answers: new Map(),
    step,
  }
  state.scenarios.set(this, state.current)
}

function defineFamily(family: Family<Definition>, first: Definition, expression: string): void {
  const { definer, pattern, caller } = first
  // The literal runs of the expression are arguments too, around each of the pattern's own.
  const matched = 2 * pattern.parameters.length + 1

  let last: Prepared | undefined
  const prepared = ({ step }: Scenario): Prepared =>
    (last = last?.use === step ? last : prepare(family, step))

  // Cucumber reads these when it needs them, so each member can have its own.
  const options = {
    get timeout(): number | undefined {
      return state.current && timeoutOf(prepared(state.current))
    },
    get wrapperOptions(): unknown {
      return family.members.find((member) => member.options.wrapperOptions !== undefined)?.options
        .wrapperOptions
    },
  }

  // Cucumber demands a `length` that fits the step's arguments, and takes one more for callback
  // style. So it follows the running step, unless `setDefinitionFunctionWrapper` copies it
  // beforehand. Then it is fixed, and a step with one argument fewer gets the callback.
  let fixedLength: number | undefined
  const length = (): number => {
    if (state.current && fixedLength === undefined)
      return matched + state.current.step.arguments.length
    return (fixedLength ??= matched + Math.max(0, ...family.members.map(argumentCountOf)))
  }

  function code(this: object, ...all: unknown[]): unknown {
    const scenario = state.current
    if (!scenario) throw new Error('A Sumerish definition was called outside a step.')
    const values = all.slice(0, matched).filter((_, index) => index % 2 === 1)
    const invocation = {
      scenario,
      family,
      caller,
      values,
      given: all.slice(matched, matched + scenario.step.arguments.length),
    }
    const outcome = runStep(prepared(scenario), invocation)
    if (fixedLength !== all.length) return outcome
    const callback = all.at(-1) as Callback
    Promise.resolve(outcome).then((status) => {
      callback(null, status)
    }, callback)
    return undefined
  }

  cucumber[definer](expression, options, Object.defineProperty(code, 'length', { get: length }))
}
