// A step's words in their order, with each suffix spelled out. It guesses nothing.
import type { Head } from '../../parser/step/head.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import { printChain, type Chain, type Step } from '../../parser/step/syntax.js'
import type { Glossary } from '../words/word.js'

type SuffixWords = Partial<Record<Suffix, string>>

/** These stand right before the roots: "in my cart". */
const PREFIXES: SuffixWords = {
  in: 'in',
  go: 'to',
  ex: 'from',
  re: 'about',
  me: 'my',
}
/** These open the brackets: `[is not: empty]`. */
const MARKS: SuffixWords = {
  q: 'ask',
  do: 'do',
  is: 'is',
  ed: 'was',
  will: 'will',
  no: 'not',
  pl: 'please',
}

/**
 * Lists a step's chains in words: `[user "bob"] [do: delete]`. Brackets show that it is no
 * sentence.
 */
export function readLiterally({ chains }: Step, head: Head, glossary: Glossary): string {
  return chains.map((chain) => spellOutChain(chain, head, glossary)).join(' ')
}

/**
 * One chain in words: `Cart-me-in` is `[in my cart]`, and the head `Empty-no-is` is
 * `[is not: empty]`.
 */
function spellOutChain(chain: Chain, head: Head, glossary: Glossary): string {
  const words = [...spellOutSuffixes(chain, PREFIXES), ...spellOutRoots(chain, glossary)]
  if (chain.suffixes.includes('en')) words.push('(plural)')
  const phrase = words.join(' ')

  const isLinkWord = chain.suffixes.length === 0 && /^[a-z]+$/.test(printChain(chain))
  if (isLinkWord) return phrase
  const marks = spellOutSuffixes(chain, MARKS).join(' ')
  if (marks === '') return `[${phrase}]`
  return chain === head.chain ? `[${marks}: ${phrase}]` : `[${marks} ${phrase}]`
}

/** The table's words for a chain's suffixes, in the order of the table and not of the chain. */
function spellOutSuffixes({ suffixes }: Chain, table: SuffixWords): string[] {
  return Object.entries(table)
    .filter(([suffix]) => suffixes.includes(suffix as Suffix))
    .map(([, word]) => word)
}

/**
 * A chain's words, as the glossary has them or else without their capital, and its values as
 * written.
 */
function spellOutRoots({ segments }: Chain, glossary: Glossary): string[] {
  return segments.flatMap(({ type, text }) => {
    if (type === 'suffix') return []
    if (type !== 'word') return text
    return glossary.get(text.toLowerCase()) ?? dropInitialCapital(text)
  })
}

/** "Cart" loses its capital. "PIN" and "ShoppingCart" keep theirs. */
function dropInitialCapital(root: string): string {
  return root.replace(/^[A-Z](?=[a-z]+$)/, (capital) => capital.toLowerCase())
}
