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
    return error ? [{ ...source.placeOfLine(error.line), ...explainError(error, feature) }] : []
  },
}

function problem(message: string, remedy: string): Problem {
  return { message, remedy }
}

/** Puts an error of Cucumber's parser into plain words, going by its message. */
function explainError({ message, line }: GherkinError, feature: FeatureFile): Problem {
  const expected = /expected: (.*?)(?:, got|$)/.exec(message)?.[1]
  if (message.startsWith('unexpected end of file')) {
    // `#Other` is the parser's name for a line of any text, which a doc string takes.
    return expected?.includes('#Other')
      ? problem(
          'The file ends inside a doc string.',
          'Close it with the """ or ``` that opened it.',
        )
      : problem(
          'The file ends after tags.',
          'Add the Feature, Rule, Scenario or Examples that they are for.',
        )
  }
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
  if (code === undefined) return problem(`Gherkin refuses this line: ${message}.`, 'Correct it.')
  const near =
    LANGUAGES.find((known) => known === code.split(/[-_]/)[0]) ?? nearest(code, LANGUAGES)
  const remedy = near ? `Did you mean '${near}'?` : "Use a code such as 'en', 'fr' or 'de'."
  return problem(`Gherkin has no language ${excerpt(code)}.`, remedy)
}

/** `expected` lists the kinds of line that the parser would have taken, as in `#EOF, #StepLine`. */
function explainUnexpectedLine(text: string, expected: string, { language }: FeatureFile): Problem {
  const dialect = dialectOf(language)
  if (expected.includes('#FeatureLine')) {
    const opens = (code: string): boolean =>
      dialectOf(code).feature.some((word) => text.startsWith(`${word}:`))
    const likely = LANGUAGES.find(opens)
    if (likely !== undefined) {
      return problem(
        `${excerpt(text.replace(/:.*/, ':'))} is ${dialectOf(likely).name}, but the file is read as ${dialect.name}.`,
        `Start the file with '# language: ${likely}', or use --language ${likely}.`,
      )
    }
    const remedy = `Start the file with '${dialect.feature[0] ?? ''}:' and a name. Only tags and comments may come before that.`
    return problem(`${excerpt(text)} stands before any feature.`, remedy)
  }
  const step = [dialect.given, dialect.when, dialect.then].map((words) =>
    words.find((word) => word !== '* ')?.trim(),
  )
  const choices = Object.entries({
    '#StepLine': `a step (${step.join(', ')})`,
    '#TableRow': 'a table row',
    '#DocStringSeparator': 'a doc string',
    '#ExamplesLine': `'${dialect.examples[0] ?? ''}:'`,
    '#ScenarioLine': `'${dialect.scenario.at(-1) ?? ''}:'`,
    '#RuleLine': `'${dialect.rule[0] ?? ''}:'`,
  }).flatMap(([token, words]) => (expected.includes(token) ? words : []))
  // After tags, the file can't end.
  if (!expected.includes('#EOF')) {
    return problem(
      `${excerpt(text)} can't follow tags.`,
      'Put tags straight above a Feature, Rule, Scenario or Examples.',
    )
  }
  return problem(
    `${excerpt(text)} can't stand here.`,
    `Write ${listOf(choices, 'or')}, with the keyword spelled just so, or make it a comment with '#'.`,
  )
}
