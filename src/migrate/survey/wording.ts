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

  /** Nothing, where its values overlap or its wording holds what would read as a value. */
  read(step: RunStep): Wording | undefined {
    if (!this.wordingByText.has(step.text)) this.wordingByText.set(step.text, this.split(step))
    return this.wordingByText.get(step.text)
  }

  private split({ text, arguments: all }: RunStep): Wording | undefined {
    const values = this.valuesIn(text, all)
    let english = ''
    let copied = 0
    for (const [position, { start, end, argument }] of values.entries()) {
      if (start < copied) return undefined
      const nextStart = values[position + 1]?.start ?? Infinity
      const hasRoomForQuotes = start > copied && end < nextStart
      // A `{string}` has captured its quotes already.
      const isEnclosed =
        argument.type !== 'string' && hasRoomForQuotes && isInQuotes(text, { start, end })
      // The quotes of `I pay "12"` go with the value.
      const quoteLength = isEnclosed ? 1 : 0
      english += `${text.slice(copied, start - quoteLength)}{${position + 1}}`
      copied = end + quoteLength
    }
    english += text.slice(copied)
    if (numbersIn(english).length !== values.length) return undefined
    // An argument that is wording tells phrases apart. A value doesn't, so each stands as 0.
    const choices = all.map(({ value }, index) =>
      values.some((worded) => worded.index === index) ? 0 : [value],
    )
    // Optional text and alternatives collapse, but never at the cost of a negation or of free text.
    const rest = this.dropsFreeText(text) ? english : countNegations(english)
    return { english, key: JSON.stringify([choices, rest]), values, arguments: all }
  }

  /** The arguments that are values rather than wording, each with its range in the text. */
  private valuesIn(text: string, all: readonly RunArgument[]): WordedValue[] {
    const values: WordedValue[] = []
    let cursor = 0
    for (const [index, argument] of all.entries()) {
      const {
        isQuoted = false,
        isChoice = false,
        isDigits = false,
      } = this.facts?.groups[index] ?? {}
      let { capture } = argument
      if (!capture && isQuoted) capture = findEmptyQuotes(text, cursor, all.slice(index))
      if (!capture) continue

      const range = { start: capture.start, end: capture.start + capture.text.length }
      cursor = isQuoted ? range.end + 1 : range.end
      const isBare = !isInQuotes(text, range)
      // A bare choice such as `(opens|closes)` is part of the wording.
      if (isChoice && isBare) continue
      const givesDigitsAsText = isDigits && isBare && typeof argument.value === 'string'
      values.push({ ...range, index, argument, isDigits: givesDigitsAsText })
    }
    return values
  }

  /** Whether the regular expression lets through text that it neither spells out nor captures. */
  private dropsFreeText(text: string): boolean {
    const { source, facts } = this
    if (typeof source === 'string') return false
    return facts?.hasFreeText === true || new RegExp(source).exec(text)?.[0] !== text
  }
}

/** `"([^"]*)?"` takes no part in matching `""`, which is a value all the same. */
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
