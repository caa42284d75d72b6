/** A user's text for a message: in quotes, on one line, and short enough to read. */
export function excerpt(text: string, most = 80): string {
  const characters = Array.from(text.slice(0, most * 2 + 2))
  const short = characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text
  return `'${short.replace(/\r?\n/g, '\\n')}'`
}

export function listOf(items: readonly string[], word: 'and' | 'or'): string {
  const last = items.at(-1) ?? ''
  return items.length < 2 ? last : `${items.slice(0, -1).join(', ')} ${word} ${last}`
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`
}

/** `toLocaleString` would load locale data, which costs a short run a tenth of its time. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** One UTF-16 unit as `\uXXXX`. */
export function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
