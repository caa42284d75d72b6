// Groups the steps that say the same thing, for reuse, vocabulary and duplicates.
import { singular } from '../../english/words/inflect.js'
import { foldCase } from '../../parser/step/characters.js'
import { headOf } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import type { Step } from '../../parser/step/syntax.js'
import { groupStem, shapeOf } from '../../steps/patterns/pattern.js'
import type { PlacedStep } from '../walk.js'

/** The steps that say the same thing, but for their values, case, negation, tense and scope. */
export interface StepWording {
  /** In lower case, with `#` for each value and `-` before each suffix. English is one chain. */
  readonly chains: readonly (readonly string[])[]
  readonly steps: PlacedStep[]
  /** The words of the first of the steps. */
  readonly words: readonly string[]
}

const VALUE = '#'
/** As in "2 unread private messages". */
const MAX_COUNTED_WORDS = 3
const ENGLISH_TOKEN =
  /"[^"]*"|(?<![\p{L}\p{N}])'[^']*'|<[^<>]+>|\d+(?:\.\d+)?(?![\p{L}\d])|[\p{L}\p{M}\d_]+(?:['’]\p{L}+)?/gu

export function isWord(token: string): boolean {
  return token !== VALUE && !token.startsWith('-')
}

export function wordingsOf(steps: readonly PlacedStep[]): StepWording[] {
  const byText = new Map<string, StepWording>()
  const byKey = new Map<string, StepWording>()
  for (const placed of steps) {
    const { text, language } = placed.step
    let wording = byText.get(text)
    if (!wording) {
      const sumerish =
        language === 'english' ? undefined : sumerishChains(parseTemplate(text, '<>'))
      const chains = sumerish ?? [englishTokens(text)]
      const key = keyOf(chains)
      wording = byKey.get(key) ?? { chains, steps: [], words: chains.flat().filter(isWord) }
      byKey.set(key, wording)
      byText.set(text, wording)
    }
    wording.steps.push(placed)
  }
  return [...byKey.values()]
}

export function keyOf(chains: StepWording['chains']): string {
  return chains.map((chain) => chain.join(' ')).join('\n')
}

function sumerishChains(step: Step): string[][] | undefined {
  // In an outline the cells may hold the marker, so the last chain stands in for the head.
  const chain = headOf(step)?.chain ?? step.chains.at(-1)
  if (!chain) return undefined
  return shapeOf(step, { chain }).map(({ stem, suffixes }) => {
    const stemTokens = groupStem(stem).flatMap((group) => {
      if (Array.isArray(group)) return suffixTokens(group)
      return group.type === 'word' ? foldCase(group.text) : VALUE
    })
    return [...stemTokens, ...suffixTokens(suffixes)]
  })
}

function suffixTokens(suffixes: readonly string[]): string[] {
  return suffixes.toSorted().map((suffix) => `-${suffix}`)
}

/** The words and values of an English step. A plural after a count is made singular, so "2 images" matches "1 image". */
function englishTokens(text: string): string[] {
  let wordsSinceCount = Infinity
  return (text.toLowerCase().match(ENGLISH_TOKEN) ?? []).map((token) => {
    const isValue = /^["'<]|^[\d.]+$/.test(token)
    const isCount = /^<|^["']?[\d.]+["']?$|^(?:one|two|three|four|five)$/.test(token)
    wordsSinceCount = isCount ? 0 : wordsSinceCount + 1
    if (isValue) return VALUE
    const isCountedPlural =
      wordsSinceCount <= MAX_COUNTED_WORDS && token.length > 3 && token.endsWith('s')
    return isCountedPlural ? singular(token) : token
  })
}
