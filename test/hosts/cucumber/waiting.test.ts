// These count calls and order events. A window that must not matter is a minute long.
import { describe, expect, test } from 'vitest'
import { cucumber, runTable, suite } from '../../support/cucumber.js'

const CODE = `
cucumber.setDefaultTimeout(150)
configure({ interval: 5, within: 400, steadyFor: 300 })
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const calls = (world) => (world.calls = (world.calls ?? 0) + 1)
Then('Third-is', function () { this.log('call'); return calls(this) === 3 })
Then('Shaky-is', function () { if (calls(this) < 3) throw new Error('not yet'); return true })
Then('Broken-is', function () { throw new Error('call ' + calls(this)) })
Then('Never-is', () => equal('a', 'b'))
Then('Always-is', () => true)
Then('Hang-is', () => new Promise(() => {}))
Then('Stall-is', function () { return calls(this) > 1 && new Promise(() => {}) })
Then('Slow-is', async () => { await sleep(250); return true })
Then('Block-is', () => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150); return true })
Then('Overlap-is', async function () { if (this.busy) return false; this.busy = true; await sleep(20); this.busy = false; return true })
Then('Overlap-no-will', async function () { if (this.busy) return false; this.busy = true; await sleep(20); this.busy = false; return true })
for (const tense of ['will', 'is', 'ed']) Then('First-' + tense, async function () { this.log(tense); return true })
for (const tense of ['is', 'ed']) Then('Second-' + tense, function () { this.log(tense); return true })
Then('Last-ed', function () { this.log('ed'); return true })
Then('Gone-no-is', () => true)
When('Sleep-{int}-do-will', (ms) => sleep(ms))
When('Sleep-{int}-do', (ms) => sleep(ms))
When('Patient-do-will', { timeout: 60000 }, () => sleep(500))
When('Hang-do-will', () => new Promise(() => {}))
Given('Roomy-is', { timeout: 60000 }, () => sleep(250))
Then('Roomy-is', async () => { await sleep(400); return true })
`

describe('waiting', () => {
  runTable(CODE, {
    '-will calls until the check holds': [
      'Then [1m]: Third-will',
      'PASSED',
      ['call', 'call', 'call'],
    ],
    '-will takes a throw for not yet': ['Then [1m]: Shaky-will', 'PASSED'],
    '-will shows the last throw': ['Then Broken-will', 'FAILED', /it threw Error: call (?!1\b)\d+/],
    '-will shows the last verdict': [
      'Then Never-will',
      'FAILED',
      'did not come true within 400ms',
      "Expected: 'b'",
    ],
    '-will takes its window from the header': ['Then [50ms]: Never-will', 'FAILED', 'within 50ms'],
    '-will fails a check that hangs': [
      'Then Hang-will',
      'FAILED',
      'had not finished when the window ended',
    ],
    '-will fails a check that blocks past the window': [
      'Then [20ms]: Block-will',
      'FAILED',
      'only after the window',
    ],
    "-will outlasts Cucumber's timeout": ['Then [1m]: Slow-will', 'PASSED'],
    '-will prefers -will, then -is, then -ed': [
      'Then First-will\nAnd Second-will\nAnd Last-will',
      'PASSED',
      ['will', 'is', 'ed'],
    ],
    '-no-will holds for the whole window': ['Then Never-no-will\nAnd Gone-no-will', 'PASSED'],
    '-no-will fails at a later call': [
      'Then [1m]: Third-no-will',
      'FAILED',
      'had to hold for 1m',
      ['call', 'call', 'call'],
    ],
    '-no-will is not "eventually gone"': [
      'Then Always-no-will',
      'FAILED',
      'at the first look',
      "'[by 5s]: '",
    ],
    '-no-will needs one call to finish': [
      'Then Hang-no-will',
      'FAILED',
      'could not be checked to the end',
    ],
    '-no-will fails on a call that never comes back': [
      'Then Stall-no-will',
      'FAILED',
      'had not finished after 800ms',
    ],
    'calls never overlap': ['Then Overlap-no-will', 'PASSED'],
    'a doer has its window': ['When [1m]: Sleep-500-do-will', 'PASSED'],
    'a doer has the default window': ['When Hang-do-will', 'FAILED', 'did not finish within 400ms'],
    'a doer has its own timeout': ['When Patient-do-will', 'PASSED'],
    "other steps keep Cucumber's timeout": [
      'When Sleep-600-do',
      'FAILED',
      'timed out',
      '150 milliseconds',
    ],
    'a timeout belongs to one definition, not to its family': [
      'Given Roomy-is\nThen Roomy-is',
      'FAILED',
      '150 milliseconds',
    ],
  })
})

test('a change just before the window ends is seen, however long the interval', async () => {
  const code = `configure({ interval: 60000 })
Then('Second-is', function () { return (this.calls = (this.calls ?? 0) + 1) === 2 })`
  const { results } = await cucumber(
    suite(code, { will: 'Then [300ms]: Second-will', never: 'Then [300ms]: Second-no-will' }),
  )
  expect([results.will.status, results.never.status]).toEqual(['PASSED', 'FAILED'])
})

test('no timer outlives its step', async () => {
  const code = `Then('A-is', function () { return (this.calls = (this.calls ?? 0) + 1) > 1 })
When('A-do-will', async () => {})
When('Count-do', function () { this.log(String(process.getActiveResourcesInfo().filter((name) => /Timeout|MessagePort/.test(name)).length)) })`
  const { results } = await cucumber(
    suite(code, { S: 'When Count-do\nAnd [1m]: A-do-will\nThen [1m]: A-will\nWhen Count-do' }),
  )
  expect(results.S.log).toEqual([expect.any(String), results.S.log[0]])
})

test('a late rejection harms no other step', async () => {
  // The next scenario rejects the call that the first left behind, and is still running afterwards.
  const code = `let reject
Then('Late-is', { timeout: 20 }, () => new Promise((_, no) => (reject = no)))
When('Reject-do', async function () {
  reject(new Error('after the window'))
  await new Promise((resolve) => setTimeout(resolve, 20))
  this.log('rejected')
})`
  const { results } = await cucumber(
    suite(code, { late: 'Then [20ms]: Late-will', next: 'When Reject-do' }),
  )
  expect(results.late.message).toContain('had not finished')
  expect(results.next).toMatchObject({ status: 'PASSED', log: ['rejected'] })
})
