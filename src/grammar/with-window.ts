// The form that a step should have had, where its words say how it waits and its header doesn't.
import { headOf } from '../parser/step/head.js'
import { writtenWindow } from '../parser/step/header.js'
import type { Chain, Segment, Step, WindowWord } from '../parser/step/syntax.js'
import { capitalise } from '../text/capitalise.js'

export interface WindowChange {
  /** Undefined where the step needs `-will` and no window. */
  readonly word: WindowWord | undefined
  /** Such as `2s`. By default it is the step's own, or else the runtime's default. */
  readonly duration?: string
  /** The words that the window makes needless. */
  readonly without: readonly Segment[]
}

/** The defaults of the runtime's settings `within` and `steadyFor`. */
export const DEFAULT_DURATIONS = { by: '5s', for: '1s' } as const

/**
 * The step's text with `-will` and a window in place of its words about waiting:
 * `[Hall]: Door-open-is still` becomes `[Hall/for 1s]: Door-open-will`.
 */
export function withWindow(step: Step, change: WindowChange): string {
  const headerParts = [step.header?.scope, newWindowFor(step, change)].filter(
    (part) => part !== undefined,
  )
  const header = headerParts.length > 0 ? `[${headerParts.join('/')}]: ` : ''

  const head = headOf(step)?.chain
  const chains = step.chains.map((chain) => {
    const kept = chain.segments.filter((segment) => !change.without.includes(segment))
    const text = chain === head ? withWill(kept) : joined(kept)
    const hasLostCapital = kept[0] !== chain.segments[0] && /^\p{Lu}/u.test(chain.segments[0].text)
    return hasLostCapital ? capitalise(text) : text
  })
  return header + chains.filter((chain) => chain !== '').join(' ')
}

/** The window that a change gives a step, such as `for 2s`, if it gives one. */
function newWindowFor(step: Step, { word, duration }: WindowChange): string | undefined {
  if (!word) return undefined
  const written = writtenWindow(step.header)
  const writtenDuration = written ? written.amount + written.unit : undefined
  return `${word} ${duration ?? writtenDuration ?? DEFAULT_DURATIONS[word]}`
}

/** The head's text with `-will` in place of its tense, or at its end where it has none. */
function withWill(head: readonly Segment[]): string {
  const tense = head.find(({ suffix }) => suffix === 'is' || suffix === 'ed' || suffix === 'will')
  if (!tense) return `${joined(head)}-will`
  return head.map((segment) => (segment === tense ? 'will' : segment.text)).join('-')
}

function joined(segments: readonly Segment[]): string {
  return segments.map(({ text }) => text).join('-')
}

/** Whether a word is all that stands before a chain's suffixes, so that it can't be dropped. */
export function isWholeRoot(word: Segment, chain: Chain): boolean {
  return chain.suffixes.length > 0 && chain.rootLength === 1 && chain.segments[0] === word
}
