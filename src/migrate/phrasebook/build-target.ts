// The Sumerish definition that an entry of the phrasebook gives its phrase, or why it can give none.
import { draftsFor } from '../../english/drafter/draft.js'
import { isForeign } from '../../english/words/foreign.js'
import { countNegations } from '../../english/words/negation.js'
import { ANY_ROLE, checkStep } from '../../grammar/check-step.js'
import { allowsRole, headOf, type Head, type Role } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { withoutQuotedValues } from '../../parser/step/quotes.js'
import type { SumerishDefinition } from '../../steps/definitions/source-definition.js'
import { fillNumbers, numbersIn, slipInNumbers } from '../../steps/patterns/numbered-values.js'
import { compilePattern } from '../../steps/patterns/pattern.js'
import { sideOf } from '../../steps/patterns/signature.js'
import { validatePattern } from '../../steps/patterns/validate-pattern.js'
import { excerpt } from '../../text/excerpt.js'
import type { Problem } from '../../text/problem.js'
import type { Phrase } from '../survey/phrases.js'
import type { Entry } from './phrasebook.js'

/** What an entry says of a phrase that is to move. */
export type Choice = Pick<Entry, 'keyword' | 'negated'> & { readonly sumerish: string }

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
  /\b(?:(?:un|in|dis|non|fail)\w{2,}|\w+less|no|absent|closed|empty|gone|hidden|missing|off|out|zero|0)\b/i

export function isProblem(outcome: Target | Problem): outcome is Problem {
  return 'message' in outcome
}

/** The definition that a Sumerish wording gives a phrase, whatever other definitions there are. */
export function buildTarget(phrase: Phrase, choice: Choice): Target | Problem {
  const { english, types } = phrase
  const { sumerish } = choice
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
  const definer = chooseDefiner(phrase, head, choice.keyword)
  const problem = validatePattern(definer, source) ?? checkStep(step, ANY_ROLE)[0]
  if (problem) return { message: problem.message, remedy: problem.remedy }
  const change = findWait(head) ?? findChangeOfNegation(phrase, choice, head)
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
      side: sideOf(definer),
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
 * Which of Given, When and Then is to make a phrase's definition. The suffix decides first, then the
 * entry's keyword, and then where the steps stand.
 */
function chooseDefiner(phrase: Phrase, head: Head | undefined, keyword: Role | undefined): Role {
  const allows = (role: Role): boolean => !head || allowsRole(head, role)
  if (keyword && allows(keyword)) return keyword
  if (phrase.standsUnderThen && allows('Then')) return 'Then'
  const own = phrase.definition.keyword
  if (own !== undefined && own !== 'Then' && allows(own)) return own
  const role = roleOfDoer(phrase)
  if (allows(role)) return role
  // A When takes no `-is`, so the step either checks a state or arranges it.
  return own === 'Then' ? 'Then' : 'Given'
}

/** Given or When, whichever more of the phrase's steps stand under. A tie goes by the definition. */
export function roleOfDoer({ steps, definition }: Phrase): Exclude<Role, 'Then'> {
  const count = (role: Role): number => steps.filter(({ step }) => step.role === role).length
  const lead = count('Given') - count('When')
  const isGiven = lead === 0 ? definition.keyword === 'Given' : lead > 0
  return isGiven ? 'Given' : 'When'
}

function findWait(head: Head | undefined): Problem | undefined {
  if (!head?.chain.suffixes.includes('will')) return undefined
  return {
    message: 'With -will the step would wait, and so no longer run as it did.',
    remedy: 'Use -is, -ed or -do, and add -will once the suite has moved.',
  }
}

/** Why a valid wording would not deny what the English denies. An entry's `negated` overrules the count. */
function findChangeOfNegation(
  phrase: Phrase,
  { sumerish, negated }: Choice,
  head: Head | undefined,
): Problem | undefined {
  const { english } = phrase
  const hasNo = head?.negated === true
  if (negated !== undefined) {
    if (negated === hasNo) return undefined
    const message = `Its head has ${hasNo ? '' : 'no '}-no, but the entry has "negated": ${String(negated)}.`
    return { message, remedy: 'Change one of the two.' }
  }
  // The negations of other languages are not known.
  if (isForeign(english)) return undefined

  const refuse = (fault: string, remedy: string): Problem => ({
    message: `It ${fault} ${excerpt(english)}.`,
    remedy: `${remedy}, or add "negated": ${String(hasNo)} to the entry if you mean it.`,
  })
  const negations = countNegations(english)
  if (countNegations(sumerish) < negations) return refuse('loses a negation of', 'Add -no')
  if (!hasNo && deniesWholeStep(phrase))
    return refuse('has no -no on its head, so it denies less than', 'Move -no to the head')
  const isPositive = negations === 0 && !SOUNDS_NEGATIVE.test(english)
  return hasNo && isPositive ? refuse('adds a negation to', 'Remove -no') : undefined
}

/** Whether the English negates its main clause, so that the best draft has `-no` on its head. */
function deniesWholeStep({ english, types, statement }: Phrase): boolean {
  if (!statement.isNegated) return false
  const [best] = draftsFor({ english, types, role: 'Then', hasWhen: false })
  return headOf(parseTemplate(best?.sumerish ?? '', '{}'))?.negated === true
}
