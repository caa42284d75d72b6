import { parseStep } from '../parser/step.js'
import type { Step } from '../parser/syntax.js'
import type { Problem, StepContext } from './rule.js'
import { STEP_RULES } from './rules/step-rules.js'

export interface StepProblem extends Problem {
  readonly rule: (typeof STEP_RULES)[number]
}

export const ANY_ROLE: StepContext = { role: undefined, needsHeader: false, free: false }

const NONE: readonly StepProblem[] = []

/** Runs the rules on a step, whether they are on or off: a rule that stops does so either way. */
export function checkStep(step: Step, context: StepContext): readonly StepProblem[] {
  const problems: StepProblem[] = []
  for (const rule of STEP_RULES) {
    if (context.free && rule.gherkinOnly) continue
    for (const problem of rule.check(step, context)) {
      problems.push({ ...problem, rule })
      if (rule.stops) return problems
    }
  }
  return problems.length > 0 ? problems : NONE
}

/** The first problem that is an error by default. */
export function firstError(step: Step, context: StepContext): StepProblem | undefined {
  return checkStep(step, context).find(({ rule }) => rule.severity === 'error')
}

export function isValidStep(text: string): boolean {
  return firstError(parseStep(text), ANY_ROLE) === undefined
}

const MOST_REMEMBERED = 100_000

/** `checkStep` with a memory. Suites repeat most of their steps, and editors relint all of them. */
export class StepChecker {
  private readonly byContext = new Map<string | undefined, Map<string, readonly StepProblem[]>>()

  check(text: string, context: StepContext): readonly StepProblem[] {
    const { role, needsHeader, free } = context
    const key = free ? 'free' : needsHeader ? `${role ?? ''} first` : role
    let memory = this.byContext.get(key)
    if (!memory || memory.size > MOST_REMEMBERED) {
      memory = new Map()
      this.byContext.set(key, memory)
    }
    let problems = memory.get(text)
    if (!problems) {
      problems = checkStep(parseStep(text), context)
      memory.set(text, problems)
    }
    return problems
  }
}
