import { dialects, type Dialect } from '@cucumber/gherkin'

export const LANGUAGES: readonly string[] = Object.keys(dialects)

export function isLanguage(code: string): boolean {
  return Object.hasOwn(dialects, code)
}

export function dialectOf(code: string): Dialect {
  const dialect = isLanguage(code) ? dialects[code] : undefined
  if (dialect) return dialect
  throw new RangeError(`Gherkin has no language "${code}". Use a code such as "en" or "fr".`)
}

/** The longest first, since one keyword may start with another. */
export function stepKeywords({ given, when, then, and, but }: Dialect): string[] {
  return [...new Set([...given, ...when, ...then, ...and, ...but])].sort(
    (a, b) => b.length - a.length,
  )
}
