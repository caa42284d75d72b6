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

export interface Target {
  readonly phrase: Phrase
  /** As the phrasebook has it. */
  readonly sumerish: string
  readonly definition: SumerishDefinition
  /** For each of the pattern's parameters, its place among the phrase's values. */
  readonly order: readonly number[]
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

export class Targets {
  private readonly families = new Map<string, Claim[]>()

  /** `existing` are the Sumerish definitions that the suite has already. */
  constructor(existing: readonly SumerishDefinition[]) {
    for (const definition of existing) {
      const claim = { definition, english: englishOf(definition) }
      addTo(this.families, familyKey(definition.pattern.shape), claim)
    }
  }

  /** Gives a phrase its place among the definitions, unless there is a problem. */
  claim(phrase: Phrase, sumerish: string): Target | Problem {
    const target = buildTarget(phrase, sumerish)
    if ('message' in target) return target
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
    return {
      message: `It lands in the family of ${excerpt(rival.english ?? rival.definition.pattern.text)} at ${printPlace(rival.definition.place)}: they differ at most in -no or tense.`,
      remedy: 'Give one of them another word.',
    }
  }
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

  const order = numbersIn(withoutQuotedValues(sumerish)).map((number) => number - 1)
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
    order,
    english: fillNumbers(english, (number) => `{${order.indexOf(number - 1) + 1}}`),
    exists: false,
  }
}

/** What is wrong with the values of a wording such as `Cart-me Item-{1}-add-do`, to follow "It". */
function findMistakeInValues(sumerish: string, valueCount: number): string | undefined {
  const unquoted = withoutQuotedValues(sumerish)
  const written = numbersIn(unquoted).length
  if (written < numbersIn(sumerish).length) return 'has a value in quotes'
  const slip = slipInNumbers(sumerish, valueCount)
  if (slip) return slip
  if (written > valueCount) return 'has a value twice'
  if (/\{(?!\d+\})/.test(unquoted)) return 'has a parameter that is no number'
  return undefined
}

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
 * Whether an earlier migration wrote this definition for the target's phrase. Some steps of a phrase
 * can turn up after the others have moved, as from another profile.
 */
function isMadeFor({ definition, english }: Claim, target: Target): boolean {
  const { phrase, order } = target
  const asDrafted = fillNumbers(english ?? '', (number) => `{${(order[number - 1] ?? 0) + 1}}`)
  const isPlainWithOptions = definition.options !== undefined && definition.plain
  const isSameDefinition =
    definition.place.path === phrase.definition.path &&
    definition.side === phrase.side &&
    definition.pattern.text === target.definition.pattern.text
  // The code that was written earlier may not turn `""` into what the function expects.
  const convertsEmptyText = phrase.passed.some((passed) => !('constant' in passed) && passed.empty)
  return (
    isPlainWithOptions && isSameDefinition && phrase.wordings.has(asDrafted) && !convertsEmptyText
  )
}

/**
 * Whether the new claim `a` can join the family of `b`. A doer and its check can share a family, and
 * so can two scopes or negative twins. `b` must be plain: only plain functions leave each other alone.
 */
function canShareFamily(a: Claim, b: Claim): boolean {
  if (!b.definition.plain) return false
  if (a.definition.side !== b.definition.side) return true
  const ours = a.definition.pattern.form
  const theirs = b.definition.pattern.form
  if (ours.scope !== theirs.scope) return true
  return ours.negated !== theirs.negated && areTwins(a, b)
}

/** Whether two claims of opposite sign speak of the same thing, going by a word that their English shares. */
function areTwins(a: Claim, b: Claim): boolean {
  if (b.english === undefined) return true
  const ours = contentWordsOf(a.english ?? '')
  const theirs = contentWordsOf(b.english)
  return ours.length === 0 || ours.some((word) => theirs.includes(word))
}

/** The first three letters of each word that is not grammar, so that "locks" matches "locked". */
function contentWordsOf(english: string): string[] {
  const words = english.toLowerCase().match(/\p{L}{2,}/gu) ?? []
  return words.filter((word) => !isGrammarWord(word)).map((word) => word.slice(0, 3))
}
