// Steps are grouped by a key, so no two are ever compared and the time grows with the suite alone.
import { singular } from '../../english/words/inflect.js'
import { isEnglish } from '../../english/words/word.js'
import { editDistance } from '../../text/did-you-mean.js'
import { addTo } from '../../text/lists.js'
import type { Duplicate } from '../model.js'
import { isWord, keyOf, type StepWording } from './wording.js'

type Chains = StepWording['chains']

/** In shorter words, one letter is mostly another word. Longer ones are not words. */
const SPELLED = /^[\p{L}\p{M}]{4,30}$/u

/** The groups of wordings that differ only by spelling, a plural or the order of their chains. */
export function duplicatesIn(wordings: readonly StepWording[]): Duplicate[] {
  const counts = new Map<string, number>()
  for (const { words, steps } of wordings) {
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + steps.length)
  }
  const singulars = new Map(
    [...counts.keys()].map((word) => [word, word.length > 2 ? singular(word) : word]),
  )
  const spellings = usualSpellings(counts, singulars)
  const replace = (chains: Chains, words: ReadonlyMap<string, string>): Chains =>
    chains.map((chain) =>
      chain.map((token) => (isWord(token) ? words.get(token) : undefined) ?? token),
    )
  // For each way in which two wordings can differ, a function that wipes out the difference.
  const blur: Record<Duplicate['differBy'][number], (chains: Chains) => Chains> = {
    spelling: (chains) => replace(chains, spellings),
    'a plural': (chains) =>
      replace(chains, singulars).map((chain) => chain.filter((token) => token !== '-en')),
    'chain order': (chains) =>
      chains
        .map((chain) => chain.join(' '))
        .sort()
        .map((chain) => [chain]),
  }
  const ways = Object.keys(blur) as Duplicate['differBy']
  const keyWith = (some: Duplicate['differBy'], { chains }: StepWording): string =>
    keyOf(some.reduce((blurred, way) => blur[way](blurred), chains))

  const groups = new Map<string, StepWording[]>()
  for (const wording of wordings) {
    addTo(groups, keyWith(ways, wording), wording)
  }
  // A way counts where the steps would not all meet without it.
  const differBy = (group: readonly StepWording[], way: Duplicate['differBy'][number]): boolean => {
    const otherWays = ways.filter((other) => other !== way)
    return new Set(group.map((wording) => keyWith(otherWays, wording))).size > 1
  }
  return [...groups.values()]
    .filter((group) => group.length > 1 && !shareOneDefinition(group))
    .map((group) => ({
      differBy: ways.filter((way) => differBy(group, way)),
      steps: group.flatMap(firstStepWithCount).sort((a, b) => b.count - a.count),
    }))
}

function firstStepWithCount({ steps }: StepWording): Duplicate['steps'] {
  const [first] = steps
  if (!first) return []
  return [{ text: first.step.text, count: steps.length, path: first.path, line: first.step.line }]
}

/** Whether the same definition serves all the wordings, as the English pattern `item(s)` can. */
function shareOneDefinition(group: readonly StepWording[]): boolean {
  const places = group.map(({ steps }) =>
    steps[0]?.step.binding?.status === 'served'
      ? JSON.stringify(steps[0].step.binding.definitions)
      : undefined,
  )
  return places.every((place) => place !== undefined && place === places[0])
}

/**
 * For each word that looks like a slip for another in the suite, that other. Two words that are one
 * slip apart are the same once each has lost at most one letter, so only those are looked at.
 */
function usualSpellings(
  counts: ReadonlyMap<string, number>,
  singulars: ReadonlyMap<string, string>,
): Map<string, string> {
  const words = [...counts]
    .filter(([word]) => SPELLED.test(word))
    .map(([word, count]) => ({ word, count, known: isEnglish(word) }))
    .sort((a, b) => Number(b.known) - Number(a.known) || b.count - a.count)
  const byRemainder = new Map<string, string>()
  const byAmerican = new Map<string, string>()
  const usual = new Map<string, string>()
  for (const { word, known } of words) {
    // The word itself, and the word without each of its letters in turn.
    const remainders = [
      word,
      ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1)),
    ]
    const american = inAmericanSpelling(word)
    // "Cart" and "card" are both words, and neither is a slip.
    const isNear = (other: string | undefined): boolean =>
      other !== undefined &&
      singulars.get(other) !== singulars.get(word) &&
      // Nor are the names of code: "mget" is no slip for "mset", nor "mcreate" for "create".
      word.startsWith(other.charAt(0)) &&
      (isEnglish(other) || word.length > 5) &&
      editDistance(word, other, 1) <= 1
    let other = word.length > 4 ? byAmerican.get(american) : undefined
    if (!known) other ??= remainders.map((rest) => byRemainder.get(rest)).find(isNear)
    if (other !== undefined) usual.set(word, other)
    else {
      byAmerican.set(american, word)
      for (const rest of remainders) if (!byRemainder.has(rest)) byRemainder.set(rest, word)
    }
  }
  return usual
}

/** As in "colour", "organise", "cancelled" and "catalogue". */
function inAmericanSpelling(word: string): string {
  return word
    .replace(/our(?=s?$)/, 'or')
    .replace(/is(?=e[ds]?$|ation)/, 'iz')
    .replace(/ll(?=ed$|ing$)/, 'l')
    .replace(/ogue(?=s?$)/, 'og')
}
