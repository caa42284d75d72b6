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

/**
 * Rewords an undefined step after the definition that it most resembles, keeping its values.
 * Undefined if no near definition would serve the new text.
 */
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
    if (text === undefined) continue
    // A suggestion must never turn a step into its opposite.
    if (countNegations(text) !== countNegations(open.text)) continue
    const textOfEachRow = open.fill(text)
    const isServedInEveryRow = textOfEachRow.every(
      (row) => suite.serving({ ...open, text: row }).length > 0,
    )
    if (!isServedInEveryRow) continue
    return { text, isSlip: isMisspelling(open.text, text) }
  }
  return undefined
}

/**
 * Whether two texts differ only by misspelled words, as `Cart Emtpy-is` does from `Cart Empty-is`.
 */
function isMisspelling(typed: string, wanted: string): boolean {
  const typedWords = wordsIn(typed)
  const wantedWords = wordsIn(wanted)
  if (typedWords.length !== wantedWords.length) return false
  return typedWords.every((word, index) => isSameOrMisspelled(word, wantedWords[index] ?? ''))
}

/** Whether a typed word is the wanted word, or a slip for it. */
function isSameOrMisspelled(typed: string, wanted: string): boolean {
  if (typed === wanted) return true
  // A real word is never a slip: "unavailable", "out" and `-ex` say something else.
  if (isEnglish(typed) || toSuffix(typed) !== undefined) return false
  // Nor is a prefix of two letters or more, such as "un" or "dis", which changes the meaning.
  const [shorter = '', longer = ''] = [typed, wanted].sort((a, b) => a.length - b.length)
  const differsByPrefix = longer.length >= shorter.length + 2 && longer.endsWith(shorter)
  return !differsByPrefix && nearest(typed, [wanted]) !== undefined
}

/** The runs of letters and digits in a text, in lower case. */
function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? []
}

/**
 * The pattern's words with the step's own header, values, `-no` and tense. Undefined if the number
 * of values differs.
 */
function rewordToPattern(open: OpenStep, { shape, parameters, form }: Pattern): string | undefined {
  const step = parse(open)
  const head = headOf(step)
  const values = step.chains
    .flatMap(({ segments }) => segments)
    .filter(({ type }) => type === 'string' || type === 'number' || type === 'parameter')
  if (values.length !== parameters.length) return undefined
  // A form is the `-no` and the tense. A step without a head takes the pattern's form.
  const wantedForm = head ? formOf(step, head) : form
  const template = templateOfPattern(printPattern(shape, wantedForm))
  const header = step.header ? `${step.header.text} ` : ''
  const texts = values.map(({ text }) => text)
  return header + fillBlanks(template, texts)
}

/**
 * The native definition's words with the step's own values. Undefined if the number of values
 * differs.
 */
function rewordToEnglish({ text }: OpenStep, { source }: NativeDefinition): string | undefined {
  const template = templateOfEnglish(source)
  const values = text.match(VALUE) ?? []
  if (values.length !== template.filter(isBlankForValue).length) return undefined
  return fillBlanks(template, values)
}

/** Puts the values into the template's blanks, in order, and gives the text. */
function fillBlanks(template: Template, values: readonly string[]): string {
  const unused = [...values]
  const parts = template.map((part, index) => {
    if (!isBlankForValue(part)) return part
    const value = unused.shift() ?? ''
    // In a regular expression such as `"(.*)"`, the quotes stand outside the blank.
    const followsQuote = template[index - 1] === '"'
    return followsQuote ? value.replace(/^"|"$/g, '') : value
  })
  return printTemplate(parts)
}

/** Whether a template's part takes a value. Literal text doesn't, nor does a choice among words. */
function isBlankForValue(part: Template[number]): boolean {
  return typeof part !== 'string' && part.samples.length === 1
}
