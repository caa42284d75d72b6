// Groups the steps that say the same thing, for reuse, vocabulary and duplicates.
import { singular } from '../../english/words/inflect.js'
import { foldCase } from '../../parser/step/characters.js'
import { headOf } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import type { Step } from '../../parser/step/syntax.js'
import { groupStem, shapeOf } from '../../steps/patterns/pattern.js'
import type { ReviewedStep } from '../model.js'
import type { PlacedStep } from '../walk.js'

/** The steps that say the same thing, but for their values, case, negation, tense and scope. */
export interface StepWording {
  /** In lower case, with `#` for a number, `"` for a text and `-` before each suffix. English is one chain. */
  readonly chains: readonly (readonly string[])[]
  /** Which of the chains is the head. Undefined for English. */
  readonly headIndex: number | undefined
  readonly steps: PlacedStep[]
  /** The words of the first of the steps. */
  readonly words: readonly string[]
}

type Tokens = Pick<StepWording, 'chains' | 'headIndex'>

export const NUMBER = '#'
export const TEXT = '"'
/** As in "2 unread private messages". */
const MAX_COUNTED_WORDS = 3
/** In order: `"text"`, `'text'`, a `<placeholder>`, a number, or a word with any `'s` or `'t` after it. */
const ENGLISH_TOKEN =
  /"[^"]*"|(?<![\p{L}\p{N}])'[^']*'|<[^<>]+>|\d+(?:\.\d+)?(?![\p{L}\d])|[\p{L}\p{M}\d_]+(?:['’]\p{L}+)?/gu

/** Whether a token of a wording is a word, rather than a value or a suffix. */
export function isWord(token: string): boolean {
  return token !== NUMBER && token !== TEXT && !token.startsWith('-')
}

/** Groups the steps by their wording: `Item-"fig"-add-do` and `Item-"pear"-add-do` have the same. */
export function wordingsOf(steps: readonly PlacedStep[]): StepWording[] {
  const byKey = new Map<string, StepWording>()
  // This saves parsing a repeated text again.
  const byText = new Map<string, StepWording>()
  for (const placed of steps) {
    const { text } = placed.step
    let wording = byText.get(text)
    if (!wording) {
      const { chains, headIndex } = chainsOf(placed.step)
      const key = keyOf(chains).replaceAll(TEXT, NUMBER)
      const words = chains.flat().filter(isWord)
      wording = byKey.get(key) ?? { chains, headIndex, steps: [], words }
      byKey.set(key, wording)
      byText.set(text, wording)
    }
    wording.steps.push(placed)
  }
  return [...byKey.values()]
}

/** A step's tokens, chain by chain. An English step is a single chain. */
function chainsOf({ text, language }: ReviewedStep): Tokens {
  const sumerish = language === 'english' ? undefined : sumerishChains(parseTemplate(text, '<>'))
  return sumerish ?? { chains: [englishTokens(text)], headIndex: undefined }
}

/** The chains as one text, which is equal only for equal wordings. */
export function keyOf(chains: StepWording['chains']): string {
  return chains.map((chain) => chain.join(' ')).join('\n')
}

/**
 * The tokens of each chain, without the head's `-no` and tense: `Cart-me-in` gives
 * `['cart', '-in', '-me']`.
 */
function sumerishChains(step: Step): Tokens | undefined {
  // In an outline the cells may hold the marker, so the last chain stands in for the head.
  const chain = headOf(step)?.chain ?? step.chains.at(-1)
  if (!chain) return undefined
  const shape = shapeOf(step, { chain })
  const chains = shape.map(({ stem, suffixes }) => {
    const stemTokens = groupStem(stem).flatMap((group) => {
      const isRunOfSuffixes = Array.isArray(group)
      if (isRunOfSuffixes) return suffixTokens(group)
      if (group.type === 'word') return foldCase(group.text)
      return group.type === 'string' ? TEXT : NUMBER
    })
    return [...stemTokens, ...suffixTokens(suffixes)]
  })
  return { chains, headIndex: shape.findIndex(({ isHead }) => isHead) }
}

/** Suffixes as tokens. They are sorted, so that their order in the step makes no difference. */
function suffixTokens(suffixes: readonly string[]): string[] {
  return suffixes.toSorted().map((suffix) => `-${suffix}`)
}

/** A token that is in quotes, a placeholder or a number. */
const VALUE_TOKEN = /^["'<]|^[\d.]+$/
/**
 * A token that may count something: a placeholder, a number in quotes or bare, or a small number in
 * words.
 */
const COUNT_TOKEN = /^<|^["']?[\d.]+["']?$|^(?:one|two|three|four|five)$/

/**
 * The words and values of an English step. A plural after a count is made singular, so "2 images"
 * matches "1 image".
 */
function englishTokens(text: string): string[] {
  const tokens = text.toLowerCase().match(ENGLISH_TOKEN) ?? []
  let wordsSinceCount = Infinity
  return tokens.map((token) => {
    wordsSinceCount = COUNT_TOKEN.test(token) ? 0 : wordsSinceCount + 1
    if (VALUE_TOKEN.test(token)) return wordsSinceCount === 0 ? NUMBER : TEXT
    // Short words such as "is" and "has" are no plurals.
    const looksPlural = token.length > 3 && token.endsWith('s')
    const isCounted = wordsSinceCount <= MAX_COUNTED_WORDS
    return looksPlural && isCounted ? singular(token) : token
  })
}
