// The defined step that an undefined one most resembles, with its own values, negation and wait.
import { countNegations } from '../../english/words/negation.js'
import { headOf } from '../../parser/step/head.js'
import { NearestDefinition } from '../../steps/binding/nearest-definition.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { PlainDefinition } from '../../steps/discovery/source-definition.js'
import { formOf, printPattern, type Pattern } from '../../steps/patterns/pattern.js'
import { editDistance } from '../../text/did-you-mean.js'
import { parse, type OpenStep } from './document.js'
import { offersFor } from './offers.js'
import {
  printTemplate,
  templateOfEnglish,
  templateOfPattern,
  type Template,
} from './step-template.js'

export interface NearestStep {
  readonly text: string
  /** So few letters differ that it is probably a slip. */
  readonly isSlip: boolean
}

/** How many definitions are tried, since the nearest may not serve this role or take these values. */
const MAX_TRIES = 5
const VALUE = /"[^"]*"|<[^<>]+>|(?<![\p{L}\d])-?\d+(?:\.\d+)?/gu

export function nearestStep(open: OpenStep, suite: SuiteDefinitions): NearestStep | undefined {
  const rest = new Set(offersFor(suite, open.role).map(({ definition }) => definition))
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const definition = new NearestDefinition(rest).to(open.text)
    if (!definition) break
    rest.delete(definition)
    const text =
      'pattern' in definition ? asPattern(open, definition.pattern) : asEnglish(open, definition)
    if (text === undefined || countNegations(text) !== countNegations(open.text)) continue
    if (!open.fill(text).every((row) => suite.serving({ ...open, text: row }).length > 0)) continue
    const most = Math.max(2, Math.floor(text.length / 6))
    return { text, isSlip: editDistance(open.text.toLowerCase(), text.toLowerCase(), most) <= most }
  }
  return undefined
}

function asPattern(open: OpenStep, { shape, parameters, form }: Pattern): string | undefined {
  const step = parse(open)
  const head = headOf(step)
  const values = step.chains
    .flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'string' || type === 'number' || type === 'parameter')
  if (values.length !== parameters.length) return undefined
  const template = templateOfPattern(printPattern(shape, head ? formOf(step, head) : form))
  const header = step.header ? `${step.header.text} ` : ''
  return (
    header +
    filled(
      template,
      values.map(({ text }) => text),
    )
  )
}

function asEnglish({ text }: OpenStep, { source }: PlainDefinition): string | undefined {
  const template = templateOfEnglish(source)
  const values = text.match(VALUE) ?? []
  const blanks = template.filter((part) => typeof part !== 'string' && part.samples.length === 1)
  if (values.length !== blanks.length) return undefined
  return filled(template, values)
}

function filled(template: Template, values: readonly string[]): string {
  let count = 0
  const parts = template.map((part, at) => {
    if (typeof part === 'string' || part.samples.length > 1) return part
    const value = values[count++] ?? ''
    // In a regular expression the quotes stand outside the blank.
    return template[at - 1] === '"' ? value.replace(/^"|"$/g, '') : value
  })
  return printTemplate(parts)
}
