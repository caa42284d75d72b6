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

const keywordsByDialect = new Map<Dialect, readonly string[]>()

/** A dialect's step keywords, the longest first, since one keyword may start with another. */
export function stepKeywords(dialect: Dialect): readonly string[] {
  let keywords = keywordsByDialect.get(dialect)
  if (!keywords) {
    const { given, when, then, and, but } = dialect
    keywords = [...new Set([...given, ...when, ...then, ...and, ...but])].sort(
      (a, b) => b.length - a.length,
    )
    keywordsByDialect.set(dialect, keywords)
  }
  return keywords
}

/** Whether a dialect has English steps: `en`, and those such as `en-au` that only change keywords. */
export function isEnglishDialect(code: string): boolean {
  return code === 'en' || code.startsWith('en-')
}
