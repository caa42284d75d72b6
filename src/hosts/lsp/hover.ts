import type { Hover, MarkupKind, Position } from 'vscode-languageserver'
import { readingOf, readingsOf, type ReadingContext } from '../../english/reader/reading.js'
import { signaturesOf, WINDOW_MEANINGS } from '../../explain/explain.js'
import { ANY_ROLE, checkStep } from '../../grammar/check-step.js'
import { headOf } from '../../parser/step/head.js'
import { SUFFIXES } from '../../parser/step/suffixes.js'
import { printChain, type Chain, type Step } from '../../parser/step/syntax.js'
import { windowWordOf } from '../../parser/step/waits.js'
import { printPlace, type SourceDefinition } from '../../steps/definitions/source-definition.js'
import { stringLiteral } from '../../steps/stubs/parameters.js'
import { describeProblem } from '../../text/problem.js'
import { code, prose } from '../../text/safe-markdown.js'
import { printable } from '../../text/terminal-safe.js'
import { definitionsOfStep } from './references.js'
import { parse, rangeIn, stepAt } from './state/document.js'
import type { OpenText } from './state/open-files.js'

/** How the parts of a hover are written. */
interface Style {
  readonly prose: (text: string) => string
  readonly code: (text: string) => string
  readonly strong: (text: string) => string
  readonly aside: (text: string) => string
  readonly codeBlock: (lines: readonly string[]) => string
}

const STYLES: Readonly<Record<MarkupKind, Style>> = {
  markdown: {
    prose,
    code,
    strong: (text) => `**${prose(text)}**`,
    aside: (text) => `*(${text})*`,
    codeBlock: (lines) => ['```typescript', ...lines.map(printable), '```'].join('\n'),
  },
  plaintext: {
    prose: printable,
    code: printable,
    strong: printable,
    aside: (text) => `(${text})`,
    codeBlock: (lines) => lines.map(printable).join('\n'),
  },
}
const MAX_READINGS = 5

export function hoverAt(
  { document, project }: OpenText,
  position: Position,
  kind: MarkupKind,
): Hover | null {
  const open = stepAt(document, position)
  const offset = position.character - (open?.column ?? 0) + 1
  if (!open || offset < 0 || offset > open.text.length) return null
  const { glossary, definitions: suite } = project
  const style = STYLES[kind]
  const step = parse(open)
  const context: ReadingContext = {
    glossary,
    role: open.role,
    hasArgument: open.arguments.length > 0,
    definitionsOf: (text) => (open.free ? undefined : suite?.serving({ ...open, text })) ?? [],
    matchers: suite?.binder.matchers,
  }
  const readings = open.rows
    ? readingsOf(open.text, open.rows, context)
    : [readingOf(step, context) ?? []].flat()
  const sample = open.rows?.[0] === undefined ? step : parse({ ...open, text: open.rows[0] })
  const running = suite ? definitionsOfStep(open, suite) : []
  const head = headOf(sample)
  const needed =
    head && !open.free && running.length === 0 && readings.length > 0
      ? signaturesOf(sample, head, open.role)
      : []
  const warnings = checkStep(step, { ...ANY_ROLE, free: open.free }).filter(
    ({ rule }) => rule.name === 'chain-order',
  )
  const blocks = [
    ...warnings.map(
      (one) => `${style.strong('Wrong order:')} ${style.prose(describeProblem(one))}`,
    ),
    ...readings
      .slice(0, MAX_READINGS)
      .map(({ text, level }) => `${style.strong(text)} ${style.aside(level)}`),
    ...running.map((definition) => describeRun(definition, sample, style)),
    ...sample.chains
      .filter(({ suffixes }) => suffixes.length > 0)
      .map((chain) => suffixList(chain, style)),
    ...(needed.length > 0 ? ['It needs a definition such as:', style.codeBlock(needed)] : []),
  ]
  if (blocks.length === 0) return null
  return {
    contents: { kind, value: blocks.join('\n\n') },
    range: rangeIn(open, { start: 0, end: open.text.length }),
  }
}

function describeRun(definition: SourceDefinition, step: Step, style: Style): string {
  const head = headOf(step)
  const place = style.code(printPlace(definition.place))
  if (!('pattern' in definition))
    return `Runs ${style.code(String(definition.source))} at ${place}.`
  const { definer, pattern, plain, side } = definition
  const isCheck = side === 'check'
  return [
    `Runs ${style.code(`${definer}(${stringLiteral(pattern.text, "'")})`)} at ${place}.`,
    isCheck && head?.negated && !pattern.form.negated && 'The step passes where that is false.',
    isCheck && head?.kind === 'async' && WINDOW_MEANINGS[windowWordOf(step, head)],
    isCheck &&
      plain &&
      `It is ${style.code('plain')}: it fails by throwing, and no ${style.code('-no')} step is derived from it.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function suffixList(chain: Chain, style: Style): string {
  const items = chain.suffixes.map((suffix) => {
    const { meaning, colour, slot } = SUFFIXES[suffix]
    return `- ${style.code(`-${suffix}`)} ${meaning} (${colour} group, slot ${slot})`
  })
  return [style.code(printChain(chain)), ...items].join('\n')
}
