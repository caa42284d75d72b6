// The tree of a parsed step: a header, then chains of segments.
import type { Suffix } from './suffixes.js'

/** Offsets into the step's text, in UTF-16 units. `end` is exclusive. */
export interface Range {
  readonly start: number
  readonly end: number
}

interface SegmentText extends Range {
  readonly text: string
  /** The hyphen before the segment, as typed. Empty for a chain's first segment. */
  readonly joiner: string
}

export interface SuffixSegment extends SegmentText {
  readonly type: 'suffix'
  readonly suffix: Suffix
}

export interface OtherSegment extends SegmentText {
  /** A `parameter` is `{type}` in a pattern or `<name>` in an outline. */
  readonly type: 'word' | 'number' | 'string' | 'parameter' | 'invalid'
  readonly suffix?: undefined
}

export type Segment = SuffixSegment | OtherSegment

export interface Chain extends Range {
  /** The spaces and comma before the chain. */
  readonly gap: string
  readonly segments: readonly [Segment, ...Segment[]]
  /** How many of the segments are the root: those before the first suffix. */
  readonly rootLength: number
  readonly suffixes: readonly Suffix[]
}

/** `by` waits until a step holds, and `for` watches that it holds all the time. */
export type WindowWord = 'by' | 'for'

export interface HeaderPart extends Range {
  readonly text: string
  /** Set when the part is a window. */
  readonly milliseconds: number | undefined
}

export interface Header extends Range {
  /** From the start of the step through `]:`, or through `]` where the colon is missing. */
  readonly text: string
  readonly parts: readonly HeaderPart[]
  /** The window, in milliseconds. */
  readonly window: number | undefined
  /** The word before the window, where there is one. */
  readonly windowWord?: WindowWord | undefined
  /** The other parts, joined with `/`. */
  readonly scope: string | undefined
}

export interface Step {
  readonly text: string
  readonly header: Header | undefined
  readonly chains: readonly Chain[]
  /** The final punctuation, and any spaces around it. */
  readonly ending: string
}

export function printChain(chain: Chain): string {
  return chain.segments.map((segment) => segment.joiner + segment.text).join('')
}

/** The inverse of `parseStep`. */
export function printStep(step: Step): string {
  const chains = step.chains.map((chain) => chain.gap + printChain(chain))
  return (step.header?.text ?? '') + chains.join('') + step.ending
}

/** A segment together with the hyphen before it: what a reader calls `-is`. */
export function withJoiner(segment: Segment): Range {
  return { start: segment.start - segment.joiner.length, end: segment.end }
}
