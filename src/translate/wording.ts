// A wording ties an English sentence to a family: it says where each of the sentence's values goes.
import { fillWithMarks, MARK, numberOfMark } from '../english/marks.js'
import { asClause, readingOf } from '../english/reader/reading.js'
import type { Glossary } from '../english/words/word.js'
import type { Role } from '../parser/step/head.js'
import { parseStep } from '../parser/step/parse-step.js'
import type { SumerishDefinition } from '../steps/definitions/source-definition.js'
import { fillNumbers } from '../steps/patterns/numbered-values.js'
import { fillShape, type Pattern } from '../steps/patterns/pattern.js'
import { BUILT_IN_TYPES } from '../steps/patterns/signature.js'
import { quote, toPhrase, type Value } from './phrase.js'
import { toStatement, type Statement } from './statement.js'

export interface Wording {
  readonly pattern: Pattern
  readonly statement: Statement
  /** One for each value of the statement. */
  readonly slots: readonly Slot[]
  /** Undefined for a family that has no definition yet. */
  readonly definition?: SumerishDefinition | undefined
  /** Why the steps that use it need a closer look. */
  readonly doubts?: readonly string[]
}

/** The place of one value in an English sentence. */
export interface Slot {
  /** The indexes of the parameters that the value fills. A fixed text fills none. */
  readonly parameters: readonly number[]
  /** Where the value is more than one parameter, as in `£{1}`: what cuts the parameters out of it. */
  readonly expression?: RegExp
}

const MARK_IN_ENGLISH = new RegExp(`#?${MARK.source}`, 'g')

/** The wording of a definition's `english`, in which `{1}` stands for the first parameter. */
export function wordingOfEnglish(english: string, pattern: Pattern, role: Role): Wording {
  const marks = fillWithMarks(pattern.parameters)
  const filled = fillNumbers(english, (number) => marks[number - 1]?.replaceAll('"', '') ?? '')
  return toWording(filled, pattern, role)
}

/** The wording of what the rules read in a pattern. Undefined where they could only list its parts. */
export function wordingOfReading(
  pattern: Pattern,
  role: Role,
  glossary: Glossary,
): Wording | undefined {
  const step = parseStep(fillShape(pattern.shape, pattern.form, fillWithMarks(pattern.parameters)))
  const reading = readingOf(step, { glossary, role })
  if (reading?.level !== 'generated') return undefined
  return toWording(asClause(reading.text), pattern, role)
}

function toWording(englishWithMarks: string, pattern: Pattern, role: Role): Wording {
  const statement = toStatement(toPhrase(englishWithMarks), role)
  return { pattern, statement, slots: statement.phrase.values.map(toSlot) }
}

function toSlot({ content }: Value): Slot {
  const parameters = (content.match(MARK) ?? []).map((mark) => numberOfMark(mark) - 1)
  const fixedParts = content.split(MARK_IN_ENGLISH)
  if (parameters.length === 1 && fixedParts.join('') === '') return { parameters }
  const escaped = fixedParts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  return { parameters, expression: new RegExp(`^${escaped.join('(.+?)')}$`) }
}

/**
 * The text for each of the pattern's parameters, from a sentence's values. Undefined if the values
 * don't fit the wording.
 */
export function fillSlots(
  { pattern, slots }: Wording,
  values: readonly Value[],
): string[] | undefined {
  if (values.length !== slots.length) return undefined
  const texts: (string | undefined)[] = pattern.parameters.map(() => undefined)
  for (const [index, value] of values.entries()) {
    const { parameters = [], expression } = slots[index] ?? {}
    const parts = expression ? expression.exec(value.content)?.slice(1) : [value.content]
    if (!parts) return undefined
    for (const [position, parameter] of parameters.entries()) {
      const isText = pattern.parameters[parameter] === 'string'
      const part = parts[position] ?? ''
      const hasOwnQuotes = !expression && !value.isNumber
      if (isText) texts[parameter] = hasOwnQuotes ? value.text : quote(part)
      else texts[parameter] = part
    }
  }
  return texts.every((text) => text !== undefined) ? texts : undefined
}

/** Whether a pattern has a value that English writes like any other word, as `{word}` is. */
export function hasBareValues({ parameters }: Pattern): boolean {
  return parameters.some((type) => type === 'word' || !BUILT_IN_TYPES.has(type))
}
