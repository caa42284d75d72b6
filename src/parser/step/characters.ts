// Which characters make a word or end a step, and when two spellings are one word.

/** A step may end in one of these. */
export const FINAL_PUNCTUATION = '.?!:。？！：؟।'

/**
 * After its first letter, a word may hold the joiners of Persian and the Indic scripts, and the
 * marks that stand within Catalan, Hebrew, Japanese and Tibetan words.
 */
export const WORD =
  /^[\p{L}\p{M}\p{Nd}_][\p{L}\p{M}\p{Nd}_\p{Join_Control}\u00b7\u05f3\u05f4\u30fb\u0f0b]*$/u

const ASCII = /^[ -~]*$/

/**
 * Whether a word has a letter that marks it as Turkish, where the capital I has no dot in lower
 * case.
 */
export function looksTurkish(word: string): boolean {
  return /[ıİşŞğĞ]/.test(word.normalize('NFC'))
}

/** A word without its letter case: `Straße` and `STRASSE` give one text, as do `İptal` and `iptal`. */
export function foldCase(word: string): string {
  if (ASCII.test(word)) return word.toLowerCase()
  const composed = word.normalize('NFC')
  const lower = looksTurkish(composed)
    ? composed.replaceAll('I', 'ı').replaceAll('İ', 'i')
    : composed
  // The Greek ς is the σ at the end of a word, and both have one capital.
  return lower.toLowerCase().replaceAll('ß', 'ss').replaceAll('ς', 'σ')
}
