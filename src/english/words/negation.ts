// The English words that negate.
import { withoutQuotedValues } from '../../parser/step/quotes.js'

const NEGATION =
  /(?<![\p{L}\p{N}_])(?:not?|never|cannot|unable|without|none|nothing|nobody|neither|\p{L}+n['’]t)(?![\p{L}\p{N}_])/giu

/** It counts in Sumerish too, where `-no` is such a word. */
export function countNegations(text: string): number {
  // An apostrophe must not be taken for the start of a quote.
  const bare = withoutQuotedValues(
    text.replace(/(?<=\p{L})'/gu, (mark, at: number) =>
      /\p{L}/u.test(text.charAt(at + 1)) ? '’' : mark,
    ),
  )
  return bare.match(NEGATION)?.length ?? 0
}
