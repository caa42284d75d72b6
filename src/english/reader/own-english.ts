// A step in the team's own words, from the option `english` of the definition that serves it.
import type { Head } from '../../parser/step/head.js'
import type { Step } from '../../parser/step/syntax.js'
import { courseOf } from '../../parser/step/waits.js'
import type { Matchers } from '../../steps/binding/matchers.js'
import { englishOf, type SourceDefinition } from '../../steps/definitions/source-definition.js'
import { slipInNumbers } from '../../steps/patterns/numbered-values.js'
import { shapeOf, type Pattern, type Shape } from '../../steps/patterns/pattern.js'
import { isForeign } from '../words/foreign.js'
import { countNegations } from '../words/negation.js'
import { isPlainValue } from '../words/plain-value.js'
import { FUTURE_WORDS, WAITING_WORDS } from '../words/word-lists.js'
import { anyWord } from '../words/word-pattern.js'
import { agreeWithCounts } from './agreement.js'
import { addScopeAndWindow, printScope, printWindow } from './context.js'
import { addEventually, addStay, negate } from './edit-english.js'

const SAYS_FUTURE = new RegExp(String.raw`\b${anyWord(FUTURE_WORDS)}\b`, 'i')
const SAYS_HOW_IT_WAITS = new RegExp(String.raw`\b${anyWord(WAITING_WORDS)}\b`, 'i')

/**
 * The step in its definition's `english`, with the step's values filled in. Gives undefined if the
 * definition has no English, or if that would lose or invent a negation, a wait or a value.
 */
export function readInOwnEnglish(
  step: Step,
  head: Head,
  definition: SourceDefinition,
  matchers: Matchers | undefined,
): string | undefined {
  const english = englishOf(definition)
  if (english === undefined || !('pattern' in definition)) return undefined
  const { pattern } = definition
  const values = findValues(step, head, pattern, matchers)
  if (values?.length !== pattern.parameters.length) return undefined
  return fillInEnglish({ english, pattern }, step, head, values)
}

/** The same, for an English and its pattern, and the text of each of the step's values. */
export function fillInEnglish(
  { english, pattern }: { readonly english: string; readonly pattern: Pattern },
  step: Step,
  head: Head,
  values: readonly string[],
): string | undefined {
  const losesOrInventsValue = slipInNumbers(english, values.length) !== undefined
  if (losesOrInventsValue) return undefined
  if (changesNegation(english, pattern) || changesWait(english, step, head)) return undefined

  const wording = agreeWithCounts(withoutFinalStop(english), values)
  const clause = fillValues(fitToStep(wording, step, head, pattern), values)
  // "It isn't open within 2 seconds" would say that it never opens.
  const saysNotForStops = pattern.form.negated && courseOf(step, head) === 'stops'
  if (saysNotForStops) return addScopeAndWindow(clause, step, head)
  const withWindow = [clause, printWindow(step, head)].filter(Boolean).join(' ')
  return [printScope(step), withWindow].filter(Boolean).join(', ')
}

/** What stands in a step for each parameter of its pattern. */
export function findValues(
  step: Step,
  head: Head,
  pattern: Pattern,
  matchers: Matchers | undefined,
): string[] | undefined {
  const aligned = alignValues(pattern.shape, shapeOf(step, head))
  if (aligned) return aligned
  return matchers?.valuesIn(pattern, step.text).map(({ start, end }) => step.text.slice(start, end))
}

/**
 * Finds the step's values by laying its segments beside the pattern's, which is cheaper than
 * matching. Gives undefined if their numbers differ, as when a value of a custom type has several
 * words.
 */
function alignValues(pattern: Shape, step: Shape): string[] | undefined {
  const inPattern = listRootsAndValues(pattern)
  const inStep = listRootsAndValues(step)
  if (inPattern.length !== inStep.length) return undefined
  const values = inStep.filter((_, at) => inPattern[at]?.type === 'parameter')
  return values.map(({ text }) => text)
}

/** The segments of all the chains that are no suffixes, in their order. */
function listRootsAndValues(shape: Shape): Shape[number]['stem'] {
  return shape.flatMap(({ stem }) => stem.filter(({ suffix }) => !suffix))
}

/**
 * Whether the English has more or fewer negations than its pattern. Those of another language can't
 * be counted, so such a wording is believed.
 */
function changesNegation(english: string, pattern: Pattern): boolean {
  return !isForeign(english) && countNegations(english) !== countNegations(pattern.text)
}

/** Whether the English says something about waiting that doesn't fit the step. */
function changesWait(english: string, step: Step, head: Head): boolean {
  const stepSaysFuture = head.chain.suffixes.includes('will') || SAYS_FUTURE.test(step.text)
  if (SAYS_FUTURE.test(english) && !stepSaysFuture) return true
  // "The mail is never sent" can't also say that it stops being sent.
  const stepStaysOrStops = courseOf(step, head) !== undefined
  return stepStaysOrStops && SAYS_HOW_IT_WAITS.test(english)
}

/** Drops the full stop or colon that ends the last word. */
function withoutFinalStop(english: string): string {
  return english.trim().replace(/(?<=\S)[.:]$/, '')
}

/** Adds what the step says beyond its pattern, such as "not", "never", "stay" or "eventually". */
function fitToStep(wording: string, step: Step, head: Head, pattern: Pattern): string {
  const course = courseOf(step, head)
  const isWaitSaid = SAYS_HOW_IT_WAITS.test(wording) && pattern.head.kind === 'async'
  const hasWindow = step.header?.window !== undefined
  const mustSayWait = head.chain.suffixes.includes('will') && !hasWindow && !isWaitSaid

  const invertsPattern = head.negated && !pattern.form.negated
  if (invertsPattern && course === 'stops') return negate(wording, 'no longer')
  if (invertsPattern) return negate(wording, mustSayWait ? 'never' : 'not')
  if (course === 'stays') return addStay(wording)
  if (!mustSayWait) return wording
  return head.negated ? `the whole time, ${wording}` : addEventually(wording)
}

/**
 * Puts the step's values in for `{1}`, `{2}` and so on. A text keeps its quotes, unless it is plainly
 * a value, such as a time, and the English has no quotes around its number.
 */
function fillValues(english: string, values: readonly string[]): string {
  return english.replace(/(["']?)\{(\d+)\}\1/g, (_, quote: string, number: string) => {
    const value = values[Number(number) - 1] ?? ''
    const content = /^"([^\\]*)"$/.exec(value)?.[1]
    return quote === '' && content !== undefined && isPlainValue(content) ? content : value
  })
}
