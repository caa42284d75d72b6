// Has the project's own bddgen generate its tests, and takes that for a dry run.
import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { deserialize } from 'node:v8'
import type { DryRunAnswer } from '../../migrate/survey/dry-run.js'
import { mergeRuns } from '../../migrate/survey/merge-runs.js'
import { PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { ownFile } from '../own-package.js'
import { scriptOf } from '../runners/runner-files.js'

const OBSERVER = ownFile('dist/runners-cjs/bddgen-observer.cjs')
const MAX_OUTPUT = 4000

/** `args` are those of the bddgen command, and `signal` ends it early. */
export async function bddgenDryRun(
  cwd: string,
  args: readonly string[],
  signal?: AbortSignal,
): Promise<DryRunAnswer> {
  const command = ['--require', OBSERVER, scriptOf(cwd, PLAYWRIGHT_BDD, 'bddgen'), ...args]
  const folder = mkdtempSync(join(tmpdir(), 'sumerish-'))
  const env = { ...process.env, SUMERISH_DRY_RUN: folder, FORCE_COLOR: '0' }
  const options = { cwd, env, signal, killSignal: 'SIGKILL', maxBuffer: Infinity } as const
  try {
    const failure = await new Promise<string | undefined>((resolve) => {
      execFile(process.execPath, command, options, (error, stdout, stderr) => {
        resolve(error ? (stdout + stderr).trim().slice(0, MAX_OUTPUT) || error.message : undefined)
      })
    })
    return failure === undefined ? readAnswersIn(folder) : { failure }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** The folder has a file for each of playwright-bdd's configurations. */
function readAnswersIn(folder: string): DryRunAnswer {
  const answers = readdirSync(folder).map(
    (name) => deserialize(readFileSync(join(folder, name))) as DryRunAnswer,
  )
  const runs = answers.flatMap((answer) => ('run' in answer ? answer.run : []))
  return answers.find((answer) => 'failure' in answer) ?? { run: mergeRuns(runs) }
}
