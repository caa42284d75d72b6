import { DIRECTION_CONTROLS, escapeUnit } from './escapes.js'

/** `JSON.stringify` leaves these raw, and a terminal would act on them. */
const UNSAFE = new RegExp(String.raw`[\x7f-\x9f${DIRECTION_CONTROLS}]`, 'g')

/**
 * A value as JSON that is safe to print: the characters that a terminal would act on are escaped.
 */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(UNSAFE, escapeUnit)
}
