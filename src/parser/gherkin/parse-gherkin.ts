import { Errors, GherkinInMarkdownTokenMatcher, Parser } from '@cucumber/gherkin'
import type { GherkinDocument } from '@cucumber/messages'
import { isLanguage } from './dialects.js'
import { declaredLanguage } from './language-header.js'
import { LeanBuilder } from './lean-builder.js'
import { leanParser } from './lean-parser.js'

export interface GherkinError {
  readonly line: number
  /** In the parser's own words, without the position. */
  readonly message: string
}

/** Parses with the official parser. Of its errors only the first counts: the rest often echo it. */
export function parseGherkin(
  text: string,
  language: string,
  markdown: boolean,
): GherkinDocument | GherkinError {
  // A quick search spares most files the look for a `# language:` line.
  const mayDeclareLanguage = markdown || text.includes('language')
  const declared = mayDeclareLanguage ? declaredLanguage(text) : undefined
  // The matcher looks codes up in a plain object, where "constructor" would crash it.
  if (declared !== undefined && !isLanguage(declared)) {
    const textBefore = text.slice(0, text.search(/#\s*language\s*:/))
    const line = textBefore.split('\n').length
    return { line, message: `Language not supported: ${declared}` }
  }
  try {
    const parser = markdown ? markdownParser(declared ?? language) : classicParser(language)
    return parser.parse(text)
  } catch (error) {
    if (!(error instanceof Errors.GherkinException)) throw error
    const { location, message } = error
    // The parser's message starts with the position, as in `(3:5): `.
    return { line: location.line, message: message.replace(/^\(.*?\): /, '') }
  }
}

const classicParsers = new Map<string, Parser<unknown>>()

/**
 * The parser for a dialect. It is made once, since its matcher sorts the keywords when it is made.
 */
function classicParser(language: string): Parser<unknown> {
  let parser = classicParsers.get(language)
  if (!parser) {
    parser = leanParser(language)
    classicParsers.set(language, parser)
  }
  return parser
}

/**
 * A new parser for Markdown. Its matcher remembers having seen a title, so it can't be used twice.
 */
function markdownParser(language: string): Parser<unknown> {
  const parser = new Parser(new LeanBuilder(), new GherkinInMarkdownTokenMatcher(language))
  return Object.assign(parser, { stopAtFirstError: true })
}
