import { withJoiner, type Segment, type Step } from '../../parser/step/syntax.js'
import { hasLookAlike, opensQuote } from '../../parser/step/well-formed.js'
import type { Edit } from '../../text/edits.js'
import { excerpt, shorten } from '../../text/excerpt.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

const MINUS = '\u2212'

export const chainSyntax: StepRule<'chain-syntax'> = {
  name: 'chain-syntax',
  severity: 'error',
  summary:
    'Anything else outside the grammar, such as an open quote, a dangling hyphen, `$5` or `4,50`.',
  fixes: 'Replaces look-alike dashes and curly quotes, outside quotes.',
  example: { wrong: 'Then Price-$5-is', right: 'Then Price-"$5"-is' },
  stops: true,
  check(step) {
    const segments = step.chains.flatMap((chain) => chain.segments)
    const lookAlikes = segments.filter(hasLookAlike)
    const minus = segments.find(({ joiner, type }) => joiner === MINUS && type === 'number')
    if (minus && segments.some(({ joiner }) => joiner === '-')) {
      // Among plain hyphens it may well be meant as a sign, which a fix would drop.
      const remedy = "Use '-' to join the number, or '--' to join it as a negative."
      return [{ ...explainLookAlike(minus), remedy }]
    }
    if (lookAlikes[0])
      return [{ ...explainLookAlike(lookAlikes[0]), edits: lookAlikes.map(straighten) }]
    const invalid = segments.find(({ type }) => type === 'invalid')
    return invalid ? [explainInvalid(invalid, step)] : []
  },
}

/** The problem for a segment with curly quotes, or with a dash that only looks like a hyphen. */
function explainLookAlike(segment: Segment): StepProblem {
  const { joiner, type, text, start } = segment
  const inJoiner = joiner !== '' && joiner !== '-'
  if (!inJoiner && type === 'string') {
    return at(segment, `${excerpt(text)} has curly quotes.`, 'Use straight quotes.')
  }
  // The dash is either the hyphen before the segment, or a number's sign.
  const dash = inJoiner ? joiner : text.charAt(0)
  const code = dash.charCodeAt(0).toString(16).toUpperCase()
  const range = inJoiner ? { start: start - 1, end: start } : { start, end: start + 1 }
  return at(range, `'${dash}' (U+${code}) only looks like a hyphen.`, "Use the plain '-'.")
}

/** The edit that gives a segment a plain hyphen, a plain sign and straight quotes. */
function straighten(segment: Segment): Edit {
  let { text } = segment
  // A number's first character is either a digit or its sign.
  if (segment.type === 'number') text = text.replace(/^\D/, '-')
  if (segment.type === 'string') {
    const quote = `'‘`.includes(text.charAt(0)) ? "'" : '"'
    // A quote of the new kind inside the value needs a backslash, unless it has one.
    const inside = text
      .slice(1, -1)
      .replace(/\\.|["']/g, (match) => (match === quote ? `\\${match}` : match))
    text = quote + inside + quote
  }
  const joiner = segment.joiner === '' ? '' : '-'
  return { ...withJoiner(segment), text: joiner + text }
}

/** Says why a segment is invalid, by the first of the common mistakes that fits it. */
function explainInvalid(segment: Segment, step: Step): StepProblem {
  const { text, start } = segment
  if (text === '') {
    const hyphen = segment.joiner === '' ? start : start - 1
    const remedy = 'Remove it, or put the value that it belongs to in quotes.'
    return at({ start: hyphen, end: hyphen + 1 }, 'This hyphen joins nothing.', remedy)
  }
  const shown = excerpt(text)
  const hasUnclosedQuote = opensQuote(segment) && !text.slice(1).includes(text.charAt(0))
  if (hasUnclosedQuote) {
    const range = { start, end: step.text.length }
    return at(range, 'This quote is never closed.', 'Close it where the value ends.')
  }
  const isPlaceholder = /^<[^<>]*>?$/.test(text)
  if (isPlaceholder) {
    const remedy = 'Give the scenario Examples with that column, or put the value in quotes.'
    return at(segment, `${shown} is a placeholder that nothing fills.`, remedy)
  }
  const isWordWithPunctuation = /^\p{L}*[.,;:?!]+$/u.test(text)
  if (isWordWithPunctuation) {
    const remedy =
      "Remove it, or put the value in quotes. A step may end in one '.', '?', '!' or ':', and ', ' may part its chains."
    return at(segment, `${shown} has punctuation where none can stand.`, remedy)
  }
  const number = simpleNumberFor(text)
  if (number !== undefined)
    return at(segment, `${shown} is not how a number is written.`, `Write ${number}.`)
  // The "user" of `user's`, or the "users" of `users'`.
  const owner = /^([\p{L}\p{M}]+)(?:['’]s|(?<=s)['’])$/u.exec(text)?.[1]
  if (owner !== undefined) {
    const ofOwner = excerpt(`of ${owner}`)
    const remedy = `Use 'of', after the thing that is owned: ${ofOwner}.`
    return at(segment, `${shown} is a possessive, which no word can be.`, remedy)
  }
  const hasQuote = /["“]/.test(text)
  const inQuotes = shorten(`"${text}"`)
  const howToQuote = hasQuote ? 'with a hyphen or a space on each side' : `as ${inQuotes}`
  return at(
    segment,
    `${shown} is not a word, a number or a quoted value.`,
    `Put the value in quotes, ${howToQuote}.`,
  )
}

/**
 * The valid spelling of a number such as `1,000`, `.5` or `+5`. There is none for `4,50`, which
 * could be two things, or for `+4930123456`, which is no number to count with.
 */
function simpleNumberFor(text: string): string | undefined {
  // A sign, then digits in groups of three or at most six without commas, then a fraction.
  const hasFormOfNumber = /^[-+]?(?:[1-9]\d{0,2}(?:,\d{3})+|\d{1,6})?(?:\.\d+)?$/.test(text)
  if (!hasFormOfNumber || !/\d/.test(text)) return undefined
  const withoutPlusAndCommas = text.replace(/^\+|,/g, '')
  // `.5` and `-.5` get their zero.
  return withoutPlusAndCommas.replace(/^(-?)\./, (_, sign: string) => `${sign}0.`)
}
