// Which steps get an English reading, and those of an outline's rows.
import { ANY_ROLE, firstError } from '../grammar/check-step.js'
import { MAX_CHAINS_TO_READ } from '../limits.js'
import { headOf } from '../parser/step/head.js'
import { parseStep, parseTemplate } from '../parser/step/parse-step.js'
import type { Step } from '../parser/step/syntax.js'
import { sentenceFor } from './reader/sentence.js'
import type { Glossary } from './words/word.js'

/** Nothing, where the step has an error: a guess could mislead. */
export function readingOf(step: Step, glossary: Glossary): string | undefined {
  if (step.chains.length > MAX_CHAINS_TO_READ) return undefined
  const head = headOf(step)
  return head && !firstError(step, ANY_ROLE) ? sentenceFor(step, head, glossary) : undefined
}

/** One reading with its placeholders if the cells are only values, and else one for each row. */
export function readingsOf(
  template: string,
  rows: readonly string[],
  glossary: Glossary,
): string[] {
  const step = parseTemplate(template, '<>')
  const filled = rows.map(parseStep)
  const outline = ({ chains }: Step): string =>
    chains
      .map(
        ({ suffixes, segments }) =>
          `${suffixes.join()} ${segments.filter(({ type }) => type === 'word').length}`,
      )
      .join()
  const whole = filled.every(
    (row) => outline(row) === outline(step) && row.header?.text === step.header?.text,
  )
    ? readingOf(step, glossary)
    : undefined
  return whole === undefined
    ? [...new Set(filled.flatMap((row) => readingOf(row, glossary) ?? []))]
    : [whole]
}
