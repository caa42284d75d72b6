/** Joins the phrases that are there. One that starts with a comma takes no space. */
export function spaced(...phrases: readonly (string | false | undefined)[]): string {
  return phrases
    .flatMap((phrase) => phrase || [])
    .map((phrase, at) => (at === 0 || phrase.startsWith(',') ? phrase : ` ${phrase}`))
    .join('')
}
