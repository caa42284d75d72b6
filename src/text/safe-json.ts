import { DIRECTION_CONTROLS, escapeUnit } from './escapes.js'

/** `JSON.stringify` leaves these raw, and a terminal would act on them. */
const UNSAFE = new RegExp(String.raw`[\x7f-\x9f${DIRECTION_CONTROLS}]`, 'g')

export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(UNSAFE, escapeUnit)
}
