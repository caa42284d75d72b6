// Tells a value that English writes without quotes from a word.

/** A word, perhaps with hyphens or an apostrophe: "e-mail", "Bob's", "MP3". */
const WORDS = /^\p{L}[\p{L}\p{M}\p{Nd}]*(?:['’-]\p{L}[\p{L}\p{M}\p{Nd}]*)*['’]?$/u
/** A name such as that of seat B12, which looks like a word. */
const CODE = /^\p{Lu}\d+\p{Lu}?$/u
/** Two words that a slash offers as a choice, "and/or", and "e.g" or "a.m". */
const WORDS_WITH_MARK = /^(?:and\/or|\p{L}\.\p{L})$/iu

/**
 * Whether a text without spaces is plainly a value: `09:00`, `£37.50`, `/rooms`, `2nd`, a date or
 * an address.
 */
export function isPlainValue(text: string): boolean {
  if (/\s/.test(text) || !/[\p{L}\p{N}]/u.test(text)) return false
  return CODE.test(text) || !(WORDS.test(text) || WORDS_WITH_MARK.test(text))
}
