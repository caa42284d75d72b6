// A step in the team's own words, from the option `english` of the definition that serves it.
import type { Head } from '../../parser/step/head.js'
import type { Step } from '../../parser/step/syntax.js'
import { courseOf } from '../../parser/step/waits.js'
import type { Matchers } from '../../steps/binding/matchers.js'
import { englishOf, type SourceDefinition } from '../../steps/definitions/source-definition.js'
import { fillNumbers, slipInNumbers } from '../../steps/patterns/numbered-values.js'
import { shapeOf, type Shape } from '../../steps/patterns/pattern.js'
import { isForeign } from '../words/foreign.js'
import { countNegations } from '../words/negation.js'
import { inContext } from './context.js'

/** Under a "not", these would leave it unclear what is denied. */
const MUDDLES_NOT =
  /\b(?:a|an|all|and|any|both|each|every|just|only|or|some|still|that|which|who|at least|at most)\b/i
/** Those around a value, and that of an owner. Any others may hold a verb that is not the step's. */
const HARMLESS_QUOTES = /(["'])\{\d+\}\1|(?<!\b(?:it|there|that|what|s?he))'s\b/gi
const WAITS = /\b(?:will|eventually)\b/i
const SAYS_HOW_IT_WAITS = /\b(?:will|eventually|wait|never)\b/i
const HELPER = /\b(?:is|are|am|was|were|should|must|will|can|does|do|did)\b(?!['’])/

/** Nothing, where the definition has no English, or that would lose or invent a negation, a wait or a value. */
export function ownEnglishOf(
  step: Step,
  head: Head,
  definition: SourceDefinition,
  matchers: Matchers | undefined,
): string | undefined {
  const english = englishOf(definition)
  if (english === undefined || !('pattern' in definition)) return undefined
  const { pattern } = definition
  const values =
    valuesFor(pattern.shape, shapeOf(step, head)) ??
    matchers?.valuesIn(pattern, step.text).map(({ start, end }) => step.text.slice(start, end))
  if (values?.length !== pattern.parameters.length) return undefined
  if (slipInNumbers(english, values.length) !== undefined) return undefined
  if (!isForeign(english) && countNegations(english) !== countNegations(pattern.text))
    return undefined

  if (WAITS.test(english) && !head.chain.suffixes.includes('will') && !WAITS.test(step.text))
    return undefined

  const course = courseOf(step, head)
  // "The mail is never sent" can't also say that it stops being sent.
  if (course && SAYS_HOW_IT_WAITS.test(english)) return undefined

  const wording = english.trim().replace(/(?<=\S)[.:]$/, '')
  const isDerived = head.negated && !pattern.form.negated
  const stated = course === 'stays' ? withStill(wording) : wording
  const said = isDerived ? negate(wording, course === 'stops' ? 'no longer' : 'not') : stated
  // The step's own quotes are enough.
  const bare = said.replace(/(["'])(\{\d+\})\1/g, '$2')
  const waitSaid = SAYS_HOW_IT_WAITS.test(wording) && pattern.head.kind === 'async'
  return inContext(
    fillNumbers(bare, (number) => values[number - 1] ?? ''),
    step,
    head,
    waitSaid,
  )
}

/** What stands in a step for each parameter, without the cost of matching. Nothing, where a value of the project's own type has several words. */
function valuesFor(pattern: Shape, step: Shape): string[] | undefined {
  const [wanted, given] = [pattern, step].map((shape) =>
    shape.flatMap(({ stem }) => stem.filter(({ suffix }) => !suffix)),
  )
  if (!wanted || wanted.length !== given?.length) return undefined
  return wanted.flatMap(({ type }, index) =>
    type === 'parameter' ? (given[index]?.text ?? '') : [],
  )
}

function negate(english: string, negation: 'not' | 'no longer'): string {
  const halves = splitAfterHelper(english)
  if (!halves) return `it is ${negation} true that ${english}`
  const [start, rest] = halves
  const isCannot = negation === 'not' && /\bcan$/.test(start)
  return `${start}${isCannot ? '' : ' '}${negation}${rest}`
}

/** "The door is still open". Without a place for the word, the window's "for" says enough. */
function withStill(english: string): string {
  return splitAfterHelper(english)?.join(' still') ?? english
}

/** "The door is" and " open". Nothing, where a word between the two might be about something else. */
function splitAfterHelper(english: string): [string, string] | undefined {
  const hasQuotation = /["']/.test(english.replace(HARMLESS_QUOTES, ''))
  const helper = hasQuotation || MUDDLES_NOT.test(english) ? null : HELPER.exec(english)
  // In "I do my work", "do" is no helper.
  if (!helper || /^d/.test(helper[0])) return undefined
  const end = helper.index + helper[0].length
  return [english.slice(0, end), english.slice(end)]
}
