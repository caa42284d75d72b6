// Has the project's own cucumber-js make a dry run, in a process of its own.
import { fork } from 'node:child_process'
import type { DryRunAnswer, DryRunRequest } from '../../migrate/survey/dry-run.js'
import { ownFile } from '../own-package.js'

const SCRIPT = ownFile('dist/runners/dry-run.js')
const MAX_OUTPUT = 4000

/** Gives what the dry run found, or why it failed. `signal` ends the run early. */
export function cucumberDryRun(
  cwd: string,
  request: DryRunRequest,
  nodeOptions: readonly string[],
  signal?: AbortSignal,
): Promise<DryRunAnswer> {
  const child = fork(SCRIPT, {
    cwd,
    signal,
    killSignal: 'SIGKILL',
    execArgv: [...nodeOptions],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let stderrTail = ''
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    stderrTail = (stderrTail + text).slice(-MAX_OUTPUT)
  })
  // The callback swallows a failure to send, since `close` reports a child that has ended.
  child.send(request, () => undefined)
  return new Promise((resolve) => {
    child.on('message', (message) => {
      // The support code may send messages of its own.
      if (typeof message === 'object' && ('run' in message || 'failure' in message))
        resolve(message as DryRunAnswer)
    })
    child.on('error', ({ message }) => {
      resolve({ failure: message })
    })
    // After an answer this changes nothing, since a promise is resolved only once.
    child.on('close', (code, signalName) => {
      const cause = signalName ?? `exit code ${code ?? 0}`
      resolve({ failure: `${stderrTail}It ended early, with ${cause}.` })
    })
  })
}
