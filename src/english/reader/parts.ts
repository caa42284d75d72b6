// Sorts a step's chains into the parts of a sentence.
import type { Head } from '../../parser/step/head.js'
import { isFiller, looseWord, setPhraseAt } from '../../parser/step/loose-words.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import type { Chain, Step } from '../../parser/step/syntax.js'
import { listOf } from '../../text/lists.js'
import { likelyClassesOf } from '../words/word-class.js'
import { LINKS } from '../words/word-lists.js'
import type { Glossary } from '../words/word.js'
import { ownedBy, printThing, thingOf, type Thing } from './noun-phrase.js'

/** A step's chains, by the part that each plays in a sentence. */
export interface Parts {
  readonly head: Thing
  /** From the head's own `-in`, `-go`, `-ex` or `-re`. */
  readonly preposition: string | undefined
  /** The plain chains before the head, and those after it. */
  readonly before: Thing | undefined
  readonly after: Thing | undefined
  /** What ends the sentence: "to my cart", "with no coupon". */
  readonly trailing: readonly string[]
  /** Whether one of those says where. */
  readonly placed: boolean
}

const PREPOSITIONS: Partial<Record<Suffix, string>> = {
  in: 'in',
  go: 'to',
  ex: 'from',
  re: 'about',
}

function prepositionsOf({ suffixes }: Chain): string[] {
  return suffixes.flatMap((suffix) => PREPOSITIONS[suffix] ?? [])
}

function prepositionOf(chain: Chain): string | undefined {
  return listOf(prepositionsOf(chain), 'and') || undefined
}

export function partsOf(step: Step, head: Head, glossary: Glossary): Parts {
  const shouted = step.chains.every(({ segments }) =>
    segments.every(
      ({ type, text }) => (type !== 'word' && type !== 'suffix') || text === text.toUpperCase(),
    ),
  )
  const read = (chain: Chain): Thing => thingOf(chain, glossary, shouted)
  const plain: Record<'before' | 'after', Thing | undefined> = {
    before: undefined,
    after: undefined,
  }
  const trailing: { text: string; opensWith: string | undefined }[] = []
  let links: string[] = []
  const trail = (text: string, preposition?: string): void => {
    trailing.push({ text: [...links, text].join(' ').trim(), opensWith: links[0] ?? preposition })
    links = []
  }

  for (const [index, chain] of step.chains.entries()) {
    if (chain === head.chain || isFiller(chain) || setPhraseAt(step.chains, index - 1)) continue
    const phrase = setPhraseAt(step.chains, index)
    if (phrase !== undefined) {
      links.push(phrase)
      continue
    }
    const loose = looseWord(chain)?.toLowerCase()
    const thing = read(chain)
    const [first] = thing.items
    const preposition = prepositionOf(chain)
    const negated = chain.suffixes.includes('no')
    const side = chain.start < head.chain.start ? 'before' : 'after'
    const earlier = plain[side]
    if (loose !== undefined && LINKS.has(loose)) links.push(loose)
    else if (preposition)
      trail(
        `${negated ? 'not ' : ''}${preposition} ${printThing(thing)}`,
        negated ? undefined : prepositionsOf(chain)[0],
      )
    else if (negated) trail(`${links.length > 0 ? '' : 'with '}${printThing(thing, 'no')}`)
    else if (links.length > 0) trail(printThing(thing, links.at(-1) === 'as' ? 'a' : 'the'))
    else if (
      loose !== undefined &&
      first?.type === 'word' &&
      likelyClassesOf(first)[0] === 'adverb'
    )
      trail(first.text)
    else if (earlier && isLabel(thing))
      plain[side] = {
        ...earlier,
        items: [
          ...earlier.items,
          ...thing.items.map(({ text }) => ({ type: 'name' as const, text })),
        ],
      }
    else plain[side] = ownedBy(thing, earlier)
  }
  if (links.length > 0) trail('')
  // "From savings to checking" is the order of English, whatever that of the chains.
  const from = trailing.findIndex(({ opensWith }) => opensWith === 'from')
  if (from > 0 && trailing[from - 1]?.opensWith === 'to')
    trailing.splice(from - 1, 0, ...trailing.splice(from, 1))
  const placed = step.chains.some((chain) => chain !== head.chain && chain.suffixes.includes('in'))
  return {
    head: read(head.chain),
    preposition: prepositionOf(head.chain),
    ...plain,
    trailing: trailing.map(({ text }) => text),
    placed,
  }
}

/** As in `Plan A` or `Room 5`. */
function isLabel({ items, mine, many }: Thing): boolean {
  return !mine && !many && items.every(({ type, text }) => type !== 'word' || text.length === 1)
}
