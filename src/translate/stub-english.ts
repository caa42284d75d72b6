// Chooses a new stub's `english`: the words with which most of its steps read as they were written.
import { toSingular } from '../english/drafter/plurals.js'
import { isGrammarWord, wordToken } from '../english/drafter/tokens.js'
import { fillInEnglish, findValues } from '../english/reader/own-english.js'
import { plural } from '../english/words/inflect.js'
import { usageOf } from '../english/words/lexicon.js'
import { headOf } from '../parser/step/head.js'
import { parseTemplate } from '../parser/step/parse-step.js'
import type { Matchers } from '../steps/binding/matchers.js'
import { fillNumbers, slipInNumbers } from '../steps/patterns/numbered-values.js'
import type { Pattern } from '../steps/patterns/pattern.js'
import type { Phrase } from './phrase.js'
import type { Translated } from './translator.js'

/** A step that the stub serves. */
export interface Served {
  readonly english: string
  readonly translation: Translated
}

/** More steps than these would hardly change the choice. */
const MAX_STEPS = 12

export function englishForStub(
  pattern: Pattern,
  served: readonly Served[],
  matchers: Matchers,
): string | undefined {
  const samples = served.slice(0, MAX_STEPS).flatMap(({ english, translation }) => {
    const step = parseTemplate(translation.sumerish, '<>')
    const head = headOf(step)
    const values = head && findValues(step, head, pattern, matchers)
    return head && values
      ? { english: english.replace(/[.:]$/, ''), translation, step, head, values }
      : []
  })
  const candidates = samples.flatMap(({ translation: { statement, written }, values }) => {
    const phrases = pattern.form.negated ? [written] : [statement.phrase, written]
    return phrases.flatMap((phrase) => toTemplate(phrase, values, statement.clause.verb) ?? [])
  })

  let best: { english: string; score: number } | undefined
  for (const english of new Set(candidates)) {
    const readings = samples.map(({ step, head, values }) =>
      fillInEnglish({ english, pattern }, step, head, values),
    )
    // An English that some of the steps can't use says more than its pattern, or less.
    const score = readings.reduce((sum, reading, index) => {
      if (reading === undefined) return sum - MAX_STEPS
      return sum + Number(reading === samples[index]?.english)
    }, 0)
    const isUsable = readings.some((reading) => reading !== undefined)
    if (isUsable && score > (best?.score ?? -Infinity)) best = { english, score }
  }
  return best?.english
}

/** A phrase with each value numbered as the pattern has it. Undefined if it lacks one of those. */
function toTemplate(
  phrase: Phrase,
  stepValues: readonly string[],
  verb: string,
): string | undefined {
  const unused: (string | undefined)[] = stepValues.map((text) => text.replace(/^"(.*)"$/, '$1'))
  const words = withBothNumbers(phrase, verb).replace(/[.:]$/, '')
  const template = fillNumbers(words, (number) => {
    const { text = '', content = '', isQuoted = false } = phrase.values[number - 1] ?? {}
    const index = unused.findIndex(
      (value) => value === content || value === text || `"${value ?? ''}"` === text,
    )
    if (index === -1) return isQuoted ? text : content
    unused[index] = undefined
    return isQuoted ? `"{${index + 1}}"` : `{${index + 1}}`
  })
  return slipInNumbers(template, stepValues.length) === undefined ? template : undefined
}

/** A count, and the words up to the end of the thing that it counts. */
const COUNTED = /\{(\d+)\}((?: \p{L}+)+)/gu

/** Makes each counted noun serve for one and for many: "{1} booking(s)", "there is/are". */
function withBothNumbers({ words, values }: Phrase, verb: string): string {
  const marked = words.replace(COUNTED, (match, number: string, following: string) => {
    const count = values[Number(number) - 1]
    if (!count?.isNumber) return match
    const all = following.trim().split(' ')
    const end = all.findIndex((word) => isGrammarWord(word.toLowerCase()))
    const thing = end === -1 ? all : all.slice(0, end)
    const at =
      count.content === '1' ? thing.findLastIndex(isSingularNoun) : thing.findIndex(isPlural)
    const both = inBothNumbers(thing[at] ?? '', verb)
    return both === undefined ? match : [`{${number}}`, ...all.with(at, both)].join(' ')
  })
  return marked
    .replace(/^there (?:is|are)(?= \{\d+\} [\p{L} ]+\(e?s\))/u, 'there is/are')
    .replace(/(?<=^\{\d+\} [\p{L} ]+\(e?s\)) (?:is|are)\b/u, ' is/are')
}

function isPlural(word: string): boolean {
  return toSingular(wordToken(word)) !== undefined
}

function isSingularNoun(word: string): boolean {
  const { usual, isUncountable } = usageOf(word)
  return usual[0] === 'noun' && !isUncountable && !isPlural(word)
}

/** "booking(s)" for "booking" and "bookings". Undefined for an irregular noun, and for the verb. */
function inBothNumbers(word: string, verb: string): string | undefined {
  const one = toSingular(wordToken(word)) ?? word
  if (one === '' || one === verb) return undefined
  const ending = ['s', 'es'].find((letters) => plural(one) === one + letters)
  return ending === undefined ? undefined : `${one}(${ending})`
}
