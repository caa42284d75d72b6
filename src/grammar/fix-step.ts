// What `--fix` makes of one step, and when it leaves the step alone.
import { headOf } from '../parser/step/head.js'
import { suffixForLooseWord } from '../parser/step/loose-words.js'
import { parseStep, parseTemplate } from '../parser/step/parse-step.js'
import type { Step } from '../parser/step/syntax.js'
import { applyEdits, withoutOverlaps } from '../text/edits.js'
import { checkStep, type RuleProblem } from './check-step.js'
import type { StepContext } from './rule.js'

export type IsActive = (rule: RuleProblem['rule']['name']) => boolean

/** Each pass settles at least one rule for good, and five rules have fixes. */
const MAX_PASSES = 8

/** A step with every fix of the active rules made, or the same text where that isn't safe. */
export function fixStep(text: string, context: StepContext, isActive: IsActive): string {
  const fixed = applyAllFixes(parseStep, text, context, isActive)
  // English that happens to hold a suffix, such as "the logged-in user", must stay as it is.
  const isSumerish = context.free
    ? fixed.chains.some(({ suffixes }) => suffixes.length > 0)
    : headOf(fixed) !== undefined
  const hasLooseEnglish = fixed.chains.some(suffixForLooseWord)
  return isSumerish && !hasLooseEnglish ? fixed.text : text
}

/** An outline's step with its fixes made. The caller must check the result against each row. */
export function fixTemplate(text: string, context: StepContext, isActive: IsActive): string {
  const parse = (template: string): Step => parseTemplate(template, '<>')
  // The suffixes or the head may be in the cells, so the rules that look for them are left out.
  return applyAllFixes(parse, text, { ...context, free: true }, isActive).text
}

/** Fixes and parses the text again and again, since one fix can bring another problem to light. */
function applyAllFixes(
  parse: (text: string) => Step,
  text: string,
  context: StepContext,
  isActive: IsActive,
): Step {
  let step = parse(text)
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const problems = checkStep(step, context).filter(({ rule }) => isActive(rule.name))
    const edits = problems.flatMap((problem) => problem.edits ?? [])
    if (edits.length === 0) break
    // An edit that overlaps an earlier one waits for the next pass.
    step = parse(applyEdits(step.text, withoutOverlaps(edits)))
  }
  return step
}
