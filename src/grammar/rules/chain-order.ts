import { isMarker, PLACE_SLOT, slotOf } from '../../parser/step/suffixes.js'
import { withJoiner, type Chain, type Segment } from '../../parser/step/syntax.js'
import { outOfOrderIn, slotOfSegment, tailOfChain } from '../../parser/step/well-formed.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

export const chainOrder: StepRule<'chain-order'> = {
  name: 'chain-order',
  severity: 'error',
  summary: 'A suffix of a lower slot than one before it.',
  details: 'A value after a suffix counts as slot 1.',
  fixes:
    'Sorts the suffixes by slot, and keeps their order within a slot. It leaves a head such as `Waitlist-in-me-is`, which can mean two things.',
  example: { wrong: 'Given Login-is-me', right: 'Given Login-me-is' },
  check({ chains }) {
    const problems: StepProblem[] = []
    for (const chain of chains) {
      const late = outOfOrderIn(chain)
      if (late) problems.push(outOfOrder(chain, late))
    }
    return problems
  },
}

/** The problem for `late`, a segment that stands after one of a higher slot. Its fix sorts the chain. */
function outOfOrder(chain: Chain, late: Segment): StepProblem {
  const root = chain.segments.slice(0, chain.rootLength)
  const tail = tailOfChain(chain)
  const early = tail.find((segment) => slotOfSegment(segment) > slotOfSegment(late)) ?? late
  const sortedTail = tail.toSorted((a, b) => slotOfSegment(a) - slotOfSegment(b))
  const sortedChain = [...root, ...sortedTail].map(({ text }) => text).join('-')
  const message = `${nameWithSlot(late)} must come before ${nameWithSlot(early)}.`
  if (mayBeSpeaker(chain, late)) {
    const withoutMe = sortedChain.replace(/-me(?=-)/i, '')
    const remedy = `Write ${excerpt(withoutMe)} if I am there, or ${excerpt(sortedChain)} if the place is mine.`
    return at(withJoiner(late), message, remedy)
  }
  const remedy = `Write ${excerpt(sortedChain)}.${phrasalAdvice(chain, late)}`
  const edits = [{ start: chain.start, end: chain.end, text: sortedChain }]
  return { ...at(withJoiner(late), message, remedy), edits }
}

/**
 * Whether a late `-me` follows the place of a head, as in `Waitlist-in-me-is`. It then more likely
 * says who is there than whose place that is.
 */
function mayBeSpeaker({ suffixes }: Chain, late: Segment): boolean {
  if (late.suffix !== 'me' || !suffixes.some(isMarker)) return false
  return suffixes.slice(0, suffixes.indexOf('me')).some((suffix) => slotOf(suffix) === PLACE_SLOT)
}

/**
 * A further sentence for the remedy where "in" may belong to the verb, as in `Car-drive-in-do`. For
 * any other chain it is empty.
 */
function phrasalAdvice({ segments, rootLength }: Chain, late: Segment): string {
  const [verb, particle, next] = segments.slice(rootLength - 1)
  const isVerbWithIn = verb?.type === 'word' && particle?.suffix === 'in'
  const isFollowedByLateDo = next === late && late.suffix === 'do'
  return isVerbWithIn && isFollowedByLateDo
    ? ` If 'in' belongs to the verb, join them: ${excerpt(verb.text + particle.text)}.`
    : ''
}

/** A segment as a message names it: `'-me' (slot 1)`. */
function nameWithSlot(segment: Segment): string {
  const name = excerpt(`-${segment.text}`)
  return `${name} (slot ${slotOfSegment(segment)})`
}
