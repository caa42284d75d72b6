import type { Hover, MarkupKind, Position } from 'vscode-languageserver'
import {
  readingOf,
  readingsOf,
  type Reading,
  type ReadingContext,
} from '../../english/reader/reading.js'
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
import { offsetInStep, parse, rangeIn, stepAt, type OpenStep } from './state/document.js'
import type { OpenText } from './state/open-files.js'
import type { OpenProject } from './state/open-project.js'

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

/**
 * The hover for the step at the cursor: its English reading, the definitions that it runs or needs,
 * and what its suffixes mean.
 */
export function hoverAt(
  { document, project }: OpenText,
  position: Position,
  kind: MarkupKind,
): Hover | null {
  const open = stepAt(document, position)
  if (!open || !isOnText(open, position)) return null
  const style = STYLES[kind]
  const step = parse(open)
  const readings = readStep(open, step, project)
  // An outline's step is shown as its first Examples row fills it in.
  const firstRow = open.rows?.[0]
  const sample = firstRow === undefined ? step : parse({ ...open, text: firstRow })
  const running = project.definitions ? definitionsOfStep(open, project.definitions) : []
  // A step without a reading is not sound Sumerish, so no definition is suggested for it.
  const lacksDefinition = !open.free && running.length === 0 && readings.length > 0

  const blocks = orderWarnings(open, step, style)
  for (const { text, level } of readings.slice(0, MAX_READINGS))
    blocks.push(`${style.strong(text)} ${style.aside(level)}`)
  for (const definition of running) blocks.push(describeRun(definition, sample, style))
  for (const chain of sample.chains) {
    if (chain.suffixes.length > 0) blocks.push(suffixList(chain, style))
  }
  if (lacksDefinition) blocks.push(...suggestDefinition(open, sample, style))
  if (blocks.length === 0) return null
  return {
    contents: { kind, value: blocks.join('\n\n') },
    range: rangeIn(open, { start: 0, end: open.text.length }),
  }
}

/** Whether the cursor is on the step's text, and not on its keyword or past its end. */
function isOnText(open: OpenStep, position: Position): boolean {
  const offset = offsetInStep(open, position)
  return offset >= 0 && offset <= open.text.length
}

/**
 * The step's readings in English. An outline's step can have several, and a faulty step has no
 * reading.
 */
function readStep(open: OpenStep, step: Step, { glossary, definitions }: OpenProject): Reading[] {
  const context: ReadingContext = {
    glossary,
    role: open.role,
    hasArgument: open.arguments.length > 0,
    definitionsOf: (text) => {
      if (open.free || !definitions) return []
      return definitions.serving({ ...open, text })
    },
    matchers: definitions?.binder.matchers,
  }
  if (open.rows) return readingsOf(open.text, open.rows, context)
  const reading = readingOf(step, context)
  return reading ? [reading] : []
}

/** A paragraph for each chain of the step whose suffixes are out of order. */
function orderWarnings({ free }: OpenStep, step: Step, style: Style): string[] {
  return checkStep(step, { ...ANY_ROLE, free })
    .filter(({ rule }) => rule.name === 'chain-order')
    .map((problem) => `${style.strong('Wrong order:')} ${style.prose(describeProblem(problem))}`)
}

/**
 * The paragraphs that show what a definition for the step would look like, if the step has a head.
 */
function suggestDefinition({ role }: OpenStep, step: Step, style: Style): string[] {
  const head = headOf(step)
  const signatures = head ? signaturesOf(step, head, role) : []
  if (signatures.length === 0) return []
  return ['It needs a definition such as:', style.codeBlock(signatures)]
}

/** Says which definition the step runs, and for a check, how its verdict is used. */
function describeRun(definition: SourceDefinition, step: Step, style: Style): string {
  const head = headOf(step)
  const place = style.code(printPlace(definition.place))
  const isSumerish = 'pattern' in definition
  if (!isSumerish) return `Runs ${style.code(String(definition.source))} at ${place}.`
  const { definer, pattern, plain, side } = definition
  const call = `${definer}(${stringLiteral(pattern.text, "'")})`
  const runs = `Runs ${style.code(call)} at ${place}.`
  if (side !== 'check') return runs

  const sentences = [runs]
  const isInverted = head?.negated === true && !pattern.form.negated
  if (isInverted) sentences.push('The step passes where that is false.')
  // An `async` head has `-will`.
  if (head?.kind === 'async') sentences.push(WINDOW_MEANINGS[windowWordOf(step, head)])
  if (plain)
    sentences.push(
      `It is ${style.code('plain')}: it fails by throwing, and no ${style.code('-no')} step is derived from it.`,
    )
  return sentences.join(' ')
}

/** A chain, and below it a list of its suffixes with their meanings. */
function suffixList(chain: Chain, style: Style): string {
  const items = chain.suffixes.map((suffix) => {
    const { meaning, colour, slot } = SUFFIXES[suffix]
    const name = style.code(`-${suffix}`)
    return `- ${name} ${meaning} (${colour} group, slot ${slot})`
  })
  return [style.code(printChain(chain)), ...items].join('\n')
}
