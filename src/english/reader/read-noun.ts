// Reads a chain's roots, values and suffixes into a noun.
import type { Chain } from '../../parser/step/syntax.js'
import { isKnown } from '../words/word-class.js'
import { joinSplitVerb, readWord, type Spelling, type Word } from '../words/word.js'
import { bareNoun, type Noun } from './noun.js'

export type ReadChain = (chain: Chain) => Noun

/** A chain as a noun: its roots as English words, its values, and its `-me`, `-en` and `-no`. */
export function readNoun({ segments, suffixes }: Chain, spelling: Spelling): Noun {
  const items: Noun['items'] = []
  for (const { type, text, joiner } of segments) {
    if (type === 'suffix') continue
    if (type === 'word') {
      const startsLongerChain = joiner === '' && segments.length > 1
      addWord(items, readWord(text, spelling), { startsLongerChain })
    } else if (type === 'number') {
      addNumber(items, text)
    } else if (type === 'string') {
      items.push({ type: 'name', text })
    } else {
      // An outline's placeholder without quotes, such as `<count>`, stands for a number.
      items.push({ type: 'number', text })
    }
  }
  return {
    ...bareNoun(items),
    isMine: suffixes.includes('me'),
    isMany: suffixes.includes('en'),
    isDenied: suffixes.includes('no'),
  }
}

/**
 * Appends a word to a noun's items, or merges it with the last where the two are one verb:
 * `Sign-up`.
 */
function addWord(
  items: Noun['items'],
  word: Word,
  { startsLongerChain }: { startsLongerChain: boolean },
): void {
  const last = items.at(-1)
  const splitVerb = last?.type === 'word' ? joinSplitVerb(last, word) : undefined
  if (splitVerb) {
    items.splice(-1, 1, splitVerb)
    return
  }
  // An unknown word that starts a chain has its capital for that reason, and is no proper name.
  const isCommonWord = startsLongerChain && /^[A-Z][a-z]+$/.test(word.text) && !isKnown(word)
  items.push(isCommonWord ? { ...word, text: word.text.toLowerCase() } : word)
}

/**
 * Appends a number to a noun's items. Numbers that hyphens join, such as a date, become one name.
 */
function addNumber(items: Noun['items'], text: string): void {
  const last = items.at(-1)
  const followsNumber = last !== undefined && last.type !== 'word' && /^[\d.-]+$/.test(last.text)
  if (followsNumber) items.splice(-1, 1, { type: 'name', text: `${last.text}-${text}` })
  else items.push({ type: 'number', text })
}
