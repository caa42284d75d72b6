// What a step runs and how long it waits, to the millisecond, on a virtual clock.
import { AsyncResource } from 'node:async_hooks'
import { describe, expect, onTestFinished, test } from 'vitest'
import { formatValue } from '../../src/runtime/format-value.js'
import { planStep, timeBudgetOf, timeoutOf } from '../../src/runtime/run-step.js'
import { createScenario, enterScenario, scenarioOf, scope } from '../../src/runtime/scenario.js'
import { pending, skipped, statusOf } from '../../src/runtime/status.js'
import { StepLifetime } from '../../src/runtime/step-lifetime.js'
import { equal } from '../../src/runtime/verdicts/equal.js'
import { runOne, runtime } from '../support/runtime.js'

const hang = () => new Promise(() => {})
/** Calls a function in the flow that there was before any scenario. */
const outside = AsyncResource.bind((action) => action())
const TABLE = { stepArguments: { table: 'rows' } }

test.each([
  ['passed', 'Then A-is', 'A-is', () => [true, [equal(1, 1)]]],
  ['passed', 'Then A-no-is', 'A-is', () => [false, [equal(1, 2)]]],
  ['passed', 'Then A-is', 'A-is', () => equal(1, 1) && true],
  ['passed', 'Then A-no-is', 'A-no-is', async () => true],
  ['passed', 'Then A-is', 'A-is', () => ({ then: (resolve) => resolve(true) })],
  ['failed', 'Then A-is', 'A-is', () => ({ then: (resolve) => resolve(equal(1, 2) && true) })],
  ['passed', 'Then A-will', 'A-will', async () => true, { settings: { strictAsync: true } }],
  ['passed', 'Then A-9007199254740992-is', 'A-{int}-is', (a) => a > 0, { values: [2 ** 53] }],
  ['passed', 'Then A-007-1.5-is', 'A-{int}-{float}-is', (a, b) => a > b, { values: [7, 1.5] }],
  ['passed', 'Then A-is', 'A-is', (table) => table === 'rows', TABLE],
  ['passed', 'When A-1-do', 'A-{int}-do', () => {}, { values: [1] }],
  ['passed', 'When A-do', 'A-do', (table) => table, { options: { optionalArgument: true } }],
  ['passed', 'When A-q', 'A-q', () => 'pending'],
  ['pending', 'Then A-1-no-is', 'A-{int}-is', () => pending(), { values: [1] }],
  ['pending', 'When A-do-will', 'A-do-will', () => 'pending'],
  ['skipped', 'Then A-no-will', 'A-is', async () => 'skipped'],
  ['skipped', 'Then A-will', 'A-is', () => skipped()],
  [
    'pending',
    'Then A-is',
    'A-is',
    () => {
      for (const end of [pending, skipped])
        try {
          end()
        } catch {
          continue
        }
      return true
    },
  ],
  [
    'failed',
    'Then A-is',
    'A-is',
    () => {
      throw null
    },
  ],
])('%s: %s, with %s as %s', async (status, ...args) => {
  expect((await runOne(...args)).status).toBe(status)
})

test('after a Given with a table, a check with a rest parameter gets it too', async () => {
  const { Given, Then, step } = runtime()
  Given('A-{int}-is', (...all) => void all)
  Then('A-{int}-is', (...all) => equal(all, [1, 'rows']))
  expect((await step('Given A-1-is', { values: [1], ...TABLE })).status).toBe('passed')
})

test('the check after a Given may leave its table, and verify: false leaves the check', async () => {
  const statusWith = async (options, verdict) => {
    const { Given, Then, step } = runtime()
    Given('A-is', options, (table) => void table)
    Then('A-is', () => verdict)
    return (await step('Given A-is', TABLE)).status
  }
  expect(await statusWith({}, true)).toBe('passed')
  expect(await statusWith({ verify: true }, false)).toBe('failed')
  expect(await statusWith({ verify: false }, false)).toBe('passed')
})

describe('a check that takes some time', () => {
  test.each([
    // ending, header, its timeout option, ms for each call, what it says, then the result
    ['will', '[100ms]: ', undefined, 125, true, 'passed', 125],
    ['will', '[100ms]: ', undefined, 126, true, 'failed', 126],
    ['will', '[100ms]: ', undefined, 0, false, 'failed', 100],
    ['will', '[100ms]: ', undefined, 110, false, 'failed', 220],
    ['will', '[100ms]: ', undefined, 130, false, 'failed', 130],
    ['will', '[100ms]: ', undefined, 130, 'skipped', 'failed', 130],
    ['will', '[100ms]: ', undefined, Infinity, true, 'failed', 10_025],
    ['will', '[100ms]: ', -1, Infinity, true, 'failed', 10_025],
    ['will', '[100ms]: ', 0, Infinity, true, 'failed', 125],
    ['will', '[1m]: ', 10, 500, true, 'passed', 500],
    ['will', '', 20_000, 6000, true, 'passed', 6000],
    ['will', '', 10, 0, false, 'failed', 5000],
    ['will', '', undefined, 0, 5, 'failed', 0],
    ['no-will', '', undefined, 0, false, 'passed', 1000],
    ['no-will', '', 20_000, 0, false, 'passed', 1000],
    ['no-will', '[100ms]: ', undefined, 525, false, 'passed', 1050],
    ['no-will', '[100ms]: ', undefined, 526, false, 'failed', 526],
    ['no-will', '[100ms]: ', 5000, 5000, false, 'passed', 10_000],
    ['no-will', '[100ms]: ', -1, 5000, false, 'passed', 10_000],
    ['no-will', '[4s]: ', undefined, 2025, false, 'passed', 6125],
    ['no-will', '[4s]: ', undefined, 2026, false, 'failed', 2026],
    ['will', '[for 100ms]: ', undefined, 0, true, 'passed', 100],
    ['will', '[for 100ms]: ', undefined, 0, false, 'failed', 0],
    ['will', '[for 4s]: ', undefined, 2026, true, 'failed', 2026],
    ['no-will', '[by 100ms]: ', undefined, 0, false, 'passed', 0],
    ['no-will', '[by 100ms]: ', undefined, 0, true, 'failed', 100],
    ['no-will', '[by 100ms]: ', undefined, 126, false, 'failed', 126],
    ['no-will', '[100ms]: ', 200, 224, false, 'passed', 448],
    ['no-will', '[100ms]: ', 200, 226, false, 'failed', 225],
  ])(
    '-%s %s with timeout %s, %sms a call and %s has %s at %s',
    async (ending, header, timeout, takes, says, status, at) => {
      const { Then, step, clock } = runtime()
      Then('A-is', { timeout }, () => clock.sleep(takes).then(() => says))
      expect(await step(`Then ${header}A-${ending}`)).toMatchObject({ status, at })
    },
  )

  test.each([
    ['Then [100ms]: A-no-will', 'A-is', false, 225, 'passed'],
    ['Then [100ms]: A-no-will', 'A-is', false, 226, 'failed'],
    ['When [100ms]: A-do-will', 'A-do-will', undefined, 125, 'passed'],
    ['When [100ms]: A-do-will', 'A-do-will', undefined, 126, 'failed'],
  ])(
    '%s, with %s saying %s after blocking for %sms, has %s',
    async (line, pattern, says, blocks, status) => {
      const one = runtime()
      one[line.slice(0, 4)](pattern, { timeout: 200 }, async () => (one.clock.block(blocks), says))
      expect((await one.step(line)).status).toBe(status)
    },
  )

  test.each([
    [[10, 535, 10], undefined, 'passed'],
    [[10, 536, 10], undefined, 'failed'],
    [[1500, 10], undefined, 'failed'],
    [[1500, 1400], undefined, 'passed'],
    [[1500, 10], 2000, 'passed'],
  ])(
    'under [for], with looks of %j ms and timeout %s, has %s',
    async (durations, timeout, status) => {
      const { Then, step, clock } = runtime()
      let count = 0
      Then('A-is', { timeout }, () =>
        clock.sleep(durations[count++] ?? durations.at(-1)).then(() => true),
      )
      expect((await step('Then [for 10s]: A-will')).status).toBe(status)
    },
  )

  test('says that it held too late', async () => {
    const { Then, step, clock } = runtime()
    Then('A-is', () => clock.sleep(200).then(() => true))
    expect((await step('Then [100ms]: A-will')).message).toContain(
      'it held only after the window had ended',
    )
  })
})

test.each([
  [{ timeout: 30 }, 'failed', 55],
  [{ timeout: 0 }, 'failed', 25],
  [{}, 'failed', 5025],
  [{ timeout: -1 }, 'passed', 9000],
])('a slow -will doer with %j has %s at %s', async (options, status, at) => {
  const { When, step, clock } = runtime()
  When('A-do-will', options, () => clock.sleep(9000))
  expect(await step('When A-do-will')).toMatchObject({ status, at })
})

test("the runner's timeout is the doer's, else the check's, and is off under -will", () => {
  const { Given, Then, family } = runtime()
  Given('A-is', { timeout: 1 }, () => {})
  Then('A-is', { timeout: 2 }, () => true)
  const uses = [
    ['Given', 'A-is'],
    ['Then', 'A-is'],
    ['Then', 'A-will'],
    ['Then', 'A-ed'],
    ['When', 'A-is'],
  ]
  expect(
    uses.map(([role, text]) => timeoutOf(planStep(family(), { role, text, arguments: [] }))),
  ).toEqual([1, 2, -1, undefined, undefined])
})

test.each([
  [{ timeout: 0 }, -1, 0],
  [{}, 10, 0],
  [{ timeout: -1 }, 10, 1],
  [{ timeout: 100 }, 10, 1],
])(
  'a slow Given with %j under a default of %s runs its check %s times',
  async (options, defaultTimeout, times) => {
    const { Given, Then, step, clock } = runtime({ defaultTimeout })
    let calls = 0
    Given('A-is', options, () => clock.sleep(50))
    Then('A-is', () => ++calls > 0)
    const { message } = await step('Given A-is')
    expect([calls, message, clock.now()]).toEqual([
      times,
      times ? undefined : "Given('A-is') finished after its step had ended.",
      50,
    ])
  },
)

describe('when the process', () => {
  /** Calls only the runtime's listener, since the test runner has its own. */
  const tell = (event, value) =>
    process.listeners(event).findLast((one) => /\bsteps\b/.test(one))(value)

  test.each([() => false, hang])('has an uncaught error, %s is called no more', async (check) => {
    const { Then, start, clock } = runtime()
    let calls = 0
    Then('A-is', () => (calls++, check()))
    const [result, error] = [start('Then A-will'), new Error('crash')]
    tell('uncaughtExceptionMonitor', error)
    await clock.run()
    expect([(await result).error, calls, clock.now()]).toEqual([error, 1, 0])
  })

  test('meets one in a step that is not async, it fails with its own message', async () => {
    const code = () => void tell('uncaughtExceptionMonitor', new Error('crash'))
    expect((await runOne('When A-do', 'A-do', code)).message).toMatchInlineSnapshot(
      `"When('A-do') finished after its step had ended."`,
    )
  })

  test('has nothing left to do, a waiting step fails', async () => {
    const { When, start } = runtime()
    When('A-do', hang)
    const result = start('When A-do')
    tell('beforeExit', 0)
    expect((await result).message).toMatch(/^'A-do' waits for a promise.*\nLook for fake timers/)
  })

  test.each([
    [0, true, 1],
    [3, true, undefined],
    [0, false, undefined],
  ])('exits with %s, in a step: %s, the code becomes %s', async (code, inStep, expected) => {
    onTestFinished(() => void (process.exitCode = undefined))
    await runOne('When A-do', 'A-do', () => void (inStep && tell('exit', code)))
    await runOne('When A-do', 'A-do', async () => {})
    tell('exit', 0)
    expect(process.exitCode).toBe(expected)
  })
})

describe('a query', () => {
  test.each([
    ['text', 'text', 'text/plain'],
    [Buffer.from('a'), Buffer.from('a'), 'application/octet-stream'],
    [{ a: [1] }, '{"a":[1]}', 'application/json'],
    [new Map([[1, [[[[2]]]]]]), 'Map(1) {\n  1 => [ [ [ [Array] ] ] ]\n}', 'text/plain'],
    [1n, '1n', 'text/plain'],
  ])('that answers %o attaches it, and keeps it', async (answer, ...attachment) => {
    const { When, step, attachments, world } = runtime()
    const query = When('A-q', () => answer)
    expect(() => query.answer(world)).toThrow(
      /^When\('A-q'\) has not run in this scenario.*\nAsk it/,
    )
    await step('When [Shop]: A-q')
    expect([query.answer(world), attachments, scope(world)]).toEqual([answer, [attachment], 'Shop'])
  })

  test('is found by its World from another flow, and by the flow through a proxy', async () => {
    const first = runtime()
    const query = first.When('A-q', () => 1)
    await first.step('When A-q')
    expect(query.answer({})).toBe(1)
    const second = runtime()
    expect([query.answer(first.world), scope(second.world)]).toEqual([1, undefined])
    runtime({ world: first.world })
    expect(() => query.answer(first.world)).toThrow('has not run')
  })

  test('needs a World, and an action has no handle and no attachment', async () => {
    const { When, step, attachments } = runtime()
    expect(When('A-do', () => {})).toBeUndefined()
    expect(() =>
      runtime()
        .When('A-q', () => 1)
        .answer(undefined),
    ).toThrow(/^answer\(\) needs the World\. Pass 'this'/)
    expect(() => scope(5)).toThrow(/^scope\(\) needs the World/)
    await step('When A-do')
    expect(attachments).toEqual([])
  })
})

describe('under a runner that times no steps and passes fixtures', () => {
  const playwright = () => runtime({ defaultTimeout: null, fixtures: { page: 'page' } })

  test.each([
    [
      { timeout: 40 },
      "'A-1-do' timed out after 40 milliseconds.\nRaise its definition's timeout option.",
    ],
    [{}, undefined],
  ])('a slow step with %j says %j', async (options, message) => {
    const { When, step, clock } = playwright()
    When('A-{int}-do', options, ({ page }, count) =>
      page === 'page' && count === 1 ? clock.sleep(9000) : 0,
    )
    expect((await step('When A-1-do', { values: [1] })).message).toBe(message)
  })

  test('messages count the fixtures, and stubs have them', async () => {
    const { When, step } = playwright()
    When('A-{int}-do', ({ page }, count) => void [page, count])
    expect((await step('When A-1-do', { values: [1], ...TABLE })).message).toContain(
      'after 2 parameters',
    )
    expect((await step('When A-1-no-do')).message).toContain('function ({}, a)')
    expect(() => When('A-ed', (all) => void all)).toThrow(
      /doesn't name its fixtures.*such as \{ page \}/,
    )
  })

  test.each([
    ['Then', '[2s]: A-will', {}, 22_050],
    ['Then', 'A-no-will', { timeout: 100 }, 1250],
    ['Then', 'A-is', { timeout: 100 }, 100],
    ['Then', 'A-is', { timeout: 0 }, 0],
    ['Then', 'A-is', { timeout: -1 }, Infinity],
    ['Then', 'A-is', {}, 0],
    ['Then', 'A-ed', {}, 0],
    ['When', 'A-is', {}, 0],
  ])('%s %s with %j may need %sms more', (role, text, options, budget) => {
    const { Then, family } = playwright()
    Then('A-is', options, () => true)
    expect(timeBudgetOf(planStep(family(), { role, text, arguments: [] }), {})).toBe(budget)
  })
})

test('outside any scenario there is no scope, and no answer', () => {
  const query = runtime().When('A-q', () => 1)
  expect(outside(() => scope({}))).toBeUndefined()
  expect(() => outside(() => query.answer({}))).toThrow(/has not run/)
})

test('scenarios that share a World are told apart by their flow', () => {
  const parts = { world: {}, settings: {}, attach() {} }
  const [first] = [createScenario(parts), createScenario(parts)]
  enterScenario(first)
  expect(scenarioOf(parts.world)).toBe(first)
})

test('a thrown nothing is no status', () => {
  expect(statusOf(undefined)).toBeUndefined()
})

test('a value of just as many lines as are shown has no ellipsis', () => {
  const lines = (count) => ({
    [Symbol.for('nodejs.util.inspect.custom')]: () => 'a\n'.repeat(count).trim(),
  })
  expect([6, 7].map((count) => formatValue(lines(count)).endsWith('…'))).toEqual([false, true])
})

test('a failure says how long after the start of its own step it came', async () => {
  const { Then, step, clock } = runtime()
  Then('A-is', () => clock.now() > 1020)
  await step('Then A-no-will')
  expect((await step('Then A-no-will')).message).toMatch(/after 50ms/)
})

test("a thrown error's own properties are not taken for a verdict's", async () => {
  const thrown = Object.assign(new Error('down'), { sides: { actual: 1, expected: 2 } })
  const { error } = await runOne('Then A-will', 'A-is', () => {
    throw thrown
  })
  expect(error.expected).not.toBe(2)
})

test('an error without a stack is left without one', async () => {
  const thrown = Object.assign(new Error('down'), { stack: undefined })
  const { error } = await runOne('When A-do', 'A-do', () => {
    throw thrown
  })
  expect(error.stack).toBeUndefined()
})

test("a plain doer's result is no answer", async () => {
  const { When, step, attachments } = runtime()
  When('A-do', { plain: true }, () => 5)
  await step('When A-do')
  expect(attachments).toEqual([])
})

test('a step that nothing serves needs no time, and says what it lacks', async () => {
  const { Then, step, family } = runtime()
  Then('A-{int}-is', (count) => count > 0)
  const use = { role: 'When', text: 'A-1-will', arguments: [] }
  expect(timeBudgetOf(planStep(family(), use), {})).toBe(0)
  expect((await step('When A-1-ed')).message).toContain("When('A-{int}-ed', function (a)")
  expect((await step('When A-1-is')).message).toContain('(keyword-role)')
})

test('a step that is not async gives no promise', () => {
  const run = new StepLifetime('A-do', { frame: '' }, runtime().clock)
  expect(run.watch({ milliseconds: -1 }, () => 'pending')).toBe('pending')
})

test('a failure says where a small value parts from a large one', async () => {
  const { message } = await runOne('Then A-is', 'A-is', () =>
    equal({ a: 1 }, { a: 'x'.repeat(3000) }),
  )
  expect(message).toContain('At .a it is 1')
})
