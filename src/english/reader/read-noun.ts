// Reads a chain's roots, values and suffixes into a noun.
import { PLACE_SLOT, slotOf } from '../../parser/step/suffixes.js'
import type { Chain } from '../../parser/step/syntax.js'
import { isKnown } from '../words/word-class.js'
import { joinSplitVerb, readWord, type Spelling, type Word } from '../words/word.js'
import { bareNoun, type Noun } from './noun.js'

export type ReadChain = (chain: Chain) => Noun

/** A chain as a noun: its roots as English words, its values, and its `-me`, `-en` and `-no`. */
export function readNoun({ segments, suffixes, rootLength }: Chain, spelling: Spelling): Noun {
  // One word that only has a place, as in `Priya-go`, is as likely a name as that word alone.
  const isWordWithPlace =
    rootLength === 1 && suffixes.every((suffix) => slotOf(suffix) === PLACE_SLOT)
  const mayBeCommon = segments.length > 1 && !isWordWithPlace
  const items: Noun['items'] = []
  for (const { type, text, joiner } of segments) {
    if (type === 'suffix') continue
    if (type === 'word') {
      const word = readWord(text, spelling)
      addWord(items, joiner === '' && mayBeCommon ? asCommonWord(word) : word)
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

/** Drops the capital of an unknown word that has it only because it starts a chain. */
function asCommonWord(word: Word): Word {
  const isCommon = /^[A-Z][a-z]+$/.test(word.text) && !isKnown(word) && !word.isName
  return isCommon ? { ...word, text: word.text.toLowerCase() } : word
}

/** Appends a word to a noun's items. After the first half of a verb, as in `Sign-up`, it joins that. */
function addWord(items: Noun['items'], word: Word): void {
  const last = items.at(-1)
  const wholeVerb = last?.type === 'word' ? joinSplitVerb(last, word) : undefined
  if (wholeVerb) items.splice(-1, 1, wholeVerb)
  else items.push(word)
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
