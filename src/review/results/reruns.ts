// Joins a rerun of failed scenarios to the run in which they failed.
import { addTo } from '../../text/lists.js'
import { failedStepOf } from './attempts.js'
import { isFailure } from './outcomes.js'
import type { RecordedCase } from './recorded-case.js'
import type { RecordedRun } from './recorded-run.js'

/**
 * The runs, where each result of a rerun has taken the place of the failure before it. A rerun has
 * only scenarios that had failed when it started. Any other run may be of another browser, and its
 * passes must not hide a failure.
 */
export function withRerunsJoined<Run extends RecordedRun>(runs: readonly Run[]): Run[] {
  const failuresByKey = new Map<string, { failure: RecordedCase; finished: number }[]>()
  const dropped = new Set<RecordedCase>()
  const inOrder = runs.toSorted((a, b) => a.started - b.started)
  const joined = inOrder.map((run) => {
    const failureBefore = (recorded: RecordedCase): RecordedCase | undefined =>
      failuresByKey
        .get(keyOf(recorded))
        ?.findLast(({ failure, finished }) => finished <= run.started && !dropped.has(failure))
        ?.failure
    const isRerun = run.cases.every((recorded) => failureBefore(recorded) !== undefined)
    const cases = run.cases.map((recorded) => {
      const failure = isRerun ? failureBefore(recorded) : undefined
      if (!failure) return recorded
      if (recorded.status === 'skipped') {
        // A rerun that skips the scenario says nothing of it, so the failure stays.
        dropped.add(recorded)
        return recorded
      }
      dropped.add(failure)
      return afterFailure(recorded, failure)
    })
    for (const failure of cases.filter(({ status }) => isFailure(status)))
      addTo(failuresByKey, keyOf(failure), { failure, finished: run.finished })
    return { ...run, cases }
  })
  return joined.map((run) => ({
    ...run,
    cases: run.cases.filter((recorded) => !dropped.has(recorded)),
  }))
}

function keyOf({ project, path, name, line, fingerprint }: RecordedCase): string {
  return JSON.stringify([project, path, name, line, fingerprint])
}

function afterFailure(recorded: RecordedCase, failure: RecordedCase): RecordedCase {
  const retries = [...failure.retries, ...failedStepOf(failure), ...recorded.retries]
  return { ...recorded, retries, remark: isFailure(recorded.status) ? null : 'flaky' }
}
