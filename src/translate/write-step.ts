// Writes the step of a wording's family that says what an English step says.
import { countNegations } from '../english/words/negation.js'
import { ANY_ROLE, makesInvalid } from '../grammar/check-step.js'
import { StepCache } from '../grammar/step-cache.js'
import type { Role } from '../parser/step/head.js'
import { parseHeader } from '../parser/step/header.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { fillShape } from '../steps/patterns/pattern.js'
import { BUILT_IN_TYPES } from '../steps/patterns/signature.js'
import { rowsOf, type EnglishStep } from './english-step.js'
import { windowFor } from './wait.js'
import { fillSlots } from './wording.js'
import type { Match } from './wordings.js'

export interface WrittenStep {
  readonly sumerish: string
  readonly doubts: readonly string[]
  /** What would run for it, of the definitions that there are. */
  readonly runs: 'doer' | 'check' | 'nothing'
}

const checks = new StepCache()

type PlacedStep = EnglishStep & { readonly role: Role }

/**
 * The step for a match, in a tense that a definition serves if there is any. Undefined if no step
 * of the family can stand there.
 */
export function writeStep(
  match: Match,
  step: PlacedStep,
  definitions: SuiteDefinitions | undefined,
): WrittenStep | undefined {
  const values = fillSlots(match.wording, match.statement.phrase.values)
  if (!values) return undefined
  let firstValid: WrittenStep | undefined
  for (const tense of tensesFor(match, step.role)) {
    const written = writeInTense(match, values, tense, step, definitions)
    firstValid ??= written
    // Without a definition, no other tense would be served either.
    if (written && (written.runs !== 'nothing' || !definitions?.loadable.length)) return written
  }
  return firstValid
}

/** Undefined if the step would be invalid, or of another family, for any row of its Examples. */
function writeInTense(
  match: Match,
  values: readonly string[],
  tense: string,
  step: PlacedStep,
  definitions: SuiteDefinitions | undefined,
): WrittenStep | undefined {
  const { sumerish, doubts } = print(match, values, tense)
  const rows = rowsOf(sumerish, step)
  if (!rows.every((row) => isOfFamily(row, match, definitions))) return undefined
  const problems = rows.flatMap((row) => checks.check(row, { ...ANY_ROLE, role: step.role }))
  if (problems.some(makesInvalid)) return undefined

  const advice = problems[0]?.message ?? []
  const runs = whatRuns(rows[0] ?? '', step, definitions)
  const colon = step.text.endsWith(':') ? ':' : ''
  return { sumerish: sumerish + colon, doubts: doubts.concat(advice), runs }
}

/** The tenses that the step could have, the closest to its English first. */
function tensesFor({ wording, statement }: Match, role: Role): string[] {
  const { tense } = wording.pattern.form
  if (statement.wait) return ['will']
  // An action has no tense. Where a doer waits, that is how it acts, and no matter of wording.
  if (tense === '' || (tense === 'will' && role !== 'Then')) return [tense]
  const immediate = statement.clause.isPast ? ['ed', 'is'] : ['is', 'ed']
  return tense === 'will' ? [...immediate, tense] : [...new Set([tense, ...immediate])]
}

function print(
  { wording, statement }: Match,
  values: readonly string[],
  tense: string,
): { sumerish: string; doubts: string[] } {
  const { pattern } = wording
  const isInverted = statement.isNegated !== wording.statement.isNegated
  const negated = pattern.form.negated !== isInverted
  const saysNo = statement.isNegated || (negated && countNegations(statement.phrase.words) > 0)
  const window = statement.wait && windowFor(statement.wait, { saysNo, hasNo: negated })

  const parts = [parseHeader(pattern.text)?.scope, window?.text].filter(Boolean)
  const header = parts.length > 0 ? `[${parts.join('/')}]: ` : ''
  const doubts = [...(wording.doubts ?? [])]
  if (window?.doubt !== undefined) doubts.push(window.doubt)
  if (tense === 'will' && !statement.wait && wording.definition?.side === 'check')
    doubts.push(
      "It waits, since its definition does. Its English doesn't. To check at once, write -is, and define that.",
    )
  return { sumerish: header + fillShape(pattern.shape, { negated, tense }, values), doubts }
}

/** Whether the values in a row are of the types that the wording's pattern asks for. */
function isOfFamily(
  row: string,
  { wording, statement }: Match,
  definitions: SuiteDefinitions | undefined,
): boolean {
  const { pattern, slots, definition } = wording
  if (definition && definitions) return definitions.binder.matcherOf(pattern)(row)
  const wantsNumber = (index: number): boolean =>
    BUILT_IN_TYPES.get(pattern.parameters[index] ?? '') === 'number'
  return statement.phrase.values.every(
    ({ isNumber }, index) => isNumber || !slots[index]?.parameters.some(wantsNumber),
  )
}

function whatRuns(
  text: string,
  { role, arguments: stepArguments }: PlacedStep,
  definitions: SuiteDefinitions | undefined,
): WrittenStep['runs'] {
  const [first] = definitions?.serving({ text, role, arguments: stepArguments }) ?? []
  return first && 'side' in first ? first.side : 'nothing'
}
