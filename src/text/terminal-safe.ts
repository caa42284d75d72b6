import { DIRECTION_CONTROLS, escapeUnit } from './escapes.js'

const CONTROL = new RegExp(String.raw`[\p{Cc}\u2028\u2029${DIRECTION_CONTROLS}]`, 'gu')

/** A user's text on one line, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => (character === '\t' ? ' ' : escapeUnit(character)))
}
