// Turns the problems of one step into findings at their columns, each with its fix.
import { ANY_ROLE, type RuleProblem } from '../grammar/check-step.js'
import { fixStep } from '../grammar/fix-step.js'
import { isEnglishStep } from '../grammar/english-step.js'
import type { StepContext } from '../grammar/rule.js'
import type { StepCache } from '../grammar/step-cache.js'
import type { FeatureStep } from '../parser/gherkin/feature.js'
import type { Place } from '../parser/source.js'
import { argumentsOf, type CheckedUse } from '../steps/binding/step-use.js'
import type { Problem } from '../text/problem.js'
import type { BindingLint, BindingProblem } from './binding-lint.js'
import type { FileReport } from './file-report.js'
import type { PositiveChecks } from './positive-checks.js'
import { FILE_RULES, type RuleName } from './rules/index.js'
import type { LintSettings } from './settings.js'
import type { TwinFamilies } from './twin-families.js'

/** What linting one file works with, and what it gathers. */
export interface FileLint {
  readonly report: FileReport
  readonly cache: StepCache
  /** Missing where there are no definitions to bind the steps to. */
  readonly bindings: BindingLint | undefined
  /** Missing where `twin-step` is off. */
  readonly twins: TwinFamilies | undefined
  readonly positives: PositiveChecks
  /** Gathers each step as it runs. Missing unless the linter has `keepUses`. */
  readonly uses: CheckedUse[] | undefined
}

const TEXT_RULES = FILE_RULES.filter((rule) => 'checkStepText' in rule)

const MAX_SUBJECT_LENGTH = 200

/**
 * The problem that keeps a step from being parsed at all, such as its length. Its subject is only
 * the text's start.
 */
export function problemBeforeParsing(
  text: string,
): (Problem & { rule: RuleName; subject: string }) | undefined {
  for (const rule of TEXT_RULES) {
    const problem = rule.checkStepText?.(text)
    if (problem) return { ...problem, rule: rule.name, subject: text.slice(0, MAX_SUBJECT_LENGTH) }
  }
  return undefined
}

/**
 * Reports the problems in the wording of a step without placeholders, and says whether the step is
 * sound enough to bind. `locate` gives the text's place, and is called only if there is a problem.
 */
export function reportStep(
  { report, cache }: FileLint,
  text: string,
  context: StepContext,
  locate: () => Place,
): 'sound' | 'faulty' | 'unparsed' {
  const unparsed = problemBeforeParsing(text)
  if (unparsed) {
    report.add(unparsed.rule, { ...locate(), ...unparsed })
    return 'unparsed'
  }
  const problems = cache.check(text, context)
  if (problems.length === 0) return 'sound'

  // All the fixable problems share one fix, which rewrites the whole step.
  const place = locate()
  const isActive = (rule: RuleName): boolean => report.isActive(rule, place.line)
  const isFixable = problems.some(({ edits }) => edits)
  const fixedText = isFixable ? fixStep(text, context, isActive) : text
  const fix = fixedText === text ? undefined : { ...place, text: fixedText }
  for (const { rule, start, end, message, remedy, edits, suggestion } of problems) {
    report.add(rule.name, {
      line: place.line,
      column: place.column + start,
      endColumn: place.column + end,
      message,
      remedy,
      subject: text,
      fix: edits ? fix : undefined,
      suggestion,
    })
  }
  return isSound(problems, report.settings) ? 'sound' : 'faulty'
}

/**
 * Whether a step's wording is good enough to bind it. An error rules that out even if a comment
 * suppresses it, since "undefined step" would be a second finding of the same cause.
 */
export function isSound(problems: readonly RuleProblem[], { severities }: LintSettings): boolean {
  const isSerious = ({ rule }: RuleProblem): boolean =>
    rule.stops === true || severities.get(rule.name) === 'error'
  return !problems.some(isSerious)
}

/** Records a step as Cucumber would run it, and gives its problems under the rules on bindings. */
export function recordUse(
  fileLint: FileLint,
  { node, role }: FeatureStep,
  text: string,
  { sound, isSkipped }: { readonly sound: boolean; readonly isSkipped: boolean },
): readonly BindingProblem[] {
  const { uses, bindings } = fileLint
  const use = { text, role, arguments: argumentsOf(node), sound }
  uses?.push(use)
  if (!bindings) return []
  const isJudged = !isSkipped && (sound || isEnglishToBind(fileLint, use))
  if (isJudged) return bindings.checkUse(use)
  // A skipped or faulty step still keeps its definitions in use.
  bindings.countUse(use)
  return []
}

/** Whether a step is English, and the settings ask for English steps to be bound too. */
function isEnglishToBind(
  { report: { settings }, cache }: FileLint,
  { text, role }: CheckedUse,
): boolean {
  if (!settings.bindEnglish) return false
  const problems = cache.check(text, { ...ANY_ROLE, role })
  // What looks like misspelled Sumerish is left to the rule that says so, if that rule is on.
  const isUnreportedSlip =
    problems[0]?.rule.name === 'not-sumerish' && !settings.severities.has('not-sumerish')
  return isUnreportedSlip || isEnglishStep(text, problems)
}
