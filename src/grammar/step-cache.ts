import { parseStep } from '../parser/step/parse-step.js'
import { checkStep, type RuleProblem } from './check-step.js'
import type { StepContext } from './rule.js'

const MAX_REMEMBERED = 100_000
const NONE: readonly RuleProblem[] = []

/** Without a header, an escape or any other kind of quote, each two `"` enclose one value. */
const HAS_OTHER_QUOTING = /['\\[‘“”„]/
const QUOTED = /"[^"]*"/g
const DIGITS = /\d+/g

/**
 * A key that two steps share only if they differ in nothing but their values: `Item-"fig"-3` gives
 * `Item-""-0`.
 */
export function withoutValues(text: string): string {
  // Where it is unsure what the values are, the text is kept whole. The `[` keeps it apart from
  // every text whose values were blanked.
  if (HAS_OTHER_QUOTING.test(text)) return `[${text}`
  return text.replace(QUOTED, '""').replace(DIGITS, '0')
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

  /**
   * The problems in a step's text. Clean steps are remembered without their values, and faulty ones
   * whole.
   */
  check(text: string, context: StepContext): readonly RuleProblem[] {
    const { cleanWordings, faulty } = this.memoryFor(context)
    const wording = withoutValues(text)
    if (cleanWordings.has(wording)) return NONE
    const problems = faulty.get(text) ?? checkStep(parseStep(text), context)
    if (problems.length === 0) cleanWordings.add(wording)
    else faulty.set(text, problems)
    return problems
  }

  /** What is remembered of the steps that were checked in this context. */
  private memoryFor(context: StepContext): Memory {
    const key = keyOfContext(context)
    let memory = this.byContext.get(key)
    // A full memory starts afresh, since an editor keeps one cache for as long as it runs.
    if (!memory || memory.cleanWordings.size + memory.faulty.size > MAX_REMEMBERED) {
      memory = { cleanWordings: new Set(), faulty: new Map() }
      this.byContext.set(key, memory)
    }
    return memory
  }
}

/** A key that two contexts share if the rules say the same of any step in both. */
function keyOfContext({ role, needsHeader, free }: StepContext): string | undefined {
  if (free) return 'free'
  return needsHeader ? `${role ?? ''} first` : role
}
