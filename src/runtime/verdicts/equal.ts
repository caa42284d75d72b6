import { shorten } from '../../text/excerpt.js'
import type { Problem } from '../../text/problem.js'
import { recordOfThisCall } from '../call-record.js'
import { differenceBetween, type Difference } from './compare.js'
import { doubtAboutIncomparable } from './incomparable.js'
import { VERDICT, type MadeVerdict, type Outcome, type Verdict } from './verdict.js'

/** Compares strictly and deeply, and keeps both sides so that a failure shows them. */
export function equal(actual: unknown, expected: unknown): Verdict {
  // A misuse is noted and not thrown, since a check that caught the error could go on to pass.
  const outcome = arguments.length === 2 ? outcomeOfEqual(actual, expected) : WRONG_COUNT
  const verdict: MadeVerdict = { [VERDICT]: true, outcome }
  recordOfThisCall()?.verdicts.push(verdict)
  return verdict
}

const WRONG_COUNT: Outcome = {
  truth: 'neither',
  breaksContract: true,
  doubt: {
    message: 'equal() takes two values.',
    remedy: 'Pass the actual one and the expected one.',
  },
}

/** True if the two are equal, and false if they differ in value. Any other difference is neither. */
function outcomeOfEqual(actual: unknown, expected: unknown): Outcome {
  const difference = differenceBetween(actual, expected)
  const sides = { actual, expected }
  if (!difference) return { truth: true, sides }
  if (difference.kind === 'value') return { truth: false, sides, difference }
  // A whole side that is a promise is a forgotten `await`, which no waiting would fix.
  const breaksContract = difference.kind === 'promise' && difference.path === ''
  return { truth: 'neither', doubt: doubtAbout(difference), breaksContract, sides }
}

/** Why a difference makes a comparison neither true nor false, and what to do about it. */
function doubtAbout({ kind, path, holder }: Difference): Problem {
  const where = path === '' ? '' : ` at ${shorten(path)}`
  if (kind === 'promise')
    return { message: `equal() was given a promise${where}.`, remedy: 'Await it first.' }
  if (kind === 'verdict')
    return {
      message: `equal() was given a verdict${where}.`,
      remedy: 'Return that verdict itself, and several as a list.',
    }
  if (kind === 'sort') return doubtAboutIncomparable(where)
  if (kind === 'partly')
    return {
      message: `The list${where} has some of the items that are sought, but not all.`,
      remedy: 'The step needs all of them to be there, and with -no it needs none to be.',
    }
  if (kind === 'type')
    return {
      message: `The two sides differ only in type${where}.`,
      remedy: 'Convert one side, or compare just the fields that matter.',
    }
  return {
    message: `equal() can't see the private state of ${holder}${where}.`,
    remedy: 'Compare what it exposes.',
  }
}
