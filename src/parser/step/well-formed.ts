// What the grammar refuses in a parsed step. The linter explains these problems, and the runner
// won't guess at a step that has one.
import { headOf, type Role } from './head.js'
import { LOOK_ALIKE_DASH } from './parse-step.js'
import { isQuote } from './quotes.js'
import { slotOf, VALUE_SLOT } from './suffixes.js'
import type { Chain, Header, HeaderPart, Range, Segment, Step } from './syntax.js'
import { waitsOnCheck } from './waits.js'

export interface HeaderProblem extends Range {
  readonly type:
    | 'misplaced'
    | 'unclosed'
    | 'unopened'
    | 'no-colon'
    | 'empty'
    | 'alone'
    | 'near-duration'
    | 'no-time'
    | 'second-window'
    | 'idle-window'
    | 'doer-with-for'
}

const UNIT = '(?:ms|msecs?|millis?|milliseconds?|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?)'
const AMOUNT = '(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)'
const DURATION = `${AMOUNT}\\s*${UNIT}(?:\\s*${AMOUNT}\\s*${UNIT})?`
/** As `30sec`, `2 s`, `30`, `within 2s` or `for 2 seconds`. */
const NEAR_DURATION = new RegExp(
  `^(?:(?:within\\s+|[-+~<])?(?:${DURATION}|${AMOUNT})|(?:by|for)[\\s:-]*${DURATION})$`,
  'i',
)
const LEAD_OF_WAIT =
  '(?:after|always|at|by|during|for|in|keeps?|over|remains?|stays?|still|throughout|timeout|until|up|wait|within)'
const SPELLED_DURATION = `(?:an?|one|two|three|four|five|six|ten|twenty|thirty|few)\\s+${UNIT}`
/** As `during 2s`, `for two seconds` or `for 2`. In a step that doesn't wait, these can be a scope. */
const NEAR_DURATION_OF_WAIT = new RegExp(
  `^(?:${LEAD_OF_WAIT}\\s+(?:[a-z]+\\s+){0,2}(?:${DURATION}|${SPELLED_DURATION})|(?:by|for)\\s+${AMOUNT}|${SPELLED_DURATION})$`,
  'i',
)

/** The first thing that is wrong with a step's header, or with what was meant as a header. */
export function headerProblemOf(step: Step, role: Role | undefined): HeaderProblem | undefined {
  // A header that the parser didn't take for one has ended up among the chains.
  for (const { start, end } of step.chains) {
    const text = step.text.slice(start, end)
    if (text.startsWith('[')) {
      const close = step.text.indexOf(']', start)
      // At the very start, it would have been parsed as a header if it were closed properly.
      if (close === -1 || start === 0) return { type: 'unclosed', start, end }
      const closing = step.text[close + 1] === ':' ? ']:' : ']'
      return { type: 'misplaced', start, end: close + closing.length }
    }
    if (text.endsWith(']:')) return { type: 'unopened', start, end }
  }
  const { header } = step
  if (!header) return undefined
  if (step.chains.length === 0) return { type: 'alone', start: header.start, end: header.end }
  return problemInHeader(header, step, role)
}

/**
 * The first thing that is wrong with a header's colon or parts, or with its window in this step.
 */
function problemInHeader(
  header: Header,
  step: Step,
  role: Role | undefined,
): HeaderProblem | undefined {
  const waits = step.chains.some((chain) => chain.suffixes.includes('will'))
  const at = (type: HeaderProblem['type'], { start, end }: Range): HeaderProblem => ({
    type,
    start,
    end,
  })
  if (!header.text.endsWith(':')) return at('no-colon', header)
  let window: HeaderPart | undefined
  for (const part of header.parts) {
    if (part.text === '') return at('empty', header)
    const isScope = part.milliseconds === undefined
    if (isScope) {
      if (NEAR_DURATION.test(part.text)) return at('near-duration', part)
      if (waits && NEAR_DURATION_OF_WAIT.test(part.text)) return at('near-duration', part)
      continue
    }
    if (window) return at('second-window', part)
    if (part.milliseconds === 0) return at('no-time', part)
    window = part
  }
  if (!window) return undefined
  if (!waits) return at('idle-window', window)
  const head = headOf(step)
  const acts = head !== undefined && !waitsOnCheck(head, role)
  return acts && header.windowWord === 'for' ? at('doer-with-for', window) : undefined
}

/** Whether a segment, or the hyphen before it, has a typographer's dash or quote. */
export function hasLookAlike({ type, text, joiner }: Segment): boolean {
  if (joiner.length > 0 && joiner !== '-') return true
  if (type === 'number') return LOOK_ALIKE_DASH.test(text)
  if (type !== 'string') return false
  const hasStraightQuotes = text.at(-1) === text[0] && `"'`.includes(text.charAt(0))
  return !hasStraightQuotes
}

export function opensQuote({ text }: Segment): boolean {
  return isQuote(text.charAt(0))
}

/** The slot of a segment after the root: that of its suffix, or else the slot of a value. */
export function slotOfSegment({ suffix }: Segment): number {
  return suffix ? slotOf(suffix) : VALUE_SLOT
}

/** The segments that follow a chain's root: its suffixes, and any values among them. */
export function tailOfChain(chain: Chain): readonly Segment[] {
  return chain.segments.slice(chain.rootLength)
}

/** The first segment that has a lower slot than a segment before it: the `-me` of `Login-is-me`. */
export function outOfOrderIn(chain: Chain): Segment | undefined {
  let highest = 0
  return tailOfChain(chain).find((segment) => {
    const slot = slotOfSegment(segment)
    if (slot < highest) return true
    highest = slot
    return false
  })
}

/** Whether the header is right, and no chain has a bad segment, a repeated suffix or a wrong order. */
export function isWellFormed(step: Step, role: Role | undefined): boolean {
  const isSound = (chain: Chain): boolean =>
    chain.segments.every((segment) => segment.type !== 'invalid' && !hasLookAlike(segment)) &&
    chain.suffixes.every((suffix, index) => chain.suffixes.indexOf(suffix) === index) &&
    !outOfOrderIn(chain)
  return !headerProblemOf(step, role) && step.chains.every(isSound)
}
