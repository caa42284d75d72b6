// The runner's own reports and snapshots are switched off, but the team's code can write files too.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { listOf } from '../../text/lists.js'
import { unstagedFiles } from '../files/git.js'

const MAX_FILES_SHOWN = 5

/** Call this before the runs. The function that it gives names the files that have changed since. */
export function watchForChangedFiles(cwd: string): () => string | undefined {
  const before = timesOfUnstagedFiles(cwd)
  return () => {
    const changed = [...timesOfUnstagedFiles(cwd)]
      .filter(([path, time]) => before.get(path) !== time)
      .map(([path]) => path)
    if (changed.length === 0) return undefined
    const shown = changed.slice(0, MAX_FILES_SHOWN)
    if (changed.length > shown.length) shown.push(`${changed.length - shown.length} more`)
    return `The suite's own code has changed ${listOf(shown, 'and')}. Don't commit what a probe wrote. If a check writes files, give its definition { audit: false }.`
  }
}

/** When each file was last changed. A deleted file has 0. */
function timesOfUnstagedFiles(cwd: string): Map<string, number> {
  const timeOf = (path: string): number =>
    statSync(join(cwd, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
  return new Map(unstagedFiles(cwd).map((path) => [path, timeOf(path)]))
}
