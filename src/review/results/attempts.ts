// What a scenario's attempts come to, as its runner judges them.
import type { RunStatus, ScenarioResult, StepResult } from '../model.js'
import { isFailure } from './outcomes.js'

/** `index` is a step's place among those that were run, the Backgrounds' included. A hook has none. */
export type RecordedStep = StepResult & { readonly index: number | undefined }

export interface Attempt {
  readonly status: RunStatus
  readonly milliseconds: number
  readonly steps: readonly RecordedStep[]
}

export type Verdict = Attempt & Pick<ScenarioResult, 'retries' | 'remark'>

/** The last attempt counts. The failures before it are its retries, and make a pass flaky. */
export function judge(counted: Attempt, others: readonly Attempt[]): Verdict {
  const retries = others.flatMap(failedStepOf)
  const isFlaky = retries.length > 0 && !isFailure(counted.status)
  return { ...counted, retries, remark: isFlaky ? 'flaky' : null }
}

/** The step or hook at which an attempt failed, if it did. */
export function failedStepOf({ steps }: Pick<Attempt, 'steps'>): StepResult[] {
  const failed = steps.find(({ status }) => isFailure(status))
  if (!failed) return []
  const { text, status, message, attachments } = failed
  return [{ line: null, text, status, message, attachments }]
}

const UNEXPECTED_PASS: RecordedStep = {
  index: undefined,
  line: null,
  text: 'Expected to fail',
  status: 'failed',
  message: 'This scenario is marked as failing, but it passed.',
  attachments: [],
}

/**
 * Playwright's messages say what each attempt did, but not what it was expected to do. That is told
 * from the tags, from what was tried again, and from whether the whole run passed.
 */
export function judgeAsPlaywright(
  allAttempts: readonly [Attempt, ...Attempt[]],
  { tags, hasRunPassed }: { readonly tags: readonly string[]; readonly hasRunPassed: boolean },
): Verdict {
  // A serial group is tried again as a whole, and what follows its failure is left out.
  const isSerial = tags.includes('@mode:serial')
  const attempts = allAttempts.filter(({ status }) => !isSerial || status !== 'skipped')
  const last = attempts.at(-1) ?? allAttempts[0]
  const passes = attempts.filter(({ status }) => status === 'passed')

  const wasPassTriedAgain = !isSerial && passes.some((pass) => pass !== last)
  const isMeantToFail = tags.includes('@fail') || wasPassTriedAgain
  if (isMeantToFail && last.status === 'passed')
    return judge({ ...last, status: 'failed', steps: [...last.steps, UNEXPECTED_PASS] }, [])

  const counted = isSerial && !isMeantToFail ? (passes.at(-1) ?? last) : last
  const hasFailedAsMeant = hasRunPassed || (isMeantToFail && !hasTimedOut(counted))
  if (counted.status === 'failed' && hasFailedAsMeant)
    return { ...counted, status: 'passed', retries: [], remark: 'expected-failure' }
  return judge(
    counted,
    attempts.filter((attempt) => attempt !== counted),
  )
}

/** To Playwright, running out of time is never the failure that was expected. */
function hasTimedOut({ steps }: Attempt): boolean {
  return steps.some(({ message }) => /\btimeout of \d+ms exceeded/.test(message ?? ''))
}
