// The defined step that an undefined one most resembles, with its own values, negation and wait.
import { countNegations } from '../../../english/words/negation.js'
import { isEnglish } from '../../../english/words/word.js'
import { headOf } from '../../../parser/step/head.js'
import { toSuffix } from '../../../parser/step/suffixes.js'
import { NearestDefinition } from '../../../steps/binding/nearest-definition.js'
import type { SuiteDefinitions } from '../../../steps/binding/suite-definitions.js'
import type { NativeDefinition } from '../../../steps/definitions/source-definition.js'
import { formOf, printPattern, type Pattern } from '../../../steps/patterns/pattern.js'
import { nearest } from '../../../text/did-you-mean.js'
import { definedStepsFor } from '../completion/defined-steps.js'
import {
  printTemplate,
  templateOfEnglish,
  templateOfPattern,
  type Template,
} from '../completion/step-template.js'
import { parse, type OpenStep } from '../state/document.js'

export interface NearestStep {
  readonly text: string
  /** It differs only by misspelled words, so an editor may take it without asking. */
  readonly isSlip: boolean
}

/** How many definitions are tried, since the nearest may not serve this role or take these values. */
const MAX_TRIES = 5
/** A value in an English step: a quoted text, an outline's `<placeholder>` or a number. */
const VALUE = /"[^"]*"|<[^<>]+>|(?<![\p{L}\d])-?\d+(?:\.\d+)?/gu

export function nearestStep(open: OpenStep, suite: SuiteDefinitions): NearestStep | undefined {
  const untried = new Set(definedStepsFor(suite, open.role).map(({ definition }) => definition))
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const definition = new NearestDefinition(untried).to(open.text)
    if (!definition) break
    untried.delete(definition)
    const text =
      'pattern' in definition
        ? rewordToPattern(open, definition.pattern)
        : rewordToEnglish(open, definition)
    if (text === undefined || countNegations(text) !== countNegations(open.text)) continue
    const isServedInEveryRow = open
      .fill(text)
      .every((row) => suite.serving({ ...open, text: row }).length > 0)
    if (!isServedInEveryRow) continue
    return { text, isSlip: isMisspelling(open.text, text) }
  }
  return undefined
}

/** A real word is never taken for a slip: "unavailable", "out" and `-ex` say something else. */
function isMisspelling(typed: string, wanted: string): boolean {
  const words = wordsIn(typed)
  const right = wordsIn(wanted)
  if (words.length !== right.length) return false
  return words.every((word, at) => {
    const other = right[at] ?? ''
    if (word === other) return true
    const [shorter = '', longer = ''] = [word, other].sort((a, b) => a.length - b.length)
    // A prefix such as "un" or "dis" changes the meaning, and is no slip.
    const hasPrefix = longer.length > shorter.length + 1 && longer.endsWith(shorter)
    const isWord = isEnglish(word) || toSuffix(word) !== undefined
    return !isWord && !hasPrefix && nearest(word, [other]) !== undefined
  })
}

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? []
}

/**
 * The pattern's words with the step's own header, values, `-no` and tense. Nothing, where the
 * number of values differs.
 */
function rewordToPattern(open: OpenStep, { shape, parameters, form }: Pattern): string | undefined {
  const step = parse(open)
  const head = headOf(step)
  const values = step.chains
    .flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'string' || type === 'number' || type === 'parameter')
  if (values.length !== parameters.length) return undefined
  const template = templateOfPattern(printPattern(shape, head ? formOf(step, head) : form))
  const header = step.header ? `${step.header.text} ` : ''
  const texts = values.map(({ text }) => text)
  return header + filled(template, texts)
}

/**
 * The native definition's words with the step's own values. Nothing, where the number of values
 * differs.
 */
function rewordToEnglish({ text }: OpenStep, { source }: NativeDefinition): string | undefined {
  const template = templateOfEnglish(source)
  const values = text.match(VALUE) ?? []
  const blanks = template.filter((part) => typeof part !== 'string' && part.samples.length === 1)
  if (values.length !== blanks.length) return undefined
  return filled(template, values)
}

/** Puts the values into the template's blanks, in order. A choice among words takes no value. */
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
