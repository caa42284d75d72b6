// What a migration tells its user at the end: what moved, what stayed and why, and what to do next.
import { printPlace, type SumerishDefinition } from '../steps/definitions/source-definition.js'
import { shorten } from '../text/excerpt.js'
import { addTo } from '../text/lists.js'
import { countOf, withCommas } from '../text/plurals.js'
import type { Entry } from './phrasebook/phrasebook.js'
import type { MigrationPlan } from './plan.js'
import { REASONS, type Reason } from './reasons.js'
import {
  definitionsMatching,
  isEnglishDefinition,
  type EnglishDefinition,
  type RunDefinition,
  type RunStep,
} from './survey/dry-run.js'
import { sumerishDefinitionsOf } from './survey/run-definitions.js'
import type { Survey } from './survey/survey.js'

const MAX_LISTED = 10

/** How much moves, as in "90 of 92 English steps and 40 definitions". */
export function countOfMoves({ moves, staying }: MigrationPlan): string {
  const definitions = new Set(moves.map(({ target }) => target.phrase.definition))
  const englishSteps = countOf(moves.length + staying.size, 'English step')
  return `${withCommas(moves.length)} of ${englishSteps} and ${countOf(definitions.size, 'definition')}`
}

/** The lines that list the drafts that have a doubt, the most used first. */
export function doubtedEntries(entries: readonly Entry[]): string[] {
  const doubted = entries
    .filter(({ doubt }) => doubt !== undefined)
    .sort((a, b) => (b.uses ?? 0) - (a.uses ?? 0))
  if (doubted.length === 0) return []
  const lines = doubted
    .slice(0, MAX_LISTED)
    .flatMap(({ english, sumerish, doubt = '', uses = 0 }) => [
      `  ${shorten(english)}  (${countOf(uses, 'step')})`,
      ...(sumerish === null ? [] : [`    ${shorten(sumerish)}`]),
      `    ${doubt}`,
    ])
  const more = doubted.length - MAX_LISTED
  if (more > 0) lines.push(`  and ${withCommas(more)} more`)
  return ['', 'Doubted drafts, the most used first:', ...lines]
}

/**
 * The lines that list the steps and definitions that stay in English, grouped by the reason.
 * `after` is the suite once it has been rewritten, if it has.
 */
export function whatStays(before: Survey, plan: MigrationPlan, after?: Survey): string[] {
  const lines = [...listStayingSteps(before, plan), ...listKeptDefinitions(before, plan, after)]
  if (lines.length === 0) return []
  return ['', 'What stays in English:', ...lines.map((line) => `  ${line}`)]
}

/** The lines that list the steps that stay in English, under a heading for each reason. */
function listStayingSteps({ features }: Survey, { staying }: MigrationPlan): string[] {
  const byReason = new Map<Reason, string[]>()
  for (const step of features.flatMap(({ steps }) => steps)) {
    const reason = staying.get(step)
    if (reason) addTo(byReason, reason, `${printPlace(step)}  ${shorten(step.node.text)}`)
  }
  return [...byReason].flatMap(([reason, items]) => {
    const heading = `${countOf(items.length, 'step')}, where ${REASONS[reason]}`
    return listed(heading, items)
  })
}

/**
 * The lines that list the English definitions that are kept although no staying step of this run
 * needs them.
 */
function listKeptDefinitions(
  { run }: Survey,
  { moves, staying, kept }: MigrationPlan,
  after: Survey | undefined,
): string[] {
  const definitionsUsedBy = (
    steps: readonly (RunStep | undefined)[],
  ): Set<RunDefinition | undefined> =>
    new Set(steps.flatMap((step) => (step ? definitionsMatching(step, run) : [])))
  const used = definitionsUsedBy(run.scenarios.flatMap(({ steps }) => steps))
  const stayingRows = [...staying.keys()].flatMap(({ rows }) => rows)
  const usedByStayingSteps = definitionsUsedBy(stayingRows.map(({ runStep }) => runStep))
  const moved = new Set(moves.map(({ target }) => target.phrase.definition))
  const unused = [...kept].filter((definition) => !used.has(definition))
  const keptForOtherRuns = [...kept].filter(
    (definition) => moved.has(definition) && !usedByStayingSteps.has(definition),
  )

  // The rewriting has moved the definitions' lines, so their new places are found by file and pattern.
  const keyOf = ({ path, source }: EnglishDefinition): string => `${path} ${String(source)}`
  const rewritten = after?.run.definitions.filter(isEnglishDefinition) ?? []
  const rewrittenByKey = new Map(rewritten.map((definition) => [keyOf(definition), definition]))
  const listDefinitions = (definitions: readonly EnglishDefinition[], why: string): string[] => {
    const items = definitions.map((definition) => {
      const current = rewrittenByKey.get(keyOf(definition)) ?? definition
      return `${printPlace(current)}  ${shorten(String(definition.source))}`
    })
    return listed(`${countOf(definitions.length, 'definition')}, where ${why}`, items)
  }
  return [
    ...listDefinitions(unused, 'no step of this run uses the pattern'),
    ...listDefinitions(keptForOtherRuns, 'steps outside this run use the English pattern too'),
  ]
}

/**
 * The lines that list each plain check that has a twin with `-no`. A plain check fails by throwing,
 * so it can't be inverted. Once it returns a verdict it can, and the twin is no longer needed.
 */
export function twinsThatCouldGo({ run, features }: Survey): string[] {
  // With a data table, a negated step always needs a check of its own.
  const stepsWithTables = features
    .flatMap(({ steps }) => steps)
    .filter(({ node }) => node.dataTable)
  const indexesWithTables = new Set(
    stepsWithTables.flatMap(({ rows }) => rows[0]?.runStep?.definitions ?? []),
  )
  const items = run.definitions.flatMap((definition, index) => {
    if (isEnglishDefinition(definition) || indexesWithTables.has(index)) return []
    return describeTwins(sumerishDefinitionsOf(definition.members)) ?? []
  })
  if (items.length === 0) return []
  return [
    '',
    ...listed('Once one of these plain checks returns a verdict, its negative twin can go', items),
  ]
}

/** A line that names a family's plain check and the place of its negative twin, if it has both. */
function describeTwins(members: readonly SumerishDefinition[]): string | undefined {
  const checks = members.filter(({ side }) => side === 'check')
  const twin = checks.find(({ pattern }) => pattern.form.negated)
  if (!twin) return undefined
  const { tense } = twin.pattern.form
  const check = checks.find(
    ({ plain, pattern: { form } }) => plain && !form.negated && form.tense === tense,
  )
  if (!check) return undefined
  const isInSameFile = twin.place.path === check.place.path
  const twinPlace = isInSameFile ? `line ${twin.place.line}` : printPlace(twin.place)
  return `${printPlace(check.place)}  ${shorten(check.pattern.text)}  (its twin: ${twinPlace})`
}

/** The lines of a heading with its first items indented below. Without items, there are no lines. */
export function listed(heading: string, items: readonly string[]): string[] {
  if (items.length === 0) return []
  const shown = items.slice(0, MAX_LISTED)
  if (items.length > MAX_LISTED) shown.push(`and ${withCommas(items.length - MAX_LISTED)} more`)
  return [`${heading}:`, ...shown.map((item) => `  ${item}`)]
}
