import { withJoiner, type Chain, type Segment } from '../../parser/step/syntax.js'
import { outOfOrderIn, slotOfSegment, tailOfChain } from '../../parser/step/well-formed.js'
import { excerpt } from '../../text/excerpt.js'
import { at, type StepProblem, type StepRule } from '../rule.js'

export const chainOrder: StepRule<'chain-order'> = {
  name: 'chain-order',
  severity: 'error',
  summary: 'A suffix of a lower slot than one before it.',
  details: 'A value after a suffix counts as slot 1.',
  fixes: 'Sorts the suffixes by slot, and keeps their order within a slot.',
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
  const tail = tailOfChain(chain)
  const early = tail.find((segment) => slotOfSegment(segment) > slotOfSegment(late)) ?? late
  const sorted = tail.toSorted((a, b) => slotOfSegment(a) - slotOfSegment(b))
  const text = [...chain.segments.slice(0, chain.rootLength), ...sorted]
    .map((one) => one.text)
    .join('-')
  return {
    ...at(
      withJoiner(late),
      `${nameWithSlot(late)} must come before ${nameWithSlot(early)}.`,
      `Write ${excerpt(text)}.${phrasalAdvice(chain, late)}`,
    ),
    edits: [{ start: chain.start, end: chain.end, text }],
  }
}

/** In `Car-drive-in-do`, "in" may belong to the verb. */
function phrasalAdvice({ segments, rootLength }: Chain, late: Segment): string {
  const [verb, particle, next] = segments.slice(rootLength - 1)
  const isVerbWithIn = verb?.type === 'word' && particle?.suffix === 'in'
  const isFollowedByLateDo = next === late && late.suffix === 'do'
  return isVerbWithIn && isFollowedByLateDo
    ? ` If 'in' belongs to the verb, join them: ${excerpt(verb.text + particle.text)}.`
    : ''
}

function nameWithSlot(segment: Segment): string {
  return `${excerpt(`-${segment.text}`)} (slot ${slotOfSegment(segment)})`
}
