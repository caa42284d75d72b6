// Runs the rules of this folder on one parsed step.
import { parseStep } from '../parser/step/parse-step.js'
import type { Step } from '../parser/step/syntax.js'
import type { StepContext, StepProblem } from './rule.js'
import { STEP_RULES } from './rules/index.js'

export interface RuleProblem extends StepProblem {
  readonly rule: (typeof STEP_RULES)[number]
}

export const ANY_ROLE: StepContext = { role: undefined, needsHeader: false, free: false }

/**
 * The problems that the grammar's rules find in a step. Rules that are off run too, since a rule
 * that `stops` the later ones must do so either way.
 */
export function checkStep(step: Step, context: StepContext): readonly RuleProblem[] {
  const problems: RuleProblem[] = []
  for (const rule of STEP_RULES) {
    if (context.free && rule.gherkinOnly) continue
    for (const problem of rule.check(step, context)) {
      problems.push({ ...problem, rule })
      if (rule.stops) return problems
    }
  }
  return problems
}

/** The first problem that makes a step or a pattern invalid. */
export function firstError(step: Step, context: StepContext): RuleProblem | undefined {
  return checkStep(step, context).find(makesInvalid)
}

export function makesInvalid({ rule }: RuleProblem): boolean {
  return rule.severity === 'error' && !rule.leavesStepValid
}

export function isValidStep(text: string): boolean {
  return firstError(parseStep(text), ANY_ROLE) === undefined
}
