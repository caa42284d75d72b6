// What `lint` and `audit` do with the baseline once they have reported.
import { countOf } from '../../text/plurals.js'
import type { BaselineFile } from '../../workspace/project/baseline-file.js'
import type { Project } from '../../workspace/project/project.js'
import { UserError } from '../../workspace/user-error.js'
import { notify } from './output.js'

export interface BaselineFlags {
  readonly updateBaseline?: boolean
  readonly baseline?: string | false
}

export function refuseConflictOfBaselineFlags({ updateBaseline, baseline }: BaselineFlags): void {
  if (updateBaseline && baseline === false)
    throw new UserError("--update-baseline can't be used with --no-baseline. Drop one of them.")
}

export interface BaselineOfRun {
  readonly baseline: BaselineFile
  readonly project: Project
  /** Whether the run has checked a rule in a file. The baseline's other entries stay as they are. */
  readonly wasChecked: (path: string, rule: string) => boolean
}

export function saveBaseline({ baseline, project, wasChecked }: BaselineOfRun): void {
  const count = baseline.save(wasChecked)
  notify(`${project.nameOf(baseline.path)} now holds ${countOf(count, 'finding')}.`)
}

export function tellIfBaselineIsStale(run: BaselineOfRun, command: 'lint' | 'audit'): void {
  const { baseline, project, wasChecked } = run
  const count = baseline.staleCount(wasChecked)
  if (count === 0) return
  const entries = countOf(count, 'stale entry', 'stale entries')
  notify(
    `${project.nameOf(baseline.path)} has ${entries}. 'sumerish ${command} --update-baseline' drops what has been fixed.`,
  )
}
