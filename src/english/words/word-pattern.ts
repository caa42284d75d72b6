/** The source of a regular expression that matches any word of a list: `(?:is|are)`. */
export function anyWord(words: ReadonlySet<string>): string {
  return `(?:${[...words].join('|')})`
}
