import { headOf } from '../../parser/step/head.js'
import type { Chain, Segment } from '../../parser/step/syntax.js'
import { waitsOnCheck, windowWordOf } from '../../parser/step/waits.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepRule } from '../rule.js'
import { isWholeRoot, withWindow } from '../with-window.js'

const ADVERB = /^(?:still|always)$/i
const VERB = /^(?:stay(?:s|ed)?|remain(?:s|ed)?|keeps?|kept)$/i
const ANY_OF_THE_WORDS = /still|always|stay|remain|keep|kept/i

export const missingFor: StepRule<'missing-for'> = {
  name: 'missing-for',
  severity: 'error',
  summary: 'A `-will` check that says still, always, stay, remain or keep, without a `for` window.',
  details:
    'It passes at the first look that says true, whatever happens after that. A word with a suffix or a value of its own, as in `Stay-me Confirm-will`, is the name of a thing, and is left alone. For other such names, use a disable comment.',
  example: { wrong: 'Then [2s]: Door-open-will still', right: 'Then [for 2s]: Door-open-will' },
  gherkinOnly: true,
  leavesStepValid: true,
  check(step, { role }) {
    // A quick search of the text spares most steps the rest.
    const head = ANY_OF_THE_WORDS.test(step.text) ? headOf(step) : undefined
    if (!head || !waitsOnCheck(head, role) || windowWordOf(step, head) === 'for') return []
    const lasting = step.chains.flatMap((chain) =>
      chain.segments.filter((word) => saysItLasts(word, chain)).map((word) => ({ word, chain })),
    )
    const [first] = lasting
    if (!first) return []
    const needlessWords = lasting
      .filter(({ word, chain }) => canBeLeftOut(word, chain))
      .map(({ word }) => word)
    const mayBeThing = /^stay$/i.test(first.word.text)
    const otherwise = mayBeThing
      ? ' If the word names a thing, disable this rule for the line.'
      : ''
    const rewritten = withWindow(step, { word: 'for', without: needlessWords })
    const message = `${excerpt(first.word.text)} is only wording, so the step passes at the first look that holds.`
    const remedy = `To watch that it holds all the time, write '${rewritten}'.${otherwise}`
    return [at(first.word, message, remedy)]
  },
}

/** Whether a word says that a state lasts, as "still" and "stays" do. */
function saysItLasts(word: Segment, chain: Chain): boolean {
  if (word.type !== 'word') return false
  if (ADVERB.test(word.text)) return true
  return VERB.test(word.text) && !namesThing(word, chain)
}

/**
 * Whether a word such as "stay" is a thing's name here, and no verb: `Stay-me Confirm-will`,
 * `Stay-"A7"-book-will`, `Keep-alive-send-will`.
 */
function namesThing(word: Segment, { segments, suffixes }: Chain): boolean {
  const next = segments[segments.indexOf(word) + 1]
  if (!next) return false
  if (/^keep-alive$/i.test(`${word.text}-${next.text}`)) return true
  if (word === segments[0] && next.type === 'string') return true
  return next.type === 'suffix' && !suffixes.includes('will')
}

/**
 * Whether the step says as much without the word. `Door-stay-open-will` does without its "stay",
 * but `Cookie-keep-will` needs its "keep".
 */
function canBeLeftOut(word: Segment, chain: Chain): boolean {
  if (ADVERB.test(word.text)) return !isWholeRoot(word, chain)
  const endsRoot = chain.segments[chain.rootLength - 1] === word
  return chain.suffixes.length === 0 || !endsRoot
}
