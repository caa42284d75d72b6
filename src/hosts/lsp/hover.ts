import type { Hover, Position } from 'vscode-languageserver'
import { signaturesOf } from '../../english/explain.js'
import { readingOf, readingsOf, type ReadingContext } from '../../english/reading.js'
import type { Glossary } from '../../english/words/word.js'
import { ANY_ROLE, checkStep } from '../../grammar/check-step.js'
import { headOf } from '../../parser/step/head.js'
import { SUFFIXES } from '../../parser/step/suffixes.js'
import { printChain, type Chain } from '../../parser/step/syntax.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { describeProblem } from '../../text/problem.js'
import { code, prose } from '../../text/safe-markdown.js'
import { printable } from '../../text/terminal-safe.js'
import { parse, rangeIn, stepAt, usesOf, type OpenDocument } from './document.js'

const PLAIN =
  'Its definition is `plain`: it fails by throwing, and no `-no` step is derived from it.'
const MAX_READINGS = 5

export function hoverAt(
  document: OpenDocument,
  position: Position,
  glossary: Glossary,
  suite: SuiteDefinitions | undefined,
): Hover | null {
  const open = stepAt(document, position)
  if (!open) return null
  const offset = position.character - open.column + 1
  const step = parse(open)
  const context: ReadingContext = {
    glossary,
    role: open.role,
    hasArgument: open.arguments.length > 0,
    definitionsOf: (text) => (open.free ? undefined : suite?.serving({ ...open, text })) ?? [],
  }
  const readings = open.rows
    ? readingsOf(open.text, open.rows, context)
    : [readingOf(step, context) ?? []].flat()
  const sample = open.rows?.[0] === undefined ? step : parse({ ...open, text: open.rows[0] })
  const suffixes = sample.chains.filter((chain) => chain.suffixes.length > 0).map(suffixList)
  if (offset < 0 || offset > open.text.length || readings.length + suffixes.length === 0)
    return null

  const warnings = checkStep(step, { ...ANY_ROLE, free: open.free }).filter(
    ({ rule }) => rule.name === 'chain-order',
  )
  const head = headOf(sample)
  const bound = open.free ? [] : usesOf(open).flatMap((use) => suite?.bind(use).definitions ?? [])
  const isPlain = bound.some((one) => 'plain' in one && one.plain)
  const signatures =
    head && !isPlain && !open.free && readings.length > 0
      ? signaturesOf(sample, head, open.role)
      : []
  const blocks = [
    ...warnings.map((problem) => `**Wrong order:** ${prose(describeProblem(problem))}`),
    ...readings.slice(0, MAX_READINGS).map(({ text, level }) => `**${prose(text)}** *(${level})*`),
    ...suffixes,
    ...(isPlain ? [PLAIN] : []),
    ...(signatures.length > 0
      ? [['```typescript', ...signatures.map(printable), '```'].join('\n')]
      : []),
  ]
  return {
    contents: { kind: 'markdown', value: blocks.join('\n\n') },
    range: rangeIn(open, { start: 0, end: open.text.length }),
  }
}

function suffixList(chain: Chain): string {
  const items = chain.suffixes.map((suffix) => {
    const { meaning, colour, slot } = SUFFIXES[suffix]
    return `- \`-${suffix}\` ${meaning} (${colour} group, slot ${slot})`
  })
  return [code(printChain(chain)), ...items].join('\n')
}
