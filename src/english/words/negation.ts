// Counts the English words that negate.
import { withoutQuotedValues } from '../../parser/step/quotes.js'
import { NEGATIONS } from './word-lists.js'
import { anyWord } from './word-pattern.js'

const WORD_CHARACTER = String.raw`[\p{L}\p{N}_]`
/** As in "isn't". */
const CONTRACTED_NOT = String.raw`\p{L}+n['’]t`
const NEGATION = new RegExp(
  `(?<!${WORD_CHARACTER})(?:${anyWord(NEGATIONS)}|${CONTRACTED_NOT})(?!${WORD_CHARACTER})`,
  'giu',
)

/**
 * How many words outside quotes negate, such as "not", "never" or "isn't". Sumerish's `-no` counts.
 */
export function countNegations(text: string): number {
  const unquoted = withoutQuotedValues(curlApostrophes(withApostrophes(text)))
  return withoutIdleNo(unquoted).match(NEGATION)?.length ?? 0
}

const NO_IN_NAME = new RegExp(
  String.raw`(?<=\b(?:the|an?|my) no)[ -](?!${NEGATION.source})(?=\p{L}{2})`,
  'giu',
)

/** Rewords each "no" that denies nothing: that of "the no entry sign", and that of "no more than". */
export function withoutIdleNo(text: string): string {
  return text
    .replace(NO_IN_NAME, '_')
    .replace(/\bno more than\b/g, 'at most')
    .replace(/\bno (?:less|fewer) than\b/g, 'at least')
}

/** Mends "dont" and "isnt". */
export function withApostrophes(text: string): string {
  return text.replace(
    /(?<![-\w])((?:do|does|did|is|are|was|were|has|have|should|ca)n)t(?![-\w])/gi,
    "$1't",
  )
}

/** Turns the apostrophe of "isn't" into ’, so that it is not taken for the start of a quote. */
function curlApostrophes(text: string): string {
  return text.replace(/(?<=\p{L})'/gu, (mark, at: number) => {
    const isInsideWord = /\p{L}/u.test(text.charAt(at + 1))
    return isInsideWord ? '’' : mark
  })
}
