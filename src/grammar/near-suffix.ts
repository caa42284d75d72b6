import { suffixForWord } from '../parser/step/loose-words.js'
import { isMarker, SUFFIX_NAMES, type Suffix } from '../parser/step/suffixes.js'
import { editDistance } from '../text/did-you-mean.js'

// "iz" is as near to -in as to -is, and a step more often lacks its marker.
const LIKELIEST_FIRST = SUFFIX_NAMES.toSorted((a, b) => Number(isMarker(b)) - Number(isMarker(a)))

/** The suffix that a word was probably meant to be. */
export function nearSuffix(word: string): Suffix | undefined {
  const lower = word.toLowerCase()
  // Among such short words, one slip is only a likeness if the first letter is right, or swapped.
  const isSlip = (suffix: Suffix): boolean => {
    const startsAlike = suffix[0] === lower[0]
    const startsSwapped = suffix[0] === lower[1] && suffix[1] === lower[0]
    return (startsAlike || startsSwapped) && editDistance(lower, suffix, 1) <= 1
  }
  return suffixForWord(lower) ?? LIKELIEST_FIRST.find(isSlip)
}
