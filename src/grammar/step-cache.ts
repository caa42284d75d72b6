import { parseStep } from '../parser/step/parse-step.js'
import { checkStep, type RuleProblem } from './check-step.js'
import type { StepContext } from './rule.js'

const MAX_REMEMBERED = 100_000
const NONE: readonly RuleProblem[] = []

/** Without a header, an escape or any other kind of quote, each two `"` enclose one value. */
const HAS_OTHER_QUOTING = /['\\[‘“”„]/
const QUOTED = /"[^"]*"/g
const DIGITS = /\d+/g

/** Equal only for texts that differ in nothing but their values. */
export function withoutValues(text: string): string {
  // Such a text is kept whole. The `[` keeps it apart from every text whose values were blanked.
  return HAS_OTHER_QUOTING.test(text) ? `[${text}` : text.replace(QUOTED, '""').replace(DIGITS, '0')
}

interface Memory {
  readonly cleanWordings: Set<string>
  readonly faulty: Map<string, readonly RuleProblem[]>
}

/**
 * `checkStep` with a memory. Suites repeat most of their steps, often with other values, and no
 * rule looks into a value. So a clean step vouches for all that differ from it only there.
 */
export class StepCache {
  private readonly byContext = new Map<string | undefined, Memory>()

  check(text: string, context: StepContext): readonly RuleProblem[] {
    const { cleanWordings, faulty } = this.memoryFor(context)
    const wording = withoutValues(text)
    if (cleanWordings.has(wording)) return NONE
    const problems = faulty.get(text) ?? checkStep(parseStep(text), context)
    if (problems.length === 0) cleanWordings.add(wording)
    else faulty.set(text, problems)
    return problems
  }

  private memoryFor(context: StepContext): Memory {
    const key = keyOfContext(context)
    let memory = this.byContext.get(key)
    // An editor keeps one cache for as long as it runs.
    if (!memory || memory.cleanWordings.size + memory.faulty.size > MAX_REMEMBERED) {
      memory = { cleanWordings: new Set(), faulty: new Map() }
      this.byContext.set(key, memory)
    }
    return memory
  }
}

/** Equal for two contexts in which the rules say the same of any step. */
function keyOfContext({ role, needsHeader, free }: StepContext): string | undefined {
  if (free) return 'free'
  return needsHeader ? `${role ?? ''} first` : role
}
