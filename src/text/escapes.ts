/** These reorder the text around them on a screen. It is the inside of a character class. */
export const DIRECTION_CONTROLS = String.raw`\u202a-\u202e\u2066-\u2069`

/** One UTF-16 unit as `\uXXXX`. */
export function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
