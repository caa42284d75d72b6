import { headOf, type Head, type Role } from '../../parser/step/head.js'
import { looseWord } from '../../parser/step/loose-words.js'
import type { Segment, Step } from '../../parser/step/syntax.js'
import { waitsOnCheck } from '../../parser/step/waits.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepProblem, type StepRule } from '../rule.js'
import { isWholeRoot, withWindow, type WindowChange } from '../with-window.js'
import { durationsIn } from '../written-duration.js'

const LATER = /^(?:eventually|soon)$/i
const NO_LONGER = /^(?:longer|nolonger|anymore)$/i
/** Under `-will`, `missing-for` has the surer words. Without its `s`, "stay" may be a thing. */
const LASTING_UNDER_STATE = /^(?:stays|remains|throughout)$/i
const LASTING_UNDER_WILL = /^(?:continues?|throughout)$/i
const ANY_OF_THE_WORDS = /eventually|soon|longer|anymore|stays|remains|continue|throughout|\bfor\b/i

const LOOKS_ONCE = 'the step looks only once'
const PASSES_AT_ONCE = 'the step passes at the first look that holds'

export const strayWait: StepRule<'stray-wait'> = {
  name: 'stray-wait',
  severity: 'warning',
  offByDefault: true,
  summary: "Words that say how a check waits, where its suffix and window don't.",
  details:
    'It finds "eventually", "soon" and "stays" under `-is` or `-ed`, which look only once. It finds "no longer" and "eventually" under a `-no-will` without `by`, which means never. And it finds "for 2 seconds" and "throughout" in a step without a `for` window. `init` makes this an error.',
  example: {
    wrong: 'Then [2s]: Door-open-no-will anymore',
    right: 'Then [by 2s]: Door-open-no-will',
  },
  gherkinOnly: true,
  check(step, { role }) {
    // A quick search of the text spares most steps the rest.
    const head = ANY_OF_THE_WORDS.test(step.text) ? headOf(step) : undefined
    if (!head) return []
    if (isCheckedOnce(head, role))
      return (
        laterUnderState(step, head) ??
        lastingWithoutFor(step, LASTING_UNDER_STATE, LOOKS_ONCE) ??
        []
      )
    if (!waitsOnCheck(head, role)) return []
    const word = step.header?.windowWord
    if (word === undefined && head.negated) return stopsUnderNever(step) ?? []
    if (word === undefined) return lastingWithoutFor(step, LASTING_UNDER_WILL, PASSES_AT_ONCE) ?? []
    if (word === 'for') return laterUnderFor(step) ?? []
    return []
  },
}

/** Whether a step is an `-is` or `-ed` check, which looks once and doesn't wait. */
function isCheckedOnce({ kind }: Head, role: Role | undefined): boolean {
  return kind === 'state' && (role === 'Then' || role === undefined)
}

/** Finds a word for "later" in a step that looks only once: `Receipt-send-is eventually`. */
function laterUnderState(step: Step, { negated }: Head): StepProblem[] | undefined {
  const change: WindowChange = { word: negated ? 'by' : undefined, without: wordsLike(LATER, step) }
  return problemForChange(step, change, LOOKS_ONCE)
}

/** Finds a word for "later" in a step that must hold at once: `[for 2s]: Receipt-send-will eventually`. */
function laterUnderFor(step: Step): StepProblem[] | undefined {
  const change: WindowChange = { word: 'by', without: wordsLike(LATER, step) }
  return problemForChange(step, change, 'the step must hold from its first look on')
}

/** Finds words for "stops" in a step that means never: `Door-open-no-will no longer`. */
function stopsUnderNever(step: Step): StepProblem[] | undefined {
  const words = [...wordsLike(NO_LONGER, step), ...wordsLike(LATER, step)]
  if (words.length === 0) return undefined
  // The loose "no" of "no longer", or the "any" of "any longer", is dropped too.
  const noOrAny = step.chains.filter((chain) => /^(?:no|any)$/i.test(looseWord(chain) ?? ''))
  const without = [...words, ...noOrAny.flatMap(({ segments }) => segments)]
  return problemForChange(
    step,
    { word: 'by', without },
    'the step means never, from its first look on',
  )
}

/**
 * Finds words that say a state lasts, in a step without a `for` window: `Door stays Open-is`, and
 * `Door-open-will for 2 seconds`. `pattern` matches such words, and `effect` says what the step
 * does as it is written.
 */
function lastingWithoutFor(step: Step, pattern: RegExp, effect: string): StepProblem[] | undefined {
  // Only `s` and `ms` count. A time in minutes is more likely a fact: "locked for 5 minutes".
  const written = durationsIn(step).find(
    ({ lead, duration }) => lead === 'for' && duration.endsWith('s'),
  )
  if (written && step.header?.window === undefined)
    return problemForChange(
      step,
      { word: 'for', duration: written.duration, without: written.segments },
      effect,
    )
  // A word that ends a root is the step's own verb, as in `Checkout-continue-will`.
  const isOwnVerb = (word: Segment): boolean =>
    step.chains.some(
      ({ segments, rootLength, suffixes }) =>
        suffixes.length > 0 && segments[rootLength - 1] === word,
    )
  const without = wordsLike(pattern, step).filter((word) => !isOwnVerb(word))
  return problemForChange(step, { word: 'for', without }, effect)
}

/**
 * The step's words that match a pattern. It leaves out a word that is a chain's whole root, and
 * those of "longer than", "as soon as" and "coming soon", which are about something else.
 */
function wordsLike(pattern: RegExp, { chains }: Step): Segment[] {
  const all = chains.flatMap((chain) => chain.segments)
  const isInOtherPhrase = (word: Segment): boolean => {
    const index = all.indexOf(word)
    return (
      /^coming$/i.test(all[index - 1]?.text ?? '') ||
      /^(?:than|as)$/i.test(all[index + 1]?.text ?? '')
    )
  }
  return chains.flatMap((chain) =>
    chain.segments.filter(
      (word) => pattern.test(word.text) && !isWholeRoot(word, chain) && !isInOtherPhrase(word),
    ),
  )
}

/**
 * A problem at the first word that the change drops, with the changed step as its remedy. Gives
 * undefined if the change drops no word. `effect` says what the step does as it is written.
 */
function problemForChange(
  step: Step,
  change: WindowChange,
  effect: string,
): StepProblem[] | undefined {
  const [word] = change.without
  if (!word) return undefined
  const message = `${excerpt(word.text)} is only wording, so ${effect}.`
  return [at(word, message, `Write '${withWindow(step, change)}'.`)]
}
