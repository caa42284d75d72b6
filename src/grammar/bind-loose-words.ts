// Rewrites a step that has a head, so that suffixes say what its loose English words say.
import { headOf } from '../parser/step/head.js'
import { isFiller, looseWord, suffixForLooseWord } from '../parser/step/loose-words.js'
import { parseStep } from '../parser/step/parse-step.js'
import { isMarker, PLACE_SLOT, slotOf, TENSE_SLOT, type Suffix } from '../parser/step/suffixes.js'
import type { Chain, Step } from '../parser/step/syntax.js'
import { isWellFormed, slotOfSegment, tailOfChain } from '../parser/step/well-formed.js'

/** The suffixes that each chain gains. */
type Gains = Map<Chain, Suffix[]>

interface LooseWord {
  readonly word: string
  readonly suffix: Suffix
  readonly head: Chain
  /** The chains before it that are no loose words, and the first such chain after it. */
  readonly earlier: readonly Chain[]
  readonly next: Chain | undefined
}

/** The step without loose words. Undefined where it isn't sure which root a word belongs to. */
export function bindLooseWords(step: Step): string | undefined {
  const { chains, header, ending } = step
  const head = headOf(step)?.chain
  if (!head) return undefined
  const suffixOf = (chain: Chain): Suffix | undefined =>
    suffixForLooseWord(chain, chains.indexOf(chain), chains)
  const kept = chains.filter((chain) => !suffixOf(chain) && !isFiller(chain))

  const gains: Gains = new Map(kept.map((chain) => [chain, []]))
  for (const chain of chains) {
    const suffix = suffixOf(chain)
    if (!suffix) continue
    const word = looseWord(chain)?.toLowerCase() ?? ''
    const earlier = kept.filter(({ start }) => start < chain.start)
    const owner = ownerOf({ word, suffix, head, earlier, next: kept[earlier.length] })
    if (owner === undefined) return undefined
    if (owner !== 'none') gains.get(owner)?.push(suffix)
  }
  const printed = kept.map((chain) => withSuffixes(chain, gains.get(chain) ?? []))
  const hasCannot = chains.some((chain) => looseWord(chain)?.toLowerCase() === 'cannot')
  if (hasCannot) return undefined
  const text = (header ? `${header.text} ` : '') + printed.join(' ') + ending
  return isWellFormed(parseStep(text), undefined) ? text : undefined
}

/** The chain that gets a word's suffix, `none` if the word can just go, or undefined if that is unsure. */
function ownerOf(loose: LooseWord): Chain | 'none' | undefined {
  const { word, suffix, head, next } = loose
  if (suffix === 'me') return ownerOfSpeaker(loose)
  if (suffix === 'no') return ownerOfNegation(loose)
  // "Will" and "was" say more than `-is` does.
  const changesTense = (word === 'will' || suffix === 'ed') && head.suffixes.includes('is')
  if (changesTense) return head
  if (isMarker(suffix)) return word === 'will' && !head.suffixes.includes('will') ? head : 'none'
  // What is left is a place or a topic, which belongs to the thing after it.
  if (!next || /^\p{Ll}/u.test(looseWord(next) ?? '')) return undefined
  if (next.suffixes.includes(suffix)) return 'none'
  const hasPlace = next.suffixes.some((own) => slotOf(own) === PLACE_SLOT)
  return hasPlace || next.suffixes.includes('do') ? undefined : next
}

function ownerOfSpeaker({ word, head, earlier, next }: LooseWord): Chain | 'none' | undefined {
  if (word === 'my' || word === 'our') return next?.suffixes.includes('me') ? 'none' : next
  if (word === 'me' || earlier.length > 0) return undefined
  // A step without a subject is about the speaker. Only a bare state needs `-me` to say so.
  const isBareState =
    next === head &&
    head.suffixes.every((suffix) => slotOf(suffix) === TENSE_SLOT || suffix === 'no')
  return isBareState ? head : 'none'
}

function ownerOfNegation({ word, head, earlier }: LooseWord): Chain | undefined {
  // "Never" may mean a wait, and a negation after the head may be about some other thing.
  const isSure = word !== 'never' && !earlier.includes(head) && !head.suffixes.includes('no')
  return isSure ? head : undefined
}

/** A chain with more suffixes, each in its slot. A new tense takes the place of the old. */
function withSuffixes(chain: Chain, added: readonly Suffix[]): string {
  const addsTense = added.some((suffix) => slotOf(suffix) === TENSE_SLOT)
  const tail = tailOfChain(chain)
    .filter((segment) => !addsTense || slotOfSegment(segment) !== TENSE_SLOT)
    .map((segment) => ({ text: segment.text, slot: slotOfSegment(segment) }))
  const sorted = [...tail, ...added.map((suffix) => ({ text: suffix, slot: slotOf(suffix) }))].sort(
    (a, b) => a.slot - b.slot,
  )
  return [...chain.segments.slice(0, chain.rootLength), ...sorted].map(({ text }) => text).join('-')
}
