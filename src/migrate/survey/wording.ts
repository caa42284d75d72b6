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
  private readonly known = new Map<string, Wording | undefined>()

  constructor(private readonly source: EnglishDefinition['source']) {
    this.facts = typeof source === 'string' ? undefined : factsOfRegexp(source)
  }

  /** Nothing, where its values overlap or its wording holds what would read as a value. */
  read(step: RunStep): Wording | undefined {
    if (!this.known.has(step.text)) this.known.set(step.text, this.split(step))
    return this.known.get(step.text)
  }

  private split({ text, arguments: all }: RunStep): Wording | undefined {
    const values = this.valuesIn(text, all)
    let english = ''
    let copied = 0
    for (const [position, { start, end, argument }] of values.entries()) {
      if (start < copied) return undefined
      const isEnclosed =
        argument.type !== 'string' &&
        start > copied &&
        end < (values[position + 1]?.start ?? Infinity) &&
        isInQuotes(text, { start, end })
      english += `${text.slice(copied, start - Number(isEnclosed))}{${position + 1}}`
      copied = end + Number(isEnclosed)
    }
    english += text.slice(copied)
    if (numbersIn(english).length !== values.length) return undefined
    const choices = all.map(({ value }, index) =>
      values.some((one) => one.index === index) ? 0 : [value],
    )
    // Optional text and alternatives collapse, but never at the cost of a negation or of free text.
    const rest = this.dropsFreeText(text) ? english : countNegations(english)
    return { english, key: JSON.stringify([choices, rest]), values, arguments: all }
  }

  private valuesIn(text: string, all: readonly RunArgument[]): WordedValue[] {
    let cursor = 0
    return all.flatMap((argument, index) => {
      const group = this.facts?.groups[index]
      let { capture } = argument
      if (!capture && group?.isQuoted) {
        // `"([^"]*)?"` takes no part in matching `""`, which is a value all the same.
        const limit = all.slice(index).find((one) => one.capture)?.capture?.start ?? Infinity
        const start = text.indexOf('""', cursor) + 1
        if (start > 0 && start < limit) capture = { start, text: '' }
      }
      if (!capture) return []
      const range = { start: capture.start, end: capture.start + capture.text.length }
      cursor = range.end + Number(group?.isQuoted === true)
      if (group?.isChoice && !isInQuotes(text, range)) return []
      const isDigits =
        group?.isDigits === true && typeof argument.value === 'string' && !isInQuotes(text, range)
      return { ...range, index, argument, isDigits }
    })
  }

  private dropsFreeText(text: string): boolean {
    const { source, facts } = this
    if (typeof source === 'string') return false
    return facts?.hasFreeText === true || new RegExp(source).exec(text)?.[0] !== text
  }
}

function isInQuotes(text: string, { start, end }: Range): boolean {
  return /["'`]/.test(text.charAt(start - 1)) && text[start - 1] === text[end]
}
