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
const ANY_OF_THE_WORDS = /eventually|soon|longer|anymore|\bfor\b/i

export const strayWait: StepRule<'stray-wait'> = {
  name: 'stray-wait',
  severity: 'warning',
  offByDefault: true,
  summary: "Words that say how a check waits, where its suffix and window don't.",
  details:
    'It finds "eventually" and "soon" under `-is` or `-ed`, which look only once. It finds those and "no longer" under a `-no-will` without `by`, which means never. And it finds "for 2 seconds" under `-will`, which passes at the first look. `init` makes this an error.',
  example: {
    wrong: 'Then [2s]: Door-open-no-will anymore',
    right: 'Then [by 2s]: Door-open-no-will',
  },
  gherkinOnly: true,
  check(step, { role }) {
    const head = ANY_OF_THE_WORDS.test(step.text) ? headOf(step) : undefined
    if (!head) return []
    if (isCheckedOnce(head, role)) return laterUnderState(step, head)
    if (!waitsOnCheck(head, role) || step.header?.windowWord !== undefined) return []
    return head.negated ? stopsUnderNever(step) : lastingUnderWill(step)
  },
}

function isCheckedOnce({ kind }: Head, role: Role | undefined): boolean {
  return kind === 'state' && (role === 'Then' || role === undefined)
}

/** `Receipt-send-is eventually`. */
function laterUnderState(step: Step, { negated }: Head): StepProblem[] {
  const change: WindowChange = { word: negated ? 'by' : undefined, without: wordsLike(LATER, step) }
  return problemWith(step, change, 'the step looks only once')
}

/** `Door-open-no-will no longer`. */
function stopsUnderNever(step: Step): StepProblem[] {
  const words = [...wordsLike(NO_LONGER, step), ...wordsLike(LATER, step)]
  if (words.length === 0) return []
  // The loose "no" of "no longer" goes with it.
  const noes = step.chains.filter((chain) => /^(?:no|any)$/i.test(looseWord(chain) ?? ''))
  const without = [...words, ...noes.flatMap(({ segments }) => segments)]
  return problemWith(step, { word: 'by', without }, 'the step means never, from its first look on')
}

/** `Door-open-will for 2 seconds`. In minutes it is more likely a fact, as in "locked for 5 minutes". */
function lastingUnderWill(step: Step): StepProblem[] {
  if (step.header?.window !== undefined) return []
  const written = durationsIn(step).find(
    ({ lead, duration }) => lead === 'for' && duration.endsWith('s'),
  )
  if (!written) return []
  const { start, end, duration, segments } = written
  return [
    at(
      written,
      `${excerpt(step.text.slice(start, end))} is only wording, so the step passes at the first look that holds.`,
      `Write '${withWindow(step, { word: 'for', duration, without: segments })}'.`,
    ),
  ]
}

/** It leaves out the words of "longer than", "as soon as" and "coming soon", which are about something else. */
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

function problemWith(step: Step, change: WindowChange, effect: string): StepProblem[] {
  const [word] = change.without
  if (!word) return []
  const message = `${excerpt(word.text)} is only wording, so ${effect}.`
  return [at(word, message, `Write '${withWindow(step, change)}'.`)]
}
