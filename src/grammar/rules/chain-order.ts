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
      `${name(late)} must come before ${name(early)}.`,
      `Write ${excerpt(text)}.${phrasalAdvice(chain, late)}`,
    ),
    edits: [{ start: chain.start, end: chain.end, text }],
  }
}

/** In `Car-drive-in-do`, "in" may belong to the verb. */
function phrasalAdvice({ segments, rootLength }: Chain, late: Segment): string {
  const [verb, particle, next] = segments.slice(rootLength - 1)
  return verb?.type === 'word' && particle?.suffix === 'in' && next === late && late.suffix === 'do'
    ? ` If 'in' belongs to the verb, join them: ${excerpt(verb.text + particle.text)}.`
    : ''
}

function name(segment: Segment): string {
  return `${excerpt(`-${segment.text}`)} (slot ${slotOfSegment(segment)})`
}
