// What a migration tells its user at the end: what moved, what stayed and why, and what to do next.
import { printPlace } from '../steps/definitions/source-definition.js'
import { shorten } from '../text/excerpt.js'
import { addTo } from '../text/lists.js'
import { countOf, withCommas } from '../text/plurals.js'
import type { MigrationPlan } from './plan.js'
import { REASONS, type Reason } from './reasons.js'
import { isEnglishDefinition, type EnglishDefinition } from './survey/dry-run.js'
import { sumerishDefinitionsOf } from './survey/run-definitions.js'
import type { Survey } from './survey/survey.js'

const MAX_LISTED = 10

/** As in "90 of 92 English steps, and 40 definitions". */
export function countOfMoves({ moves, staying }: MigrationPlan): string {
  const definitions = new Set(moves.map(({ target }) => target.phrase.definition))
  return `${withCommas(moves.length)} of ${countOf(moves.length + staying.size, 'English step')} and ${countOf(definitions.size, 'definition')}`
}

/** Each reason with the steps and definitions that it keeps in English. */
export function whatStays(
  { run, features }: Survey,
  { moves, staying, kept }: MigrationPlan,
  after?: Survey,
): string[] {
  // The rewriting has moved the definitions' lines, so their new places are found by file and pattern.
  const keyOf = ({ path, source }: EnglishDefinition): string => `${path} ${String(source)}`
  const rewrittenByKey = new Map(
    after?.run.definitions
      .filter(isEnglishDefinition)
      .map((definition) => [keyOf(definition), definition]),
  )
  const byReason = new Map<Reason, string[]>()
  const steps = features.flatMap((feature) => feature.steps)
  for (const step of steps) {
    const reason = staying.get(step)
    if (reason) addTo(byReason, reason, `${printPlace(step)}  ${shorten(step.node.text)}`)
  }
  const groups = [...byReason].map(([reason, items]) =>
    listed(`${countOf(items.length, 'step')}, where ${REASONS[reason]}`, items),
  )

  const indexes = new Set(
    run.scenarios.flatMap((scenario) => scenario.steps.flatMap((step) => step.definitions)),
  )
  const used = new Set([...indexes].map((index) => run.definitions[index]))
  const usedByStayingSteps = new Set(
    [...staying.keys()].flatMap(({ rows }) =>
      rows.flatMap((row) => row.run?.definitions.map((index) => run.definitions[index]) ?? []),
    ),
  )
  const moved = new Set(moves.map(({ target }) => target.phrase.definition))
  const listDefinitions = (all: readonly EnglishDefinition[], why: string): string[] => {
    const items = all.map((definition) => {
      const current = rewrittenByKey.get(keyOf(definition)) ?? definition
      return `${printPlace(current)}  ${shorten(String(definition.source))}`
    })
    return listed(`${countOf(all.length, 'definition')}, where ${why}`, items)
  }
  const unused = [...kept].filter((definition) => !used.has(definition))
  const keptForOtherRuns = [...kept].filter(
    (definition) => moved.has(definition) && !usedByStayingSteps.has(definition),
  )
  const lines = [
    ...groups,
    listDefinitions(unused, 'no step of this run uses the pattern'),
    listDefinitions(keptForOtherRuns, 'steps outside this run use the English pattern too'),
  ].flat()
  return lines.length > 0 ? ['', 'What stays in English:', ...lines.map((line) => `  ${line}`)] : []
}

/** The plain checks that have a negative twin, each with the twin's place. */
export function twinsThatCouldGo({ run, features }: Survey): string[] {
  // With a data table, a negated step always needs a check of its own.
  const withTables = new Set(
    features.flatMap(({ steps }) =>
      steps.flatMap(({ node, rows }) => (node.dataTable ? (rows[0]?.run?.definitions ?? []) : [])),
    ),
  )
  const items = run.definitions.flatMap((definition, index) => {
    if (isEnglishDefinition(definition) || withTables.has(index)) return []
    const checks = sumerishDefinitionsOf(definition.members).filter(({ side }) => side === 'check')
    const twin = checks.find(({ pattern }) => pattern.form.negated)
    const check = checks.find(
      ({ plain, pattern: { form } }) =>
        plain && !form.negated && form.tense === twin?.pattern.form.tense,
    )
    if (!twin || !check) return []
    const isInSameFile = twin.place.path === check.place.path
    const twinPlace = isInSameFile ? `line ${twin.place.line}` : printPlace(twin.place)
    return `${printPlace(check.place)}  ${shorten(check.pattern.text)}  (its twin: ${twinPlace})`
  })
  return listed('Once one of these plain checks returns a verdict, its negative twin can go', items)
}

/** The lines of a heading with its first items indented below. Without items, there are no lines. */
export function listed(heading: string, items: readonly string[]): string[] {
  if (items.length === 0) return []
  const more =
    items.length > MAX_LISTED ? [`and ${withCommas(items.length - MAX_LISTED)} more`] : []
  return [`${heading}:`, ...[...items.slice(0, MAX_LISTED), ...more].map((item) => `  ${item}`)]
}
