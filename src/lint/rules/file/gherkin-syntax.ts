import type { Dialect } from '@cucumber/gherkin'
import { dialectOf, LANGUAGES } from '../../../parser/gherkin/dialects.js'
import type { FeatureFile } from '../../../parser/gherkin/feature.js'
import type { GherkinError } from '../../../parser/gherkin/parse-gherkin.js'
import { nearest } from '../../../text/did-you-mean.js'
import { excerpt } from '../../../text/excerpt.js'
import { listOf } from '../../../text/lists.js'
import type { Problem } from '../../../text/problem.js'
import type { FileRule } from '../../rule.js'

export const gherkinSyntax: FileRule<'gherkin-syntax'> = {
  name: 'gherkin-syntax',
  severity: 'error',
  summary: "What Cucumber's own parser refuses, or a file that is not text.",
  details:
    "Only a file's first error is reported, since later ones often follow from it, and its steps are not linted until it parses.",
  example: { wrong: 'When Login-do\nthen Login-me-is', right: 'When Login-do\nThen Login-me-is' },
  hidesSteps: true,
  checkUnreadFile(reason) {
    if (reason !== 'binary') return undefined
    return problem(
      'This is a binary file, not text.',
      'Remove or rename it, or save it as UTF-8 text.',
    )
  },
  checkFeature(feature) {
    const { error, source } = feature
    if (!error) return []
    return [{ ...source.placeOfLine(error.line), ...explainError(error, feature) }]
  },
}

function problem(message: string, remedy: string): Problem {
  return { message, remedy }
}

/** Puts an error of Cucumber's parser into plain words, going by its message. */
function explainError({ message, line }: GherkinError, feature: FeatureFile): Problem {
  // As in "expected: #EOF, #StepLine, got 'then Login-me-is'".
  const expected = /expected: (.*?)(?:, got|$)/.exec(message)?.[1]
  if (message.startsWith('unexpected end of file')) return explainEarlyEnd(expected)
  if (expected !== undefined)
    return explainUnexpectedLine(feature.source.line(line).trim(), expected, feature)
  if (message.startsWith('inconsistent cell count')) {
    const remedy = "End each cell with '|', and write a '|' inside a cell as '\\|'."
    return problem("This row doesn't have as many cells as the table's first row.", remedy)
  }
  if (message.startsWith('A tag may not')) {
    return problem("A tag can't contain a space.", "Join its words, or start each with '@'.")
  }
  const code = /^Language not supported: (.*)/.exec(message)?.[1]
  if (code !== undefined) return explainUnknownLanguage(code)
  return problem(`Gherkin refuses this line: ${message}.`, 'Correct it.')
}

/** The problem of a file that ends too early, which it can do only in a doc string or after tags. */
function explainEarlyEnd(expected: string | undefined): Problem {
  // `#Other` is the parser's name for a line of any text, which a doc string takes.
  if (expected?.includes('#Other')) {
    return problem(
      'The file ends inside a doc string.',
      'Close it with the """ or ``` that opened it.',
    )
  }
  return problem(
    'The file ends after tags.',
    'Add the Feature, Rule, Scenario or Examples that they are for.',
  )
}

/** The problem of a `# language:` line with an unknown code. For `de-DE`, it suggests `de`. */
function explainUnknownLanguage(code: string): Problem {
  const [withoutRegion] = code.split(/[-_]/)
  const near = LANGUAGES.find((known) => known === withoutRegion) ?? nearest(code, LANGUAGES)
  const remedy = near ? `Did you mean '${near}'?` : "Use a code such as 'en', 'fr' or 'de'."
  return problem(`Gherkin has no language ${excerpt(code)}.`, remedy)
}

/**
 * The problem of a line that can't stand where it does. `expected` lists the kinds of line that the
 * parser would have taken, as in `#EOF, #StepLine`.
 */
function explainUnexpectedLine(text: string, expected: string, { language }: FeatureFile): Problem {
  const dialect = dialectOf(language)
  if (expected.includes('#FeatureLine')) return explainLineBeforeFeature(text, dialect)
  // Only after tags is the file not allowed to end.
  const followsTags = !expected.includes('#EOF')
  if (followsTags) {
    return problem(
      `${excerpt(text)} can't follow tags.`,
      'Put tags straight above a Feature, Rule, Scenario or Examples.',
    )
  }
  const choices = listOf(describeExpected(expected, dialect), 'or')
  return problem(
    `${excerpt(text)} can't stand here.`,
    `Write ${choices}, with the keyword spelled just so, or make it a comment with '#'.`,
  )
}

/** The problem of a line that stands where `Feature:` should. It may be that heading in another language. */
function explainLineBeforeFeature(text: string, dialect: Dialect): Problem {
  const isHeadingIn = (language: string): boolean =>
    dialectOf(language).feature.some((keyword) => text.startsWith(`${keyword}:`))
  const likelyLanguage = LANGUAGES.find(isHeadingIn)
  if (likelyLanguage !== undefined) {
    const upToColon = text.replace(/:.*/, ':')
    return problem(
      `${excerpt(upToColon)} is ${dialectOf(likelyLanguage).name}, but the file is read as ${dialect.name}.`,
      `Start the file with '# language: ${likelyLanguage}', or use --language ${likelyLanguage}.`,
    )
  }
  const remedy = `Start the file with '${dialect.feature[0] ?? ''}:' and a name. Only tags and comments may come before that.`
  return problem(`${excerpt(text)} stands before any feature.`, remedy)
}

/** The kinds of line that the parser expected, in the user's words: `#TableRow` gives "a table row". */
function describeExpected(expected: string, dialect: Dialect): string[] {
  const stepKeywords = [dialect.given, dialect.when, dialect.then].map((keywords) =>
    keywords.find((keyword) => keyword !== '* ')?.trim(),
  )
  const wordsByKind = {
    '#StepLine': `a step (${stepKeywords.join(', ')})`,
    '#TableRow': 'a table row',
    '#DocStringSeparator': 'a doc string',
    '#ExamplesLine': `'${dialect.examples[0] ?? ''}:'`,
    // A dialect lists "Example" first and "Scenario" last.
    '#ScenarioLine': `'${dialect.scenario.at(-1) ?? ''}:'`,
    '#RuleLine': `'${dialect.rule[0] ?? ''}:'`,
  }
  return Object.entries(wordsByKind)
    .filter(([kind]) => expected.includes(kind))
    .map(([, words]) => words)
}
