/** Joins phrases with spaces, and skips missing or empty ones. A comma gets no space before it. */
export function joinPhrases(...phrases: readonly (string | undefined)[]): string {
  let joined = ''
  for (const phrase of phrases) {
    if (!phrase) continue
    const needsSpace = joined !== '' && !phrase.startsWith(',')
    joined += needsSpace ? ` ${phrase}` : phrase
  }
  return joined
}
