// Takes out of an English check the words that say how it waits.
import { countNegations } from '../english/words/negation.js'
import { DEFAULT_DURATIONS } from '../grammar/with-window.js'
import { shortUnit } from '../grammar/written-duration.js'
import type { Role } from '../parser/step/head.js'
import { reword, type Phrase } from './phrase.js'

/** What a step's words say about time. */
export interface Wait {
  readonly lead: 'within' | 'for' | undefined
  /** Such as `2s`. */
  readonly duration: string | undefined
  /** It says "eventually" or the like. */
  readonly comesTrue: boolean
  /** It says "stays" or the like. */
  readonly lasts: boolean
  /** It says "no longer" or the like. */
  readonly stops: boolean
  /** What lasts is a negation, as in "stays not running". In "does not stay running" it isn't. */
  readonly negationLasts: boolean
  readonly saysNever: boolean
}

export interface Window {
  /** For the step's header, such as `by 2s`. Undefined where `-will` says it all. */
  readonly text: string | undefined
  readonly doubt?: string | undefined
}

const AMOUNTS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten']
const AMOUNT = String.raw`(?:\{(\d+)\}|(half an?|an?|${AMOUNTS.join('|')}))`
/** Longer units, as in "within 14 days", are a fact of the business and no wait. */
const UNIT = String.raw`(ms|millis\w*|s|secs?|seconds?|mins?|minutes?)\b`
const DURATION = new RegExp(
  String.raw`,? ?\b(within|for)(?: at least| the next)? ${AMOUNT}(?: ${UNIT}|(?<=\})),?`,
  'gi',
)
/** A value that has its unit in it, as `500ms` has. */
const AMOUNT_WITH_UNIT = /^(\d+(?:\.\d+)?|<[^<>]+>)(ms|s|secs?|mins?)$/
const LATER = /\b(?:eventually|(?<!\b(?:as|coming|too|expiring) )soon)\b,?/gi
const WILL = /\b(?:will|won't)\b/i
const ALL_THE_TIME = /^the whole time,| the whole time$| throughout$| at all times$/i
const ALWAYS = /\balways /i
/** As in "the call lasted for 10 seconds", which tells how long something took. */
const TELLS_LENGTH = /\b(?:last(?:s|ed)?|was|were|had|ran|waited|paused)\b/i
/** What is left of a time that no window has taken. */
const UNREAD_TIME = new RegExp(
  String.raw`\bwithin (?:\S+ ){1,3}${UNIT}|\bafter \{\d+\} (?:ms|millis\w*|secs?|seconds?)\b`,
  'i',
)
/** The verb of "it stays open", but not of "2 rooms remain" or of "my stay is confirmed". */
const STAYS =
  /(?<!\b(?:a|an|the|my|our|his|her|their|to) )\b(stay|remain|keep(?=s? \w{3,}ing\b))(s?)\b(?= (?!is\b|are\b|should\b|has\b)\S)/i

const NO_LONGER = /\bno longer\b|\bany ?(?:more|longer)\b/i

/**
 * Splits a step into its wait and its other words: "the door should eventually open" waits, and
 * says "the door should open". A negation stays in the words. Undefined if the step doesn't wait.
 */
export function takeOutWait(
  written: Phrase,
  role: Role,
): { wait: Wait; phrase: Phrase } | undefined {
  // Outside a check, times are facts: "I wait for 2 seconds", "I have never paid".
  if (role !== 'Then' && !/\beventually\b/i.test(written.words)) return undefined
  const phrase = {
    ...written,
    words: written.words.replace(/\bcontinue(s?) to( not)? be\b/i, 'stay$1$2'),
  }
  const staysAt = phrase.words.search(STAYS)
  const lastsAt = staysAt === -1 ? phrase.words.search(ALWAYS) : staysAt
  const isAllTheTime = ALL_THE_TIME.test(phrase.words)
  // "It stays not running" and "it is not running the whole time" mean never.
  const whatLasts = lastsAt === -1 ? '' : phrase.words.slice(lastsAt)
  const negationLasts =
    countNegations(isAllTheTime && lastsAt === -1 ? phrase.words : whatLasts) > 0
  const lasts = lastsAt !== -1 || isAllTheTime
  const saysNever = /\bnever\b/i.test(phrase.words)
  const { lead, duration, rest } = takeOutDuration(phrase, lasts || saysNever)
  const comesTrue = rest.search(LATER) !== -1
  const waits = lead !== undefined || comesTrue || lasts || saysNever || WILL.test(rest)
  if (!waits) return undefined

  const wait = {
    lead,
    duration,
    comesTrue,
    lasts,
    negationLasts,
    stops: NO_LONGER.test(rest),
    saysNever,
  }
  const words = rest
    .replace(LATER, '')
    .replace(ALL_THE_TIME, '')
    .replace(
      /\bdo(es)?(?: not|n't) (?:stay|remain)\b/i,
      (_, es?: string) => `${es ? 'is' : 'are'} not`,
    )
    .replace(STAYS, (_, _verb, s: string, at: number, text: string) => toBe(s, text.slice(0, at)))
    .replace(/\b(?:still|always) /i, lead === 'for' || lasts ? '' : '$&')
    .replace(/\bwill\b/i, 'should')
    .replace(/\bwon't\b/i, 'should not')
  return { wait, phrase: reword(phrase, words) }
}

/** The form of "be" that takes the place of "stay", or with its `s` of "stays". */
function toBe(s: string, before: string): string {
  if (s !== '') return 'is'
  if (/\b(?:should|must|will|not|never)\b|n't/i.test(before)) return 'be'
  return /^I $/i.test(before) ? 'am' : 'are'
}

/** Finds "within 2 seconds" or "for 500 ms", and gives the words without it too. */
function takeOutDuration(
  { words, values }: Phrase,
  saysItLasts: boolean,
): Pick<Wait, 'lead' | 'duration'> & { rest: string } {
  for (const match of words.matchAll(DURATION)) {
    const [written, leadWord = '', number, amountWord = '', unitWord] = match
    const value = values[Number(number) - 1]
    const [, joinedAmount, joinedUnit] = AMOUNT_WITH_UNIT.exec(value?.content ?? '') ?? []
    const unit = unitWord ?? joinedUnit
    const amount =
      joinedAmount ?? value?.content.replace(/,(?=\d{3}\b)/g, '') ?? toDigits(amountWord)
    if (unit === undefined || !/^(?:[\d.]+|<.+>)$/.test(amount)) continue

    const lead = leadWord.toLowerCase() === 'for' ? 'for' : 'within'
    // "The account is locked for 5 minutes" is a fact, and no wait.
    const soundsLikeFact = shortUnit(unit) === 'm' || TELLS_LENGTH.test(words.slice(0, match.index))
    const isFact = lead === 'for' && soundsLikeFact && !saysItLasts && match.index > 0
    if (isFact) continue
    return { lead, duration: amount + shortUnit(unit), rest: words.replace(written, ' ') }
  }
  return { lead: undefined, duration: undefined, rest: words }
}

function toDigits(amountWord: string): string {
  const word = amountWord.toLowerCase()
  return word.startsWith('half') ? '0.5' : String(Math.max(1, AMOUNTS.indexOf(word) + 1))
}

/** Whether a check still names a short time once its wait is out: "within a few seconds", "after 5 seconds". */
export function hasUnreadTime({ words }: Phrase): boolean {
  return UNREAD_TIME.test(words)
}

/**
 * The window that makes a `-will` step wait as its English does. `saysNo` is about the English, and
 * `hasNo` about the step. They differ where "the cart is empty" is the English of `Item-no-is`.
 */
export function windowFor(
  wait: Wait,
  { saysNo, hasNo }: { readonly saysNo: boolean; readonly hasNo: boolean },
): Window {
  const window = saysNo ? windowOfNegative(wait) : windowOfPositive(wait)
  if (window.text !== undefined || saysNo === hasNo) return window
  return namedWindow(saysNo ? 'for' : 'by', undefined)
}

function windowOfPositive({ lead, duration, comesTrue, lasts }: Wait): Window {
  if (lead !== 'for' && !lasts) return { text: duration && `by ${duration}` }
  const window = namedWindow('for', duration)
  if (!comesTrue) return window
  return { ...window, doubt: 'It must hold from the start, though its English allows for later.' }
}

function windowOfNegative(wait: Wait): Window {
  const { lead, duration, comesTrue, lasts, negationLasts, stops, saysNever } = wait
  // "It should not stay open" is met once it closes.
  const deniesStaying = lasts && !negationLasts
  if (deniesStaying || (lead !== 'for' && (stops || comesTrue))) return namedWindow('by', duration)
  const text = duration && `for ${duration}`
  if (lead !== 'within' || saysNever) return { text }
  return { text, doubt: `It is taken to mean never. For "stops", write [by ${duration ?? ''}].` }
}

/** A window that the step can't do without. Where the English names no time, it is the usual time. */
function namedWindow(word: 'by' | 'for', duration: string | undefined): Window {
  if (duration !== undefined) return { text: `${word} ${duration}` }
  const text = `${word} ${DEFAULT_DURATIONS[word]}`
  return { text, doubt: `Its English names no time, so it has the usual time: [${text}].` }
}
