// The form that a step should have had, where its words say how it waits and its header doesn't.
import { headOf } from '../parser/step/head.js'
import { writtenWindow } from '../parser/step/header.js'
import type { Chain, Segment, Step, WindowWord } from '../parser/step/syntax.js'
import { capitalise } from '../text/capitalise.js'

export interface WindowChange {
  /** Nothing, where the step needs `-will` and no window. */
  readonly word: WindowWord | undefined
  /** Such as `2s`. By default it is the step's own, or else the runtime's default. */
  readonly duration?: string
  /** The words that the window makes needless. */
  readonly without: readonly Segment[]
}

/** The defaults of the runtime's settings `within` and `steadyFor`. */
export const DEFAULT_DURATIONS = { by: '5s', for: '1s' } as const

/** `[Hall]: Door-open-is still` becomes `[Hall/for 1s]: Door-open-will`. */
export function withWindow(step: Step, { word, duration, without }: WindowChange): string {
  const own = writtenWindow(step.header)
  const ownDuration = own && own.amount + own.unit
  const window = word && `${word} ${duration ?? ownDuration ?? DEFAULT_DURATIONS[word]}`
  const parts = [step.header?.scope, window].filter((part) => part !== undefined)
  const header = parts.length > 0 ? `[${parts.join('/')}]: ` : ''

  const head = headOf(step)?.chain
  const chains = step.chains.map((chain) => {
    const kept = chain.segments.filter((segment) => !without.includes(segment))
    const text = chain === head ? withWill(kept) : joined(kept)
    const hasLostCapital = kept[0] !== chain.segments[0] && /^\p{Lu}/u.test(chain.segments[0].text)
    return hasLostCapital ? capitalise(text) : text
  })
  return header + chains.filter((chain) => chain !== '').join(' ')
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

/** Whether a chain would have no root left without one of its words. */
export function isWholeRoot(word: Segment, chain: Chain): boolean {
  return chain.suffixes.length > 0 && chain.rootLength === 1 && chain.segments[0] === word
}
