declare const brand: unique symbol

/** A month such as `2026-03`. Only `parseMonth` makes one, so no other string can pass for it. */
export type Month = string & { readonly [brand]: 'Month' }

export function parseMonth(text: string): Month | undefined {
  return /^\d{4}-(0[1-9]|1[0-2])$/.test(text) ? (text as Month) : undefined
}
