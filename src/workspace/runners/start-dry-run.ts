// Has the project's own cucumber-js make a dry run, in a process of its own.
import { fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { DryRunAnswer, DryRunRequest } from '../../migrate/survey/dry-run.js'
import { CUCUMBER } from '../../steps/discovery/module-names.js'
import { whyTooOld } from '../../steps/discovery/runner-versions.js'
import { readJson } from '../files/read-file.js'
import { ownFile } from '../own-package.js'
import { packageManagerOf } from '../project/package-manager.js'
import { UserError } from '../user-error.js'

const SCRIPT = ownFile('dist/runners/dry-run.js')
const MAX_OUTPUT = 4000

/** Nothing, where it isn't installed. */
export function cucumberVersionIn(cwd: string): string | undefined {
  const manifest = resolveFrom(cwd, `${CUCUMBER}/package.json`)
  return manifest && ((readJson(manifest) as { version?: string }).version ?? '')
}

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

export function resolveFrom(folder: string, specifier: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(specifier)
  } catch {
    return undefined
  }
}

/** `args` are those of the cucumber-js command. `signal` ends the run early. */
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
  let output = ''
  child.stderr
    ?.setEncoding('utf8')
    .on('data', (text: string) => (output = (output + text).slice(-MAX_OUTPUT)))
  child.send(requestOf(args), () => undefined)
  return new Promise((resolve) => {
    child.on('message', (message) => {
      // The support code may send messages of its own.
      if (typeof message === 'object' && ('run' in message || 'failure' in message))
        resolve(message as DryRunAnswer)
    })
    child.on('error', ({ message }) => {
      resolve({ failure: message })
    })
    child.on('close', (code, name) => {
      resolve({ failure: `${output}It ended early, with ${name ?? `exit code ${code ?? 0}`}.` })
    })
  })
}

/** Cucumber's API takes these two apart from the rest. */
function requestOf(all: readonly string[]): DryRunRequest {
  const values = { config: [] as string[], profile: [] as string[] }
  const args: string[] = []
  for (const rest = [...all]; rest.length > 0;) {
    const arg = rest.shift() ?? ''
    const [, long, short, value] = /^(?:--(config|profile)(?:=|$)|-([cp]))(.+)?/.exec(arg) ?? []
    if (long === undefined && short === undefined) args.push(arg)
    else
      values[(long ?? short)?.startsWith('c') ? 'config' : 'profile'].push(
        value ?? rest.shift() ?? '',
      )
  }
  return { config: values.config.at(-1), profiles: values.profile, args }
}
