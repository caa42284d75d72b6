// Decides which steps move and which English definitions must stay, so that no step changes its meaning.
import { ANY_ROLE } from '../grammar/check-step.js'
import { StepCache } from '../grammar/step-cache.js'
import type { Binder, Matchable } from '../steps/binding/binder.js'
import { argumentsOf } from '../steps/binding/step-use.js'
import type { SourceDefinition } from '../steps/definitions/source-definition.js'
import { fillNumbers } from '../steps/patterns/numbered-values.js'
import { addTo } from '../text/lists.js'
import type { Target } from './phrasebook/targets.js'
import type { Reason } from './reasons.js'
import { isEnglishDefinition, type DryRun, type EnglishDefinition } from './survey/dry-run.js'
import type { Phrase, PhraseStep } from './survey/phrases.js'
import { binderFor } from './survey/run-definitions.js'
import type { StepRow, SuiteStep } from './survey/suite-steps.js'
import type { Survey } from './survey/survey.js'

export interface Move extends PhraseStep {
  readonly target: Target
  /** The step's new text. */
  readonly text: string
  /** What that comes to in each row. */
  readonly rows: readonly string[]
}

export interface MigrationPlan {
  readonly moves: readonly Move[]
  readonly staying: ReadonlyMap<SuiteStep, Reason>
  /** The English definitions that keep their pattern. */
  readonly kept: ReadonlySet<EnglishDefinition>
}

/** `left` has the reason for each phrase that has no target. */
export function planMigration(
  survey: Survey,
  targets: readonly Target[],
  left: ReadonlyMap<Phrase, Reason>,
): MigrationPlan {
  const { run, existing } = survey
  const staying = new Map(survey.stuck)
  for (const [{ steps }, reason] of left) for (const { step } of steps) staying.set(step, reason)
  const cache = new StepCache()
  let moves = targets.flatMap(movesOf).filter((move) => {
    // Only a parameter type of the project's own can bring a fault into a valid pattern.
    const isClean = move.rows.every((text) => cache.check(text, ANY_ROLE).length === 0)
    if (!isClean) staying.set(move.step, 'value')
    return isClean
  })
  const english = run.definitions.filter(isEnglishDefinition)
  const matchersOf = englishMatcher(run, english)
  // A step that stays keeps its definition, which may then match a step that was to move.
  // So the overlapping moves are dropped round by round, until a round finds none.
  for (;;) {
    const moving = new Set(moves.map(({ step }) => step))
    const unmoved = survey.features
      .flatMap(({ steps }) => steps)
      .filter((step) => !moving.has(step))
    const needed = new Set(unmoved.flatMap(({ rows }) => rows.flatMap(matchersOf)))
    const moved = new Set(moves.map(({ target }) => target.phrase.definition))
    const kept = english.filter((definition) => needed.has(definition) || !moved.has(definition))
    const added = new Set(moves.flatMap(({ target }) => (target.exists ? [] : target.definition)))
    const binder = binderFor(run, [...existing, ...added], kept)
    const overlapping = overlapsIn(binder, moves, unmoved, added)
    if (overlapping.size === 0) return { moves, staying, kept: new Set(kept) }
    for (const { step } of overlapping) staying.set(step, 'overlap')
    moves = moves.filter((move) => !overlapping.has(move))
  }
}

/** A move for each step of the target's phrase, with the step's values in the Sumerish wording. */
function movesOf(target: Target): Move[] {
  return target.phrase.steps.map(({ step, values }) => ({
    step,
    values,
    target,
    text: fillNumbers(target.sumerish, (number) => values[number - 1]?.text ?? ''),
    rows: step.rows.map((_, row) =>
      fillNumbers(target.sumerish, (number) => values[number - 1]?.rows[row] ?? ''),
    ),
  }))
}

/**
 * Makes a function that finds the English definitions that match a row. The dry run has the answer
 * for the rows that it ran. Any other row is tried against the patterns here.
 */
function englishMatcher(
  run: DryRun,
  english: readonly EnglishDefinition[],
): (row: StepRow) => EnglishDefinition[] {
  let binder: Binder | undefined
  const bySource = new Map<EnglishDefinition['source'], EnglishDefinition[]>()
  for (const definition of english) addTo(bySource, definition.source, definition)
  return ({ text, run: step }) => {
    if (step)
      return step.definitions.map((index) => run.definitions[index]).filter(isEnglishDefinition)
    binder ??= binderFor(run, [], english)
    return binder
      .matching(text)
      .flatMap(({ definitions }) => definitions)
      .flatMap(({ source }) => bySource.get(source) ?? [])
  }
}

/** The moves whose step a second definition would match, or whose definition would take another's step. */
function overlapsIn(
  binder: Binder,
  moves: readonly Move[],
  unmoved: readonly SuiteStep[],
  added: ReadonlySet<SourceDefinition>,
): Set<Move> {
  const known = new Map<string, Matchable[]>()
  const matching = (text: string): Matchable[] => {
    const found = known.get(text) ?? binder.matching(text)
    known.set(text, found)
    return found
  }
  const isAdded = (definition: SourceDefinition): boolean => added.has(definition)
  // The new definitions that would take a step which is to stay as it is.
  const intruders = new Set(
    unmoved.flatMap(({ rows, role, node }) =>
      rows.flatMap(({ text }) => {
        const matchesAdded = matching(text).some(({ definitions }) => definitions.some(isAdded))
        if (!matchesAdded) return []
        return binder.bind({ text, role, arguments: argumentsOf(node) }).definitions.filter(isAdded)
      }),
    ),
  )
  const reachesOnly = (text: string, { definition }: Target): boolean => {
    const [first, second] = matching(text)
    const isSoleMatch = second === undefined
    return isSoleMatch && first?.definitions.includes(definition) === true
  }
  return new Set(
    moves.filter(
      ({ rows, target }) =>
        intruders.has(target.definition) || !rows.every((text) => reachesOnly(text, target)),
    ),
  )
}
