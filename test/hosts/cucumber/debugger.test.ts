// A real debugger, which holds the process at a breakpoint for longer than the step's window.
import { expect, test } from 'vitest'
import { cucumber, suite } from '../../support/cucumber.js'

/** It runs in a thread of its own, since the main one stands still. */
const DEBUGGER = `import { Session } from 'node:inspector'
import { parentPort } from 'node:worker_threads'
const session = new Session()
session.connectToMainThread()
session.on('Debugger.paused', () => setTimeout(() => session.post('Debugger.resume'), 1500))
session.post('Debugger.enable', () => parentPort.postMessage('attached'))
setInterval(() => {}, 1000)`

const STEPS = `import { once } from 'node:events'
import inspector from 'node:inspector'
import { Worker } from 'node:worker_threads'
inspector.open(0, '127.0.0.1')
const thread = new Worker(new URL('../debugger.mjs', import.meta.url))
await once(thread, 'message')
thread.unref()
Then('Door-open-is', function () {
  if (this.hasPaused) return true
  this.hasPaused = true
  const start = Date.now()
  debugger
  return Date.now() - start > 1000
})
Then('Gate-open-is', () => false)`

test("a window doesn't run out at a breakpoint, and still does without one", async () => {
  const { results, output } = await cucumber(
    suite(
      STEPS,
      {
        by: 'Then [1s]: Door-open-will',
        for: 'Then [for 500ms]: Door-open-will',
        never: 'Then [300ms]: Gate-open-will',
      },
      { 'debugger.mjs': DEBUGGER },
    ),
  )
  const statuses = Object.values(results).map(({ status }) => status)
  expect(statuses, output).toEqual(['PASSED', 'PASSED', 'FAILED'])
})
