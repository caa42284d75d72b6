// Steps are grouped by a key, so no two are ever compared and the time grows with the suite alone.
import { twinKey } from '../../english/twins.js'
import { singular } from '../../english/words/inflect.js'
import { isEnglish } from '../../english/words/word.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { parametersOf, shapeOf } from '../../steps/patterns/pattern.js'
import { editDistance } from '../../text/did-you-mean.js'
import { addTo } from '../../text/lists.js'
import type { Duplicate } from '../model.js'
import { isWord, keyOf, NUMBER, TEXT, type StepWording } from './wording.js'

type Chains = StepWording['chains']
type Difference = Duplicate['differBy'][number]

const DIFFERENCES: readonly Difference[] = ['spelling', 'a plural', 'chain order']

/** A step without its plural may read otherwise, so twins are found first. */
const ORDER_OF_ERASING: readonly Difference[] = ['spelling', 'chain order', 'a plural']

/**
 * The words that are searched for slips. In shorter words, one letter mostly makes another word.
 * Longer ones are not words.
 */
const SPELLED = /^[\p{L}\p{M}]{4,30}$/u

/** The groups of wordings that differ only by spelling, a plural or the order of their chains. */
export function duplicatesIn(wordings: readonly StepWording[]): Duplicate[] {
  const erasers = makeErasers(wordings)
  const keyIgnoring = (differences: readonly Difference[], wording: StepWording): string => {
    let { chains } = wording
    for (const difference of ORDER_OF_ERASING.filter((each) => differences.includes(each)))
      chains = erasers[difference](chains, wording)
    return keyOf(chains)
  }
  // A group has a difference if ignoring all the others still leaves its wordings apart.
  const hasDifference = (group: readonly StepWording[], difference: Difference): boolean => {
    const others = DIFFERENCES.filter((other) => other !== difference)
    return new Set(group.map((wording) => keyIgnoring(others, wording))).size > 1
  }

  const groups = new Map<string, StepWording[]>()
  for (const wording of wordings) addTo(groups, keyIgnoring(DIFFERENCES, wording), wording)
  return [...groups.values()]
    .filter((group) => group.length > 1 && !shareOneDefinition(group))
    .map((group) => ({
      differBy: DIFFERENCES.filter((difference) => hasDifference(group, difference)),
      steps: group.flatMap(firstStepWithCount).sort((a, b) => b.count - a.count),
    }))
}

/** For each way in which two of these wordings can differ, a function that erases the difference. */
function makeErasers(
  wordings: readonly StepWording[],
): Record<Difference, (chains: Chains, wording: StepWording) => Chains> {
  const countByWord = new Map<string, number>()
  for (const { words, steps } of wordings) {
    for (const word of words) countByWord.set(word, (countByWord.get(word) ?? 0) + steps.length)
  }
  const singulars = new Map<string, string>()
  // Short words such as "is" and "as" are no plurals.
  for (const word of countByWord.keys())
    singulars.set(word, word.length > 2 ? singular(word) : word)
  const spellings = usualSpellings(countByWord, singulars)
  const firstOfTwins = new Map<string, Chains>()
  return {
    spelling: (chains) => replaceWords(chains, spellings),
    'a plural': (chains) =>
      replaceWords(chains, singulars).map((chain) => chain.filter((token) => token !== '-en')),
    'chain order': (chains, { headIndex }) => {
      if (headIndex === undefined) return chains
      const key = keyOfTwins(chains, headIndex)
      if (!firstOfTwins.has(key)) firstOfTwins.set(key, chains)
      return firstOfTwins.get(key) ?? chains
    },
  }
}

/** A key that is equal for chains that are twins: they have the same parts, and read alike. */
function keyOfTwins(chains: Chains, headIndex: number): string {
  const parameters = new Map([
    [NUMBER, '{float}'],
    [TEXT, '{string}'],
  ])
  const printChain = (tokens: readonly string[]): string =>
    tokens.map((token) => parameters.get(token) ?? token.replace(/^-/, '')).join('-')
  const step = parseTemplate(chains.map(printChain).join(' '), '{}')
  const chain = step.chains[headIndex]
  if (!chain) return step.text
  const shape = shapeOf(step, { chain })
  return twinKey({ shape, parameters: parametersOf(shape) })
}

/** The chains with each word that has a replacement swapped for it. Values and suffixes stay. */
function replaceWords(chains: Chains, replacements: ReadonlyMap<string, string>): Chains {
  const replace = (token: string): string =>
    isWord(token) ? (replacements.get(token) ?? token) : token
  return chains.map((chain) => chain.map(replace))
}

/** A wording's first step, which stands for all its steps, with their number. */
function firstStepWithCount({ steps }: StepWording): Duplicate['steps'] {
  const [first] = steps
  if (!first) return []
  return [{ text: first.step.text, count: steps.length, path: first.path, line: first.step.line }]
}

/** Whether the same definition serves all the wordings, as the English pattern `item(s)` can. */
function shareOneDefinition(group: readonly StepWording[]): boolean {
  const bindings = group.map(({ steps }) => steps[0]?.step.binding)
  if (!bindings.every((binding) => binding?.status === 'served')) return false
  const distinctDefinitions = new Set(
    bindings.map((binding) => JSON.stringify(binding?.definitions)),
  )
  return distinctDefinitions.size === 1
}

/**
 * Maps each word that looks like another spelling of a word in the suite to that word: "recieve" to
 * "receive", or "colour" to "color". The usual spelling is the dictionary's, or else the commoner.
 */
function usualSpellings(
  countByWord: ReadonlyMap<string, number>,
  singulars: ReadonlyMap<string, string>,
): Map<string, string> {
  const usualFirst = [...countByWord]
    .filter(([word]) => SPELLED.test(word))
    .map(([word, count]) => ({ word, count, isKnown: isEnglish(word) }))
    .sort((a, b) => Number(b.isKnown) - Number(a.isKnown) || b.count - a.count)
  // The words that have been taken as usual so far, under the keys by which a variant finds them.
  const usualByRemainder = new Map<string, string>()
  const usualByAmerican = new Map<string, string>()
  const usualByVariant = new Map<string, string>()
  for (const { word, isKnown } of usualFirst) {
    const remainders = remaindersOf(word)
    const american = inAmericanSpelling(word)
    // "Four" is no British spelling of "for".
    let usual = word.length > 4 ? usualByAmerican.get(american) : undefined
    // A word of the dictionary is no slip: "cart" and "card" are both meant.
    if (usual === undefined && !isKnown) {
      const neighbours = remainders.flatMap((remainder) => usualByRemainder.get(remainder) ?? [])
      usual = neighbours.find((neighbour) => isSlipFor(word, neighbour, singulars))
    }
    if (usual !== undefined) {
      usualByVariant.set(word, usual)
      continue
    }
    usualByAmerican.set(american, word)
    for (const remainder of remainders)
      if (!usualByRemainder.has(remainder)) usualByRemainder.set(remainder, word)
  }
  return usualByVariant
}

/**
 * The word itself, and the word without each of its letters in turn. Two words that are one slip
 * apart always share such a remainder, which saves comparing every pair.
 */
function remaindersOf(word: string): string[] {
  const shortened = Array.from(word, (_, index) => word.slice(0, index) + word.slice(index + 1))
  return [word, ...shortened]
}

/** Whether a word that the dictionary lacks is likely a mistyping of `usual`. */
function isSlipFor(word: string, usual: string, singulars: ReadonlyMap<string, string>): boolean {
  const differsByPlural = singulars.get(usual) === singulars.get(word)
  if (differsByPlural) return false
  // Names from code are no slips: neither "mcreate" for "create", nor the short "mget" for "mset".
  if (!word.startsWith(usual.charAt(0))) return false
  if (!isEnglish(usual) && word.length <= 5) return false
  return editDistance(word, usual, 1) <= 1
}

/** Respells the British endings of words such as "colour", "organise", "cancelled" and "catalogue". */
function inAmericanSpelling(word: string): string {
  return word
    .replace(/our(?=s?$)/, 'or')
    .replace(/is(?=e[ds]?$|ation)/, 'iz')
    .replace(/ll(?=ed$|ing$)/, 'l')
    .replace(/ogue(?=s?$)/, 'og')
}
