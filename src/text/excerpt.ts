/** A user's text for a message: on one line, and short enough to read. */
export function shorten(text: string, maxLength = 80): string {
  // A character takes at most two UTF-16 units, so this much shows whether the text is too long.
  const characters = Array.from(text.slice(0, maxLength * 2 + 2))
  const short =
    characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : text
  return short.replace(/\r?\n/g, '\\n')
}

/** A user's text for a message, shortened and in quotes. */
export function excerpt(text: string): string {
  return `'${shorten(text)}'`
}
