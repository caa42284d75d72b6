import {
  dialects,
  Errors,
  GherkinClassicTokenMatcher,
  GherkinInMarkdownTokenMatcher,
  Parser,
  type Dialect,
} from '@cucumber/gherkin'
import type { GherkinDocument } from '@cucumber/messages'
import { LeanBuilder } from './lean-builder.js'

export interface GherkinError {
  readonly line: number
  /** In the parser's own words, without the position. */
  readonly message: string
}

export const LANGUAGES: readonly string[] = Object.keys(dialects)

export function isLanguage(code: string): boolean {
  return Object.hasOwn(dialects, code)
}

export function dialectOf(code: string): Dialect {
  const dialect = isLanguage(code) ? dialects[code] : undefined
  if (dialect) return dialect
  throw new RangeError(`Gherkin has no language "${code}". Use a code such as "en" or "fr".`)
}

export function stepKeywords({ given, when, then, and, but }: Dialect): string[] {
  return [...new Set([...given, ...when, ...then, ...and, ...but])]
}

/** The code in a `# language:` line among the comments that open a file. */
export function declaredLanguage(text: string): string | undefined {
  for (const [line] of text.matchAll(/\S.*/g)) {
    if (!line.startsWith('#')) break
    const code = /^#\s*language\s*:\s*([\w-]+)\s*$/.exec(line)?.[1]
    if (code !== undefined) return code
  }
  return undefined
}

/** Parses with the official parser. Of its errors only the first counts: the rest often echo it. */
export function parseGherkin(
  text: string,
  language: string,
  markdown: boolean,
): GherkinDocument | GherkinError {
  const declared = markdown || text.includes('language') ? declaredLanguage(text) : undefined
  // The matcher looks codes up in a plain object, where "constructor" would crash it.
  if (declared !== undefined && !isLanguage(declared)) {
    const line = text.slice(0, text.search(/#\s*language\s*:/)).split('\n').length
    return { line, message: `Language not supported: ${declared}` }
  }
  try {
    // The Markdown matcher remembers having seen a title, so it can't be used twice.
    return (
      markdown
        ? parserWith(new GherkinInMarkdownTokenMatcher(declared ?? language))
        : classicParser(language)
    ).parse(text)
  } catch (error) {
    if (!(error instanceof Errors.GherkinException)) throw error
    const { location, message } = error
    return { line: location.line, message: message.replace(/^\(.*?\): /, '') }
  }
}

const classicParsers = new Map<string, Parser<unknown>>()

/** A matcher sorts its dialect's keywords when it is made, so there is one for each dialect. */
function classicParser(language: string): Parser<unknown> {
  let parser = classicParsers.get(language)
  if (!parser)
    classicParsers.set(language, (parser = parserWith(new GherkinClassicTokenMatcher(language))))
  return parser
}

function parserWith(
  matcher: GherkinClassicTokenMatcher | GherkinInMarkdownTokenMatcher,
): Parser<unknown> {
  return Object.assign(new Parser(new LeanBuilder(), matcher), { stopAtFirstError: true })
}
