// Finds which scenarios and headings of today are those of before, wherever they have gone.
import { addTo, groupBy } from '../../text/lists.js'
import { looseKeyOf } from './said-step.js'
import type { Heading, Scenario } from './scenarios.js'

/** The least share of their steps that two scenarios have in common, to be taken for one. */
const ALIKE = { inOneFileOrOfOneName: 0.5, elsewhere: 0.75 }

/** Each scenario of today that there was before, with that old one. */
export function pairScenarios(
  before: readonly Scenario[],
  after: readonly Scenario[],
): Map<Scenario, Scenario> {
  const pairs = new Map<Scenario, Scenario>()
  const left = new Set(before)
  const pair = (current: Scenario, old: Scenario): void => {
    pairs.set(current, old)
    left.delete(old)
  }
  for (const keyOf of KEYS) {
    const candidates = groupBy(left, keyOf)
    for (const current of after.filter((scenario) => !pairs.has(scenario))) {
      const old = candidates.get(keyOf(current))?.shift()
      if (old) pair(current, old)
    }
  }
  const unpaired = after.filter((scenario) => !pairs.has(scenario))
  for (const { current, old } of likelyPairs([...left], unpaired)) {
    if (left.has(old) && !pairs.has(current)) pair(current, old)
  }
  return pairs
}

const nameOf = ({ section }: Scenario): string => section.name
const runsOf = ({ runs, steps }: Scenario): string =>
  JSON.stringify(runs.length > 0 ? runs.map(({ key }) => key) : steps.map(looseKeyOf))
const inheritanceOf = ({ headings }: Scenario): string =>
  JSON.stringify([
    headings.flatMap(({ section }) => section.tags).sort(),
    headings.flatMap(({ steps }) => steps.map(looseKeyOf)),
  ])

/** What two scenarios must have in common to be one, from the surest down. */
const KEYS: readonly ((scenario: Scenario) => string)[] = [
  (scenario) =>
    [scenario.path, nameOf(scenario), runsOf(scenario), inheritanceOf(scenario)].join('\n'),
  (scenario) => [scenario.path, nameOf(scenario), runsOf(scenario)].join('\n'),
  (scenario) => [nameOf(scenario), runsOf(scenario), inheritanceOf(scenario)].join('\n'),
  (scenario) => [runsOf(scenario), inheritanceOf(scenario)].join('\n'),
  (scenario) => [nameOf(scenario), runsOf(scenario)].join('\n'),
  (scenario) => [scenario.path, runsOf(scenario)].join('\n'),
]

/** The pairs that may be one edited scenario, the likeliest first. */
function likelyPairs(
  before: readonly Scenario[],
  after: readonly Scenario[],
): { current: Scenario; old: Scenario; score: number }[] {
  const stepKeys = new Map(
    [...before, ...after].map((scenario) => [scenario, stepKeysOf(scenario)]),
  )
  const cluesOf = (scenario: Scenario): string[] => [
    nameOf(scenario),
    ...(stepKeys.get(scenario) ?? []).flat(),
  ]
  const byClue = new Map<string, Scenario[]>()
  for (const old of before) for (const clue of cluesOf(old)) addTo(byClue, clue, old)
  const byName = groupBy([...before, ...after], nameOf)

  const pairs = after.flatMap((current) => {
    const candidates = new Set(cluesOf(current).flatMap((clue) => byClue.get(clue) ?? []))
    return [...candidates].flatMap((old) => {
      const shares = stepKeys
        .get(current)
        ?.map((keys, index) => shareOf(keys, stepKeys.get(old)?.[index] ?? []))
      const share = Math.max(...(shares ?? []))
      const hasSameName = nameOf(old) === nameOf(current) && nameOf(old) !== ''
      const hasSameFeature =
        old.path === current.path || featureNameOf(old) === featureNameOf(current)
      const isKnownByName = hasSameName && (hasSameFeature || byName.get(nameOf(old))?.length === 2)
      const least = hasSameName || hasSameFeature ? ALIKE.inOneFileOrOfOneName : ALIKE.elsewhere
      if (share < least && !isKnownByName) return []
      return {
        current,
        old,
        score: share + Number(hasSameName) + Number(old.path === current.path) / 2,
      }
    })
  })
  return pairs.sort((a, b) => b.score - a.score)
}

/** A scenario's steps as they are written, and as its first row fills them in. */
function stepKeysOf({ steps, runs }: Scenario): string[][] {
  return [steps, runs[0]?.steps ?? []].map((some) => some.map(looseKeyOf))
}

function shareOf(keys: readonly string[], others: readonly string[]): number {
  const shared = keys.filter((key) => others.includes(key)).length
  return Math.min(1, (2 * shared) / Math.max(1, keys.length + others.length))
}

function featureNameOf({ headings: [feature] }: Scenario): string | undefined {
  return feature?.section.name
}

/** Each Feature and Rule of today that there was before: by its place, or else by its scenarios. */
export function pairHeadings(
  before: readonly Heading[],
  after: readonly Heading[],
  scenarioPairs: ReadonlyMap<Scenario, Scenario>,
): Map<Heading, Heading> {
  const pairs = new Map<Heading, Heading>()
  const left = new Set(before)
  const pair = (current: Heading, old: Heading | undefined): void => {
    if (!old || pairs.has(current) || !left.has(old)) return
    pairs.set(current, old)
    left.delete(old)
  }
  const placeOf = ({ path, section }: Heading): string =>
    section.type === 'rule' ? `${path}\n${section.name}` : path
  const byPlace = groupBy(before, placeOf)
  for (const current of after) pair(current, byPlace.get(placeOf(current))?.shift())

  // The file or the Rule has another name, so its scenarios show the way.
  const votes = [...scenarioPairs].flatMap(([current, old]) =>
    current.headings.map((heading, depth) => ({ heading, old: old.headings[depth] })),
  )
  for (const [current, own] of groupBy(votes, ({ heading }) => heading)) {
    const mostFirst = [...groupBy(own, ({ old }) => old)].sort(
      ([, a], [, b]) => b.length - a.length,
    )
    for (const [old] of mostFirst) pair(current, old)
  }
  return pairs
}
