// Splits the text of an English step into its wording and its values.
import { countNegations } from '../../english/words/negation.js'
import type { Range } from '../../parser/step/syntax.js'
import { numbersIn } from '../../steps/patterns/numbered-values.js'
import type { EnglishDefinition, RunArgument, RunStep } from './dry-run.js'
import { factsOfRegexp, type RegexpFacts } from './regexp-groups.js'

export interface Wording {
  /** The text with `{1}`, `{2}` and so on for its values. */
  readonly english: string
  /** Equal for the steps of one definition that are one phrase. */
  readonly key: string
  readonly values: readonly WordedValue[]
  /** All that the function gets from the text. */
  readonly arguments: readonly RunArgument[]
}

/** Its range is what the definition captures. */
export interface WordedValue extends Range {
  /** Its place among the function's arguments. */
  readonly index: number
  readonly argument: RunArgument
  /** The group takes only digits, and yet gives text. */
  readonly isDigits: boolean
}

/** Reads the steps of one definition. */
export class WordingReader {
  private readonly facts: RegexpFacts | undefined
  private readonly wordingByText = new Map<string, Wording | undefined>()

  constructor(private readonly source: EnglishDefinition['source']) {
    this.facts = typeof source === 'string' ? undefined : factsOfRegexp(source)
  }

  /**
   * A step's wording and values. It is `undefined` if the values overlap, or if the text itself
   * holds a `{1}`.
   */
  read(step: RunStep): Wording | undefined {
    if (!this.wordingByText.has(step.text)) this.wordingByText.set(step.text, this.split(step))
    return this.wordingByText.get(step.text)
  }

  /** Splits `I pay "Ann" 12` into the wording `I pay {1} {2}` and its two values. */
  private split({ text, arguments: captured }: RunStep): Wording | undefined {
    const values = this.valuesIn(text, captured)
    const english = withNumberedValues(text, values)
    if (english === undefined) return undefined
    const hasNumbersOfItsOwn = numbersIn(english).length !== values.length
    if (hasNumbersOfItsOwn) return undefined

    // An argument that is wording, as `(opens|closes)` is, tells phrases apart. Values don't.
    const choices = captured.map(({ value }, argumentIndex) => {
      const isValue = values.some(({ index }) => index === argumentIndex)
      return isValue ? 'a value' : [value]
    })
    // Wordings that differ in optional text are one phrase, unless that would lose a negation or free text.
    const restOfKey = this.dropsFreeText(text) ? english : countNegations(english)
    return { english, key: JSON.stringify([choices, restOfKey]), values, arguments: captured }
  }

  /** The arguments that are values rather than wording, each with its range in the text. */
  private valuesIn(text: string, captured: readonly RunArgument[]): WordedValue[] {
    const values: WordedValue[] = []
    // The text up to here belongs to earlier arguments, with their closing quotes.
    let cursor = 0
    for (const [index, argument] of captured.entries()) {
      // Only a regular expression has groups.
      const group = this.facts?.groups[index]
      let { capture } = argument
      if (!capture && group?.isQuoted)
        capture = findEmptyQuotes(text, cursor, captured.slice(index))
      if (!capture) continue

      const range = { start: capture.start, end: capture.start + capture.text.length }
      cursor = group?.isQuoted ? range.end + 1 : range.end
      const isBare = !isInQuotes(text, range)
      // A bare choice such as `(opens|closes)` is part of the wording.
      if (group?.isChoice && isBare) continue
      const givesDigitsAsText =
        group?.isDigits === true && isBare && typeof argument.value === 'string'
      values.push({ ...range, index, argument, isDigits: givesDigitsAsText })
    }
    return values
  }

  /** Whether the regular expression lets through text that it neither spells out nor captures. */
  private dropsFreeText(text: string): boolean {
    const { source, facts } = this
    if (typeof source === 'string') return false
    if (facts?.hasFreeText) return true
    // Without `^` and `$`, the expression may match only a part of the step.
    const matchedText = new RegExp(source).exec(text)?.[0]
    return matchedText !== text
  }
}

/** The text with `{1}`, `{2}` and so on in place of its values, or `undefined` if two values overlap. */
function withNumberedValues(text: string, values: readonly WordedValue[]): string | undefined {
  let english = ''
  let copiedUpTo = 0
  for (const [position, { start, end, argument }] of values.entries()) {
    if (start < copiedUpTo) return undefined
    // The quotes of `I pay "12"` go with the value, unless they belong to its neighbours.
    // A `{string}` has captured its quotes already.
    const nextStart = values[position + 1]?.start ?? Infinity
    const hasRoomForQuotes = start > copiedUpTo && end < nextStart
    const takesQuotes =
      argument.type !== 'string' && hasRoomForQuotes && isInQuotes(text, { start, end })
    const quoteLength = takesQuotes ? 1 : 0
    english += `${text.slice(copiedUpTo, start - quoteLength)}{${position + 1}}`
    copiedUpTo = end + quoteLength
  }
  return english + text.slice(copiedUpTo)
}

/**
 * The empty value inside the next `""`, if that comes before whatever the `remaining` arguments
 * capture. A group such as `"([^"]*)?"` captures nothing there, though `""` is a value all the same.
 */
function findEmptyQuotes(
  text: string,
  from: number,
  remaining: readonly RunArgument[],
): RunArgument['capture'] {
  const quotes = text.indexOf('""', from)
  if (quotes === -1) return undefined
  const start = quotes + 1
  const nextCapture = remaining.find(({ capture }) => capture)?.capture
  const isBeforeNext = !nextCapture || start < nextCapture.start
  return isBeforeNext ? { start, text: '' } : undefined
}

function isInQuotes(text: string, { start, end }: Range): boolean {
  return /["'`]/.test(text.charAt(start - 1)) && text[start - 1] === text[end]
}
