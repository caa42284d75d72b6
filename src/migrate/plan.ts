// Decides which steps move and which English definitions must stay, so that no step changes its meaning.
import { ANY_ROLE } from '../grammar/check-step.js'
import { StepCache } from '../grammar/step-cache.js'
import type { Binder, Matchable } from '../steps/binding/binder.js'
import { argumentsOf } from '../steps/binding/step-use.js'
import type { SourceDefinition } from '../steps/definitions/source-definition.js'
import { fillNumbers } from '../steps/patterns/numbered-values.js'
import { addTo } from '../text/lists.js'
import type { Target } from './phrasebook/build-target.js'
import type { Reason } from './reasons.js'
import {
  definitionsMatching,
  isEnglishDefinition,
  type DryRun,
  type EnglishDefinition,
} from './survey/dry-run.js'
import type { Phrase, PhraseStep } from './survey/phrases.js'
import { binderFor } from './survey/run-definitions.js'
import type { StepRow, SuiteStep } from './survey/suite-steps.js'
import type { Survey } from './survey/survey.js'

/** A step that moves from English to Sumerish. */
export interface Move extends PhraseStep {
  readonly target: Target
  /** The step's new text. */
  readonly text: string
  /** The new text as each Examples row fills it in. */
  readonly rows: readonly string[]
}

export interface MigrationPlan {
  readonly moves: readonly Move[]
  readonly staying: ReadonlyMap<SuiteStep, Reason>
  /** The English definitions that keep their pattern. */
  readonly kept: ReadonlySet<EnglishDefinition>
}

/**
 * Decides which steps move. Each step of a target's phrase does, unless its new text would be faulty
 * or two definitions would then match one step. `untranslated` says why each other phrase stays.
 */
export function planMigration(
  survey: Survey,
  targets: readonly Target[],
  untranslated: ReadonlyMap<Phrase, Reason>,
): MigrationPlan {
  const { run, existing, features } = survey
  const staying = new Map(survey.stuck)
  for (const [phrase, reason] of untranslated) {
    for (const { step } of phrase.steps) staying.set(step, reason)
  }

  const cache = new StepCache()
  let moves: Move[] = []
  for (const move of targets.flatMap(movesOf)) {
    // The pattern is valid, but a value of the project's own parameter type can still break the step.
    const isValid = move.rows.every((text) => cache.check(text, ANY_ROLE).length === 0)
    if (isValid) moves.push(move)
    else staying.set(move.step, 'value')
  }

  const allSteps = features.flatMap(({ steps }) => steps)
  const english = run.definitions.filter(isEnglishDefinition)
  const englishMatchesOf = makeEnglishMatcher(run, english)
  // A step that stays keeps its definition, which may then match a step that was to move.
  // So the overlapping moves are dropped round by round, until a round finds none.
  for (;;) {
    const movingSteps = new Set(moves.map(({ step }) => step))
    const unmovedSteps = allSteps.filter((step) => !movingSteps.has(step))
    const stillNeeded = new Set(unmovedSteps.flatMap(({ rows }) => rows.flatMap(englishMatchesOf)))
    const rewritten = new Set(moves.map(({ target }) => target.phrase.definition))
    const kept = english.filter(
      (definition) => stillNeeded.has(definition) || !rewritten.has(definition),
    )
    const added = new Set(moves.flatMap(({ target }) => (target.exists ? [] : target.definition)))
    const binder = binderFor(run, [...existing, ...added], kept)
    const overlapping = findOverlappingMoves(binder, moves, unmovedSteps, added)
    if (overlapping.size === 0) return { moves, staying, kept: new Set(kept) }
    for (const { step } of overlapping) staying.set(step, 'overlap')
    moves = moves.filter((move) => !overlapping.has(move))
  }
}

/** A move for each step of the target's phrase, with the step's values in the Sumerish wording. */
function movesOf(target: Target): Move[] {
  // `{1}` in the wording stands for the first of these texts, and so on.
  const wordingWith = (texts: readonly (string | undefined)[]): string =>
    fillNumbers(target.sumerish, (number) => texts[number - 1] ?? '')
  return target.phrase.steps.map(({ step, values }) => ({
    step,
    values,
    target,
    text: wordingWith(values.map(({ text }) => text)),
    rows: step.rows.map((_, rowIndex) => wordingWith(values.map(({ rows }) => rows[rowIndex]))),
  }))
}

/**
 * Makes a function that finds the English definitions that match a row. The dry run has the answer
 * for the rows that it ran. Any other row is tried against the patterns here.
 */
function makeEnglishMatcher(
  run: DryRun,
  english: readonly EnglishDefinition[],
): (row: StepRow) => EnglishDefinition[] {
  let binder: Binder | undefined
  const bySource = new Map<EnglishDefinition['source'], EnglishDefinition[]>()
  for (const definition of english) addTo(bySource, definition.source, definition)
  return ({ text, runStep }) => {
    if (runStep) return definitionsMatching(runStep, run).filter(isEnglishDefinition)
    binder ??= binderFor(run, [], english)
    // The binder has copies of the definitions, so their patterns lead back to the dry run's.
    const copies = binder.matching(text).flatMap(({ definitions }) => definitions)
    return copies.flatMap(({ source }) => bySource.get(source) ?? [])
  }
}

/**
 * The moves that can't be made: a second definition would match the moved step, or the move's new
 * definition would take over an unmoved step. `binder` has the definitions as they would then be.
 */
function findOverlappingMoves(
  binder: Binder,
  moves: readonly Move[],
  unmovedSteps: readonly SuiteStep[],
  added: ReadonlySet<SourceDefinition>,
): Set<Move> {
  const matchesByText = new Map<string, Matchable[]>()
  const matchesOf = (text: string): Matchable[] => {
    const matches = matchesByText.get(text) ?? binder.matching(text)
    matchesByText.set(text, matches)
    return matches
  }
  const isAdded = (definition: SourceDefinition): boolean => added.has(definition)

  // The new definitions that would take a step which is to stay as it is.
  const intruders = new Set<SourceDefinition>()
  for (const { rows, role, node } of unmovedSteps) {
    for (const { text } of rows) {
      const matchesAdded = matchesOf(text).some(({ definitions }) => definitions.some(isAdded))
      if (!matchesAdded) continue
      const { definitions } = binder.bind({ text, role, arguments: argumentsOf(node) })
      for (const definition of definitions.filter(isAdded)) intruders.add(definition)
    }
  }

  const reachesOnly = (text: string, { definition }: Target): boolean => {
    const [match, ...otherMatches] = matchesOf(text)
    return otherMatches.length === 0 && match?.definitions.includes(definition) === true
  }
  const overlaps = ({ rows, target }: Move): boolean =>
    intruders.has(target.definition) || !rows.every((text) => reachesOnly(text, target))
  return new Set(moves.filter(overlaps))
}
