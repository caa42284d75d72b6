import { escapeUnit } from './excerpt.js'

const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/gu
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu

/** A user's text on one line, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => (character === '\t' ? ' ' : escapeUnit(character)))
}

/** How many cells of a terminal a printable text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  return Array.from(text.replace(ZERO_WIDTH, '').replace(WIDE, '  ')).length
}
