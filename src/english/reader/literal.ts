// A step's words in their order, with each suffix spelled out. It guesses nothing.
import type { Head } from '../../parser/step/head.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import { printChain, type Chain, type Step } from '../../parser/step/syntax.js'
import type { Glossary } from '../words/word.js'

const PREFIXES: Partial<Record<Suffix, string>> = {
  in: 'in',
  go: 'to',
  ex: 'from',
  re: 'about',
  me: 'my',
}
const MARKS: Partial<Record<Suffix, string>> = {
  q: 'ask',
  do: 'do',
  is: 'is',
  ed: 'was',
  will: 'will',
  no: 'not',
  pl: 'please',
}

/** As in `[user "bob"] [do: delete]`. The brackets show that it is no sentence. */
export function literalReading({ chains }: Step, head: Head, glossary: Glossary): string {
  const wordsFor = (table: typeof MARKS, { suffixes }: Chain): string[] =>
    Object.entries(table).flatMap(([suffix, word]) =>
      suffixes.includes(suffix as Suffix) ? word : [],
    )
  const printed = chains.map((chain) => {
    const roots = chain.segments.flatMap(({ type, text }) => {
      if (type !== 'word') return type === 'suffix' ? [] : text
      return (
        glossary.get(text.toLowerCase()) ??
        text.replace(/^[A-Z](?=[a-z]+$)/, (first) => first.toLowerCase())
      )
    })
    const marks = wordsFor(MARKS, chain).join(' ')
    const words = [
      ...wordsFor(PREFIXES, chain),
      ...roots,
      ...(chain.suffixes.includes('en') ? ['(plural)'] : []),
    ].join(' ')
    if (chain.suffixes.length === 0 && /^[a-z]+$/.test(printChain(chain))) return words
    return `[${marks}${marks === '' ? '' : chain === head.chain ? ': ' : ' '}${words}]`
  })
  return printed.join(' ')
}
