// Turns the problems of one step into findings at their columns, each with its fix.
import { ANY_ROLE, type RuleProblem } from '../grammar/check-step.js'
import { fixStep } from '../grammar/fix-step.js'
import type { StepContext } from '../grammar/rule.js'
import type { StepCache } from '../grammar/step-cache.js'
import type { FeatureStep } from '../parser/gherkin/feature.js'
import type { Place } from '../parser/source.js'
import { headOf } from '../parser/step/head.js'
import { isLooseEnglish } from '../parser/step/loose-words.js'
import { parseStep } from '../parser/step/parse-step.js'
import { argumentsOf, type CheckedUse } from '../steps/binding/step-use.js'
import type { Problem } from '../text/problem.js'
import type { BindingLint, BindingProblem } from './binding-lint.js'
import type { FileReport } from './file-report.js'
import { FILE_RULES, type RuleName } from './rules/index.js'
import type { LintSettings } from './settings.js'

/** What linting one file works with, and what it gathers. */
export interface FileRun {
  readonly report: FileReport
  readonly cache: StepCache
  /** Nothing, where there are no definitions. */
  readonly bindings: BindingLint | undefined
  /** Nothing, where nobody has asked for them. */
  readonly uses: CheckedUse[] | undefined
}

const TEXT_RULES = FILE_RULES.filter((rule) => 'checkStepText' in rule)

/** What keeps a step from being parsed at all. Its subject is cut, since the text may be huge. */
export function problemBeforeParsing(
  text: string,
): (Problem & { rule: RuleName; subject: string }) | undefined {
  for (const rule of TEXT_RULES) {
    const problem = rule.checkStepText?.(text)
    if (problem) return { ...problem, rule: rule.name, subject: text.slice(0, 200) }
  }
  return undefined
}

/**
 * Lints a text that stands whole on one line. It says whether the step is sound enough to bind, and
 * gives nothing where it wasn't parsed. `locate` is called only when there is something to report.
 */
export function reportStep(
  { report, cache }: FileRun,
  text: string,
  context: StepContext,
  locate: () => Place,
): boolean | undefined {
  const unparsed = problemBeforeParsing(text)
  if (unparsed) {
    report.add(unparsed.rule, { ...locate(), ...unparsed })
    return undefined
  }
  const problems = cache.check(text, context)
  if (problems.length === 0) return true
  const place = locate()
  const fixable = problems.some(({ edits }) => edits)
  const fixed = fixable ? fixStep(text, context, (rule) => report.isActive(rule, place.line)) : text
  const fix = fixed === text ? undefined : { ...place, text: fixed }
  for (const { rule, start, end, message, remedy, edits, suggestion } of problems) {
    const columns = { column: place.column + start, endColumn: place.column + end }
    report.add(rule.name, {
      line: place.line,
      ...columns,
      message,
      remedy,
      subject: text,
      fix: edits && fix,
      suggestion,
    })
  }
  return isSound(problems, report.settings)
}

/**
 * Whether a step's wording is good enough to bind it. A suppressed error still counts against
 * that: an undefined step would be a second finding of one cause.
 */
export function isSound(problems: readonly RuleProblem[], { severities }: LintSettings): boolean {
  return !problems.some(({ rule }) => rule.stops ?? severities.get(rule.name) === 'error')
}

/** Records a step as Cucumber would run it, and gives its problems under the rules on bindings. */
export function recordUse(
  run: FileRun,
  { node, role }: FeatureStep,
  text: string,
  { sound, isSkipped }: { readonly sound: boolean; readonly isSkipped: boolean },
): readonly BindingProblem[] {
  const { uses, bindings } = run
  const use = { text, role, arguments: argumentsOf(node), sound }
  uses?.push(use)
  if (!bindings) return []
  const isJudged = !isSkipped && (sound || isEnglishToBind(run, use))
  if (isJudged) return bindings.checkUse(use)
  // A skipped or faulty step still keeps its definitions in use.
  bindings.countUse(use)
  return []
}

/** Whether a step is English, and the settings ask for English steps to be bound too. */
function isEnglishToBind(
  { report: { settings }, cache }: FileRun,
  { text, role }: CheckedUse,
): boolean {
  if (!settings.bindEnglish) return false
  return isEnglish(text, cache.check(text, { ...ANY_ROLE, role }), settings)
}

/**
 * A step is English even where it happens to hold a suffix, as "the logged-in user" does. A step
 * that is reported as a slip for Sumerish is not.
 */
function isEnglish(
  text: string,
  [first]: readonly RuleProblem[],
  { severities }: LintSettings,
): boolean {
  if (first?.rule.name === 'not-sumerish') {
    const isReportedAsSlip = first.suggestion && severities.has('not-sumerish')
    return !isReportedAsSlip
  }
  const step = parseStep(text)
  return !headOf(step) && step.chains.some(isLooseEnglish)
}
