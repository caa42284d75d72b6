// Hands out Sumerish definitions to phrases, so that no two of them clash.
import { isGrammarWord } from '../../english/drafter/tokens.js'
import {
  englishOf,
  printPlace,
  type SumerishDefinition,
} from '../../steps/definitions/source-definition.js'
import { fillNumbers } from '../../steps/patterns/numbered-values.js'
import { familyKey } from '../../steps/patterns/pattern.js'
import { excerpt } from '../../text/excerpt.js'
import { addTo } from '../../text/lists.js'
import type { Problem } from '../../text/problem.js'
import type { Phrase } from '../survey/phrases.js'
import { buildTarget, isProblem, type Choice, type Target } from './build-target.js'

/** A member of a family, and the English that it stands for. */
interface Claim {
  readonly definition: SumerishDefinition
  readonly english: string | undefined
}

export class Targets {
  private readonly families = new Map<string, Claim[]>()

  /** `existing` are the Sumerish definitions that the suite has already. */
  constructor(existing: readonly SumerishDefinition[]) {
    for (const definition of existing) {
      const claim = { definition, english: englishOf(definition) }
      addTo(this.families, familyKey(definition.pattern.shape), claim)
    }
  }

  /**
   * Reserves the definition with this wording for a phrase. It gives a problem if the wording is
   * faulty or taken.
   */
  claim(phrase: Phrase, choice: Choice): Target | Problem {
    const target = buildTarget(phrase, choice)
    if (isProblem(target)) return target
    const key = familyKey(target.definition.pattern.shape)
    const family = this.families.get(key) ?? []
    const earlier = family.find((claim) => isMadeFor(claim, target))
    if (earlier) return { ...target, definition: earlier.definition, exists: true }
    const { definition, english } = target
    const claim = { definition, english }
    const rival = family.find((other) => !canShareFamily(claim, other))
    if (!rival) {
      addTo(this.families, key, claim)
      return target
    }
    const rivalWording = rival.english ?? rival.definition.pattern.text
    return {
      message: `It lands in the family of ${excerpt(rivalWording)} at ${printPlace(rival.definition.place)}: they differ at most in -no or tense.`,
      remedy: 'Give one of them another word.',
    }
  }
}

/**
 * Whether an earlier migration wrote the claim's definition for the target's phrase, so that it can
 * be used again. Some steps of a phrase can turn up after the others have moved, as from another profile.
 */
function isMadeFor({ definition, english = '' }: Claim, target: Target): boolean {
  const { phrase, valuePositions } = target
  // A migration writes `{ plain: true, english }`. A claim of this run has no options yet.
  const looksMigrated = definition.options !== undefined && definition.plain
  const isSameDefinition =
    definition.place.path === phrase.definition.path &&
    definition.side === target.definition.side &&
    definition.pattern.text === target.definition.pattern.text
  // The definition's English numbers the values as its pattern does, and the phrase as the step did.
  const englishAsInStep = fillNumbers(
    english,
    (number) => `{${(valuePositions[number - 1] ?? 0) + 1}}`,
  )
  const isSameWording = phrase.wordings.has(englishAsInStep)
  // The code that was written earlier may not turn `""` into what the function expects.
  const convertsEmptyText = phrase.argumentSources.some(
    (source) => 'position' in source && source.whenEmpty,
  )
  return looksMigrated && isSameDefinition && isSameWording && !convertsEmptyText
}

/**
 * Whether a new definition can join a family that has this member. A doer and its check can share
 * a family, and so can two scopes, or a definition and its twin with `-no`.
 */
function canShareFamily(newcomer: Claim, member: Claim): boolean {
  // A member that is not plain also runs for its relatives' steps, as a check does under `-no`.
  if (!member.definition.plain) return false
  if (newcomer.definition.side !== member.definition.side) return true
  const newForm = newcomer.definition.pattern.form
  const memberForm = member.definition.pattern.form
  if (newForm.scope !== memberForm.scope) return true
  return newForm.negated !== memberForm.negated && areTwins(newcomer, member)
}

/**
 * Whether a positive and a negative definition speak of the same thing, going by a word that their
 * English shares. Where there is no English to go by, they are taken to.
 */
function areTwins(newcomer: Claim, member: Claim): boolean {
  if (member.english === undefined) return true
  const newWords = contentWordsOf(newcomer.english ?? '')
  const memberWords = contentWordsOf(member.english)
  return newWords.length === 0 || newWords.some((word) => memberWords.includes(word))
}

/** The first three letters of each word that is not grammar, so that "locks" matches "locked". */
function contentWordsOf(english: string): string[] {
  const words = english.toLowerCase().match(/\p{L}{2,}/gu) ?? []
  return words.filter((word) => !isGrammarWord(word)).map((word) => word.slice(0, 3))
}
