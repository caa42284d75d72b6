// Has the project's own cucumber-js make a dry run, in a process of its own.
import { fork } from 'node:child_process'
import type { DryRunAnswer } from '../../migrate/survey/dry-run.js'
import { CUCUMBER } from '../../steps/discovery/module-names.js'
import { whyTooOld } from '../../steps/discovery/runner-versions.js'
import { readJson } from '../files/read-file.js'
import { ownFile } from '../own-package.js'
import { findInstalledPackage } from '../project/installed-package.js'
import { packageManagerOf } from '../project/package-manager.js'
import { UserError } from '../user-error.js'

const SCRIPT = ownFile('dist/runners/dry-run.js')
const MAX_OUTPUT = 4000

/** The version of cucumber-js that is installed for a folder. Undefined if it isn't installed. */
export function cucumberVersionIn(cwd: string): string | undefined {
  const cucumber = findInstalledPackage(cwd, CUCUMBER)
  if (!cucumber) return undefined
  const { version } = readJson(cucumber.manifestPath) as { version?: string }
  return version ?? ''
}

/** Throws unless a recent enough cucumber-js is installed for the folder. */
export function requireCucumber(cwd: string): void {
  const version = cucumberVersionIn(cwd)
  if (version === undefined) {
    throw new UserError(
      `${CUCUMBER} is not installed here. Run this in the folder where you run cucumber-js, after '${packageManagerOf(cwd).install}'.`,
    )
  }
  const refusal = whyTooOld(CUCUMBER, version)
  if (refusal !== undefined) throw new UserError(refusal)
}

/**
 * Makes a dry run in a child process, and gives what it found or why it failed. `args` are those of
 * the cucumber-js command, and `signal` ends the run early.
 */
export function dryRunIn(
  cwd: string,
  args: readonly string[],
  signal?: AbortSignal,
): Promise<DryRunAnswer> {
  const child = fork(SCRIPT, {
    cwd,
    signal,
    killSignal: 'SIGKILL',
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let stderrTail = ''
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    stderrTail = (stderrTail + text).slice(-MAX_OUTPUT)
  })
  // The callback swallows a failure to send, since `close` reports a child that has ended.
  child.send(args, () => undefined)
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
