// The Sumerish definition that each phrase is to get, or why the phrasebook's wording can't be had.
import { isGrammarWord } from '../../english/drafter/tokens.js'
import { isForeign } from '../../english/words/foreign.js'
import { countNegations } from '../../english/words/negation.js'
import { ANY_ROLE, checkStep } from '../../grammar/check-step.js'
import { allowsRole, headOf, type Head, type Role } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { withoutQuotedValues } from '../../parser/step/quotes.js'
import {
  englishOf,
  printPlace,
  type SumerishDefinition,
} from '../../steps/definitions/source-definition.js'
import { fillNumbers, numbersIn, slipInNumbers } from '../../steps/patterns/numbered-values.js'
import { compilePattern, familyKey } from '../../steps/patterns/pattern.js'
import { validatePattern } from '../../steps/patterns/validate-pattern.js'
import { excerpt } from '../../text/excerpt.js'
import { addTo } from '../../text/lists.js'
import type { Problem } from '../../text/problem.js'
import type { Phrase } from '../survey/phrases.js'

/** A phrase, and the Sumerish definition that it is to get. */
export interface Target {
  readonly phrase: Phrase
  /** As the phrasebook has it. */
  readonly sumerish: string
  readonly definition: SumerishDefinition
  /** For each of the pattern's parameters, its place among the phrase's values. */
  readonly valuePositions: readonly number[]
  /** The phrase's wording, with its values numbered in the pattern's order. */
  readonly english: string
  /** An earlier migration has written the definition. */
  readonly exists: boolean
}

/** "The door is unlocked" may well be `Door-lock-no-is`. */
const SOUNDS_NEGATIVE =
  /\b(?:(?:un|in|dis|non|fail)\w{2,}|\w+less|absent|closed|empty|gone|hidden|missing|off|out|zero|0)\b/i

/** A member of a family, and the English that it stands for. */
interface Claim {
  readonly definition: SumerishDefinition
  readonly english: string | undefined
}

/** Hands out Sumerish definitions to phrases, so that no two of them clash. */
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
  claim(phrase: Phrase, sumerish: string): Target | Problem {
    const target = buildTarget(phrase, sumerish)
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

export function isProblem(outcome: Target | Problem): outcome is Problem {
  return 'message' in outcome
}

/** The definition that a Sumerish wording gives a phrase, whatever other definitions there are. */
function buildTarget(phrase: Phrase, sumerish: string): Target | Problem {
  const { english, types, side } = phrase
  const slip = findMistakeInValues(sumerish, types.length)
  if (slip !== undefined) {
    return {
      message: `It ${slip}.`,
      remedy: `Write each value of ${excerpt(english)} once, as it stands there.`,
    }
  }

  // `Item-{1}-add-do` becomes the pattern `Item-{string}-add-do`.
  const source = fillNumbers(sumerish, (number) => `{${types[number - 1] ?? ''}}`)
  const step = parseTemplate(source, '{}')
  const head = headOf(step)
  const definer = chooseDefiner(phrase, head)
  if (head && !allowsRole(head, definer)) {
    return {
      message: `Most steps of its definition stand under Then, so it is a check, but '-${head.marker}' makes it an action or a query.`,
      remedy: 'Use -is or -ed.',
    }
  }
  const problem = validatePattern(definer, source) ?? checkStep(step, ANY_ROLE)[0]
  if (problem) return { message: problem.message, remedy: problem.remedy }
  const change = findChangeOfMeaning(english, sumerish, head)
  if (change) return change

  // The Sumerish may reorder the values: `Box-{2}-go Item-{1}-put-do` has the positions 1 and 0.
  // The definition's English is renumbered to match.
  const valuePositions = numbersIn(withoutQuotedValues(sumerish)).map((number) => number - 1)
  const renumbered = fillNumbers(english, (number) => `{${valuePositions.indexOf(number - 1) + 1}}`)
  const place = { ...phrase.definition, column: 1, endColumn: 1 }
  return {
    phrase,
    sumerish,
    definition: {
      place,
      definer,
      source,
      pattern: compilePattern(source),
      side,
      verify: true,
      plain: true,
    },
    valuePositions,
    english: renumbered,
    exists: false,
  }
}

/**
 * What is wrong with the values in a wording such as `Item-{1}-add-do`, as the end of a sentence
 * that starts "It".
 */
function findMistakeInValues(sumerish: string, valueCount: number): string | undefined {
  const unquoted = withoutQuotedValues(sumerish)
  const written = numbersIn(unquoted).length
  if (written < numbersIn(sumerish).length) return 'has a value in quotes'
  const slip = slipInNumbers(sumerish, valueCount)
  if (slip) return slip
  if (written > valueCount) return 'has a value twice'
  const hasNamedParameter = /\{(?!\d+\})/.test(unquoted)
  if (hasNamedParameter) return 'has a parameter that is no number'
  return undefined
}

/**
 * Which of Given, When and Then is to make a phrase's definition. A doer with `-is` arranges a
 * state, as only a Given may.
 */
function chooseDefiner(phrase: Phrase, head: Head | undefined): Role {
  if (phrase.side === 'check') return 'Then'
  if (head?.marker === 'is') return 'Given'
  return commonestRoleOfDoer(phrase)
}

/** Why a valid wording would not run or read as the English does. */
function findChangeOfMeaning(
  english: string,
  sumerish: string,
  head: Head | undefined,
): Problem | undefined {
  if (head?.chain.suffixes.includes('will')) {
    return {
      message: 'With -will the step would wait, and so no longer run as it did.',
      remedy: 'Use -is, -ed or -do, and add -will once the suite has moved.',
    }
  }
  // The negations of other languages are not known.
  if (isForeign(english)) return undefined
  const negations = countNegations(english)
  if (countNegations(sumerish) < negations)
    return { message: `It loses a negation of ${excerpt(english)}.`, remedy: 'Add -no.' }
  const isPositive = negations === 0 && !SOUNDS_NEGATIVE.test(english)
  if (head?.negated && isPositive)
    return { message: `It adds a negation to ${excerpt(english)}.`, remedy: 'Remove -no.' }
  return undefined
}

/** Given or When, whichever more of the phrase's steps stand under. A tie goes to When. */
export function commonestRoleOfDoer({ steps }: Phrase): Exclude<Role, 'Then'> {
  const count = (role: Role): number => steps.filter(({ step }) => step.role === role).length
  return count('Given') > count('When') ? 'Given' : 'When'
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
    definition.side === phrase.side &&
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
