// Registers a family with cucumber-js as one definition. Each fact of Cucumber's inner workings
// that this leans on has its reason here, and a test against the real runner.
import * as cucumber from '@cucumber/cucumber'
import { auditor } from '../../runtime/auditor.js'
import { errorAt, type Caller } from '../../runtime/caller.js'
import { changedHost } from '../../runtime/changed-host.js'
import type { Definition } from '../../runtime/definition.js'
import { planStep, runStep, timeoutOf, type PlannedStep } from '../../runtime/run-step.js'
import { scenarioOf, scenarioOfFlow, type Scenario } from '../../runtime/scenario.js'
import type { StepUse } from '../../steps/binding/step-use.js'
import { Family } from '../../steps/definitions/family.js'
import {
  matchedCountOf,
  splitArguments,
  withEveryRun,
} from '../../steps/patterns/cucumber-expression.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import { auditHostOf, currentLoad, finishLoad, type AnyFunction, type Load } from './load.js'
import { familyMembers } from '../../runtime/registry.js'

/**
 * Adds a definition to its family, or gives the one that holds its place. One text under both
 * Given and Then would be ambiguous to Cucumber, so a family is a single definition there.
 */
export function register(definition: Definition): Definition | undefined {
  const load = currentLoad()
  const key = familyKey(definition.pattern.shape)
  let family = load.families.get(key)
  if (!family) {
    const created = new Family<Definition>(definition.pattern.shape)
    family = created
    load.families.set(key, family)
    asCalledFrom(definition.caller, () => {
      defineFamily(load, created, definition)
    })
  }
  return family.add(definition)
}

/** Cucumber takes a definition's place from the first stack frame outside itself, which is ours. */
function asCalledFrom({ frame }: Caller, action: () => void): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (error) => `${String(error)}\n${frame}`
  Error.stackTraceLimit = 1
  try {
    action()
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

/**
 * Gives Cucumber the one definition for a family. Cucumber calls `code`, which calls `run`, through
 * the user's function wrapper if there is one. `run` runs the member that serves the step.
 */
function defineFamily(load: Load, family: Family<Definition>, first: Definition): void {
  const { definer, pattern, caller } = first
  const expression = load.writer.write(pattern, load.spellings?.of(pattern.shape))
  const plans = new WeakMap<StepUse, PlannedStep>()
  /** The steps whose timeout Cucumber has asked for. */
  const timed = new WeakSet<PlannedStep>()

  function planOf(scenario: Scenario | undefined): PlannedStep | undefined {
    const use = scenario?.step
    if (use && !plans.has(use)) plans.set(use, planStep(family, use))
    return use && plans.get(use)
  }

  const run: AnyFunction = function (...all) {
    const scenario = scenarioOf(this)
    const step = planOf(scenario)
    if (!scenario || !step)
      throw errorAt(caller, 'A Sumerish definition was called outside a step.')
    // Unless Cucumber has asked for this step's timeout, its default would cut a window short, or
    // take the place of the definition's timeout.
    if (timeoutOf(step) !== undefined && !timed.has(step))
      throw changedHost(
        'cucumber-js',
        "it doesn't read a definition's timeout as each step starts",
        caller,
      )
    const { values, stepArguments } = splitArguments(pattern, all)
    const invocation = {
      scenario,
      leading: [],
      values,
      stepArguments: stepArguments.slice(0, step.use.arguments.length),
      caller,
      // To Cucumber, -1 is no limit.
      defaultTimeout: load.defaultTimeout ?? -1,
      isUntimedByRunner: auditor !== undefined,
    }
    if (auditor) return auditor.runStep(step, invocation, auditHostOf(load, scenario))
    return runStep(step, invocation)
  }
  let wrapped = run

  const code: AnyFunction = function (...passed) {
    const all = withEveryRun(expression, passed)
    // The last argument is Cucumber's callback.
    if (all.length - 1 < length()) throw errorAt(caller, NEEDS_CUCUMBER_13)
    const { doer, check } = planOf(scenarioOf(this))?.plan ?? {}
    // A plain member has had the wrapper applied to its own function, in `wrapperOptions` below.
    const target = (doer ?? check)?.plain ? run : wrapped
    return target.apply(this, all)
  }

  // Cucumber demands a `length` that fits the step's arguments, and takes one more for callback style.
  const length = (): number =>
    matchedCountOf(pattern) + (scenarioOfFlow()?.step?.arguments.length ?? 0)
  const textRunCount = expression.isRunTyped.filter((isTyped) => !isTyped).length
  Object.defineProperty(run, 'length', { get: length })
  Object.defineProperty(code, 'length', { get: () => length() - textRunCount })

  const options = {
    // Cucumber reads this as each step starts, so each member can have its own.
    get timeout(): number | undefined {
      const step = planOf(scenarioOfFlow())
      if (step) timed.add(step)
      // An audit's probes must not count against the step's time.
      if (auditor) return -1
      return step && timeoutOf(step)
    },
    // Cucumber reads this once, when all the support code has loaded. It has no other event for that.
    get wrapperOptions(): undefined {
      finishLoad(load)
      // A plain function is wrapped by itself, so that the wrapper sees its arguments and its result.
      for (const member of family.members.filter(({ plain }) => plain))
        member.code = load.wrapper?.(member.code, member.options.wrapperOptions) ?? member.code
      const given = family.members.map((member) => member.options.wrapperOptions)
      const firstGiven = given.find((options) => options !== undefined)
      wrapped = load.wrapper?.(run, firstGiven) ?? run
      return undefined
    },
  }

  load.ownFunctions.add(code)
  familyMembers.set(code, family.members)
  cucumber[definer](expression.text, options, code)
}

const NEEDS_CUCUMBER_13 =
  'This step has both a data table and a doc string, and this cucumber-js hands over only one of them.\nThat needs cucumber-js 13. Upgrade, or split the step in two.'
