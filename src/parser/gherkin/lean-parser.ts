// The official parser, with two shortcuts for its commonest calls. They replace private methods, so
// its version is pinned, and a test compares the two.
import { GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin'
import { LeanBuilder } from './lean-builder.js'

type Token = Parameters<LeanBuilder['build']>[0]
type RuleType = Parameters<LeanBuilder['startRule']>[0]

/** A parser for classic Gherkin that throws its first error. */
export function leanParser(language: string): Parser<unknown> {
  const builder = new LeanBuilder()
  const matcher = new GherkinClassicTokenMatcher(language)
  const shortcuts: object = {
    stopAtFirstError: true,
    // The originals make a closure for each call, to gather errors.
    startRule: (_: unknown, type: RuleType) => {
      builder.startRule(type)
    },
    endRule: () => {
      builder.endRule()
    },
    build: (_: unknown, token: Token) => {
      builder.build(token)
    },
    match_EOF: (_: unknown, token: Token) => matcher.match_EOF(token),
    match_StepLine: (_: unknown, token: Token) =>
      firstCharacter(token) !== '' && matcher.match_StepLine(token),
    // The matcher would also search the whole line for what the line must start with.
    match_TableRow: (_: unknown, token: Token) =>
      firstCharacter(token) === '|' && matcher.match_TableRow(token),
    match_TagLine: (_: unknown, token: Token) =>
      firstCharacter(token) === '@' && matcher.match_TagLine(token),
    match_Comment: (_: unknown, token: Token) =>
      firstCharacter(token) === '#' && matcher.match_Comment(token),
    match_DocStringSeparator: (_: unknown, token: Token) =>
      (firstCharacter(token) === '"' || firstCharacter(token) === '`') &&
      matcher.match_DocStringSeparator(token),
    match_ExamplesLine: (_: unknown, token: Token) =>
      mayBeHeading(token) && matcher.match_ExamplesLine(token),
    match_ScenarioLine: (_: unknown, token: Token) =>
      mayBeHeading(token) && matcher.match_ScenarioLine(token),
    match_RuleLine: (_: unknown, token: Token) =>
      mayBeHeading(token) && matcher.match_RuleLine(token),
  }
  return Object.assign(new Parser(builder, matcher), shortcuts)
}

/**
 * The first character of a token's line after its indent. Empty for a blank line or the file's end.
 */
function firstCharacter({ isEof, line }: Token): string {
  return isEof || line.isEmpty ? '' : line.trimmedLineText.charAt(0)
}

/** Whether a token's line has a colon, as every heading such as `Scenario:` does. */
function mayBeHeading({ isEof, line }: Token): boolean {
  return !isEof && line.trimmedLineText.includes(':')
}
