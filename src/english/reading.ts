// A step's reading in English, at the best level that can be had.
import { ANY_ROLE, firstError } from '../grammar/check-step.js'
import { MAX_CHAINS_TO_READ } from '../limits.js'
import { headOf } from '../parser/step/head.js'
import { parseStep, parseTemplate } from '../parser/step/parse-step.js'
import type { Step } from '../parser/step/syntax.js'
import type { SourceDefinition } from '../steps/discovery/source-definition.js'
import { capitalise } from '../text/capitalise.js'
import { ownEnglishOf } from './own-english.js'
import { sentenceFor } from './reader/sentence.js'
import type { Glossary } from './words/word.js'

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

/** Nothing, where the step has an error: a guess could mislead. `definitions` are those that serve it. */
export function readingOf(
  step: Step,
  glossary: Glossary,
  definitions: readonly SourceDefinition[] = [],
): Reading | undefined {
  const head = step.chains.length > MAX_CHAINS_TO_READ ? undefined : headOf(step)
  if (!head || firstError(step, ANY_ROLE)) return undefined
  const [own] = definitions.flatMap((definition) => ownEnglishOf(step, head, definition) ?? [])
  if (own !== undefined)
    return { text: capitalise(own) + (/[.?!]$/.test(own) ? '' : '.'), level: 'own' }
  return { text: sentenceFor(step, head, glossary), level: 'generated' }
}

/** One reading with its placeholders if the cells are only values, and else one for each row. */
export function readingsOf(
  template: string,
  rows: readonly string[],
  glossary: Glossary,
  definitionsOf: (text: string) => readonly SourceDefinition[] = () => [],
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
  const serving = definitionsOf(rows[0] ?? '')
  const isOneStep = filled.every(
    (row) => outline(row) === outline(step) && definitionsOf(row.text)[0] === serving[0],
  )
  const whole = isOneStep ? readingOf(step, glossary, serving) : undefined
  if (whole) return [whole]
  const each = filled.flatMap((row) => readingOf(row, glossary, definitionsOf(row.text)) ?? [])
  return [...new Map(each.map((reading) => [reading.text, reading])).values()]
}
