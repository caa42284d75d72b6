// The least that a runner does, to drive the runtime in process and on a virtual clock.
import { createDefiner } from '../../src/runtime/define.js'
import { planStep, runStep } from '../../src/runtime/run-step.js'
import { createScenario, enterScenario } from '../../src/runtime/scenario.js'
import { Family } from '../../src/steps/definitions/family.js'
import { VirtualClock } from './virtual-clock.js'

/** One scenario with one family. Every step is handed to that family, with the given values. */
export function runtime({
  clock = new VirtualClock(),
  settings = {},
  defaultTimeout = -1,
  world = {},
  fixtures,
} = {}) {
  let family
  const register = (definition) => (family ??= new Family(definition.pattern.shape)).add(definition)
  const [Given, When, Then] = ['Given', 'When', 'Then'].map((name) =>
    createDefiner(name, register, fixtures && { fixtures: true }),
  )
  const attachments = []
  const attach = (...attachment) => attachments.push(attachment)
  const scenario = Object.assign(createScenario({ world, settings, attach }), { clock })
  enterScenario(scenario)

  /** Starts a step, such as 'Then A-is'. The result says how it ended, and when. */
  async function start(line, { values = [], stepArguments = {} } = {}) {
    const [, role, text] = /^(\w+) (.*)/.exec(line)
    scenario.step = { role, text, arguments: Object.keys(stepArguments) }
    const { caller } = family.members[0]
    const invocation = {
      scenario,
      leading: fixtures ? [fixtures] : [],
      values,
      stepArguments: Object.values(stepArguments),
      caller,
      defaultTimeout: defaultTimeout ?? undefined,
    }
    try {
      const status = await runStep(planStep(family, scenario.step), invocation)
      return { status: status ?? 'passed', at: clock.now() }
    } catch (error) {
      return { status: 'failed', at: clock.now(), error, message: error.message }
    }
  }

  /** Runs a step, and all that it leaves behind. */
  async function step(...args) {
    let result = { status: 'never ended' }
    start(...args).then((ended) => (result = ended))
    await clock.run()
    return result
  }

  return { Given, When, Then, start, step, clock, attachments, world, family: () => family }
}

/** Runs one step against one definition. */
export function runOne(line, pattern, code, { options = {}, ...rest } = {}) {
  const one = runtime(rest)
  one[line.startsWith('When') ? 'When' : 'Then'](pattern, options, code)
  return one.step(line, rest)
}
