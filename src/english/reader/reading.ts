// A step's reading in English, at the best level that can be had.
import { ANY_ROLE, firstError } from '../../grammar/check-step.js'
import { MAX_CHAINS_TO_READ } from '../../limits.js'
import { headOf } from '../../parser/step/head.js'
import { parseStep, parseTemplate } from '../../parser/step/parse-step.js'
import type { Step } from '../../parser/step/syntax.js'
import type { Matchers } from '../../steps/binding/matchers.js'
import { englishOf, type SourceDefinition } from '../../steps/definitions/source-definition.js'
import { capitalise } from '../../text/capitalise.js'
import { isEnglish, type Glossary } from '../words/word.js'
import { inContext } from './context.js'
import { literalReading } from './literal.js'
import { ownEnglishOf } from './own-english.js'
import { clauseByRules, type Setting } from './sentence.js'

export interface Reading {
  /** A whole sentence. */
  readonly text: string
  /** `own` is the team's English, and `generated` what the rules make of the step. `literal` only lists its parts. */
  readonly level: 'own' | 'generated' | 'literal'
}

/** What each level is, in words for a reader. */
export const READING_LEVELS: Readonly<Record<Reading['level'], string>> = {
  own: "Your team's own English, from the step's definition.",
  generated: 'Made from the step by general rules. It can be wrong.',
  literal: "The step's words in their order, where the rules would have to guess.",
}

/** All that a reading can go by, besides the step. */
export interface ReadingContext extends Setting {
  readonly glossary: Glossary
  /** Those that serve a text. */
  readonly definitionsOf?: ((text: string) => readonly SourceDefinition[]) | undefined
  /** Those of their suite, which know its parameter types. */
  readonly matchers?: Matchers | undefined
}

/** Nothing, where the step has an error: a guess could mislead. */
export function readingOf(step: Step, context: ReadingContext): Reading | undefined {
  const head = step.chains.length > MAX_CHAINS_TO_READ ? undefined : headOf(step)
  if (!head || firstError(step, ANY_ROLE)) return undefined
  const { glossary, definitionsOf, matchers } = context
  const [own] =
    definitionsOf?.(step.text).flatMap(
      (definition) => ownEnglishOf(step, head, definition, matchers) ?? [],
    ) ?? []
  const generated = own === undefined ? clauseByRules(step, head, glossary, context) : undefined
  const text = own ?? inContext(generated ?? literalReading(step, head, glossary), step, head, true)
  const ending =
    own === undefined
      ? head.kind === 'query' && !generated?.startsWith('I ask ')
        ? '?'
        : '.'
      : /[.?!]$/.test(own)
        ? ''
        : '.'
  return {
    text: capitalise(text) + ending,
    level: own !== undefined ? 'own' : generated === undefined ? 'literal' : 'generated',
  }
}

/** One reading with its placeholders if the cells are only values, and else one for each row. */
export function readingsOf(
  template: string,
  rows: readonly string[],
  context: ReadingContext,
): Reading[] {
  const step = parseTemplate(template, '<>')
  const filled = rows.map(parseStep)
  const outline = ({ chains, header }: Step): string =>
    JSON.stringify([
      header?.text,
      chains.map(({ suffixes, segments }) => [
        suffixes,
        segments.filter(({ type }) => type === 'word').length,
      ]),
    ])
  const serving = context.definitionsOf?.(rows[0] ?? '') ?? []
  const isOneStep = filled.every(
    (row) => outline(row) === outline(step) && context.definitionsOf?.(row.text)[0] === serving[0],
  )
  const whole = isOneStep
    ? readingOf(step, { ...context, definitionsOf: () => serving })
    : undefined
  // A placeholder in a value of several words hides that value, which each row shows.
  const losesOwn =
    whole?.level !== 'own' &&
    serving.some((one) => englishOf(one) !== undefined) &&
    filled.some((row) => readingOf(row, context)?.level === 'own')
  if (whole && !losesOwn) return [whole]
  const each = filled.flatMap((row) => readingOf(row, context) ?? [])
  return [...new Map(each.map((reading) => [reading.text, reading])).values()]
}

/** A reading as it stands behind its keyword: "When I upload the image". */
export function asClause(sentence: string): string {
  const first = /^[A-Z][a-z]*\b(?!-)/.exec(sentence)?.[0] ?? 'I'
  const isOrdinary =
    first !== 'I' &&
    (/^(?:A|An|The|This|These|My|It|They|In|For|What|Could)$/.test(first) ||
      isEnglish(first.toLowerCase()))
  return (isOrdinary ? first.toLowerCase() + sentence.slice(first.length) : sentence).replace(
    /\.$/,
    '',
  )
}
