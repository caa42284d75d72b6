// Tells a value that English writes without quotes from a word.

/** A word, perhaps with hyphens or an apostrophe: "e-mail", "Bob's", "MP3". */
const WORDS = /^\p{L}[\p{L}\p{M}\p{Nd}]*(?:['’-]\p{L}[\p{L}\p{M}\p{Nd}]*)*['’]?$/u
/** A name such as that of seat B12, which looks like a word. */
const CODE = /^\p{Lu}\d+\p{Lu}?$/u
/** Two words that a slash offers as a choice, "and/or", and "e.g" or "a.m". */
const WORDS_WITH_MARK = /^(?:and\/or|\p{L}\.\p{L})$/iu

const MONTH =
  '(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)'
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`
/** A date or a time that has spaces in it: "14 March 2025", "March 14, 2025", "2:15 pm". */
export const DATE_OR_TIME = new RegExp(
  String.raw`(?:${DAY} ${MONTH}(?: \d{4})?|${MONTH} (?:\d{4}|${DAY}(?:, \d{4})?)|\d\d?(?::\d\d)? (?:[ap]m|[AP]M|UTC|GMT))(?![\p{L}\p{N}:])`,
  'u',
)

/**
 * Whether a text is plainly a value: `09:00`, `£37.50`, `/rooms`, `2nd`, a date or
 * an address.
 */
export function isPlainValue(text: string): boolean {
  if (/\s/.test(text)) return DATE_OR_TIME.exec(text)?.[0] === text
  if (!/[\p{L}\p{N}]/u.test(text)) return false
  return CODE.test(text) || !(WORDS.test(text) || WORDS_WITH_MARK.test(text))
}
