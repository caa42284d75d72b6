import type { RuleProblem } from '../grammar/check-step.js'
import { fixStep } from '../grammar/fix-step.js'
import type { Place } from '../parser/source.js'
import type { FileReport } from './file-report.js'
import type { StepContext } from './rule.js'
import { MAX_STEP_LENGTH, STEP_TOO_LONG } from './rules/file/size-limit.js'
import type { LintSettings } from './settings.js'
import type { StepCache } from './step-cache.js'

export interface FileRun {
  readonly report: FileReport
  readonly cache: StepCache
}

/**
 * Lints a text that stands whole on one line, and says whether it is sound enough to bind.
 * `locate` is called only when there is something to report.
 */
export function reportStep(
  { report, cache }: FileRun,
  text: string,
  context: StepContext,
  locate: () => Place,
): boolean {
  if (text.length > MAX_STEP_LENGTH) {
    report.add('size-limit', { ...locate(), ...STEP_TOO_LONG, subject: text.slice(0, 200) })
    return false
  }
  const problems = cache.check(text, context)
  if (problems.length === 0) return true
  const place = locate()
  const fixable = problems.some(({ edits }) => edits)
  const fixed = fixable ? fixStep(text, context, (rule) => report.isActive(rule, place.line)) : text
  const fix = fixed === text ? undefined : { ...place, text: fixed }
  for (const { rule, start, end, message, remedy, edits } of problems) {
    const columns = { column: place.column + start, endColumn: place.column + end }
    report.add(rule.name, {
      line: place.line,
      ...columns,
      message,
      remedy,
      subject: text,
      fix: edits && fix,
    })
  }
  return isSound(problems, report.settings)
}

/** A suppressed error still counts: an undefined step would be a second finding of one cause. */
export function isSound(problems: readonly RuleProblem[], { severities }: LintSettings): boolean {
  return !problems.some(({ rule }) => rule.stops ?? severities.get(rule.name) === 'error')
}
