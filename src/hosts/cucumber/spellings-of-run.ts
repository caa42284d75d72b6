// Hands the text of a run's features from the plugin to the adapter, which narrows its expressions
// to their spellings. Parallel workers load the support code themselves, so it goes through a file.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SpellingsInUse } from '../../steps/patterns/spellings.js'

/** The id of the process that runs the plugin, a space, and the path of the file. */
const VARIABLE = 'SUMERISH_RUN'

/**
 * Writes the features' text where `takeSpellingsOfRun` finds it. If that fails, the expressions
 * just stay general.
 */
export function shareFeatures(paths: readonly string[]): void {
  try {
    // Through Cucumber's API, loaded support code can go on to run other features.
    const script = realpathSync(process.argv[1] ?? '')
    const isCucumberCommand = /[/\\]@cucumber[/\\]cucumber[/\\]bin[/\\]/.test(script)
    const isAudit = /[/\\]runners[/\\]audit-cucumber\.js$/.test(script)
    if (isCucumberCommand || isAudit) {
      const features = paths.map((path) => readFileSync(path, 'utf8'))
      const folder = mkdtempSync(join(tmpdir(), 'sumerish-run-'))
      process.once('exit', () => {
        rmSync(folder, { recursive: true, force: true })
      })
      writeFileSync(join(folder, 'features.json'), JSON.stringify(features))
      process.env[VARIABLE] = `${process.pid} ${join(folder, 'features.json')}`
    }
  } catch {
    Reflect.deleteProperty(process.env, VARIABLE)
  }
}

let isTaken = false

/** Nothing, without the plugin. Only the first load of a process is that of the plugin's run. */
export function takeSpellingsOfRun(): SpellingsInUse | undefined {
  const [, pid, path] = /^(\d+) (.*)/s.exec(process.env[VARIABLE] ?? '') ?? []
  // A command that a step starts inherits the variable too, but runs features of its own.
  const isWorker =
    Number(pid) === process.ppid &&
    process.env.CUCUMBER_WORKER_ID !== undefined &&
    process.connected
  const belongsToRun = Number(pid) === process.pid || isWorker
  if (isTaken || path === undefined || !belongsToRun) return undefined
  isTaken = true
  return new SpellingsInUse(JSON.parse(readFileSync(path, 'utf8')) as string[])
}
