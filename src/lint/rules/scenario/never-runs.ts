import type { TableCell } from '@cucumber/messages'
import { dialectOf } from '../../../parser/gherkin/dialects.js'
import { placeOfCell, type FeatureFile } from '../../../parser/gherkin/feature.js'
import { withoutQuotedValues } from '../../../parser/step/quotes.js'
import { excerpt } from '../../../text/excerpt.js'
import type { Problem } from '../../../text/problem.js'
import type { PlacedProblem, ScenarioRule } from '../../rule.js'
import { atHeading, scenariosOf, textsInStep, type Scenario } from './sections.js'

export const neverRuns: ScenarioRule<'never-runs'> = {
  name: 'never-runs',
  severity: 'error',
  offByDefault: true,
  summary:
    'An outline without rows, placeholders without Examples, a scenario without steps, or a column that is there twice.',
  example: {
    wrong: 'Then Total-<sum>-is\nExamples:\n  | sum |',
    right: 'Then Total-<sum>-is\nExamples:\n  | sum |\n  | 5   |',
  },
  checkScenarios: (feature) =>
    scenariosOf(feature).flatMap((scenario) => {
      const problem = whyNothingRuns(scenario, feature)
      return problem ? [atHeading(feature, scenario, problem)] : repeatedColumns(scenario, feature)
    }),
}

export const unusedColumn: ScenarioRule<'unused-column'> = {
  name: 'unused-column',
  severity: 'warning',
  offByDefault: true,
  summary: 'An Examples column that no step or name uses.',
  details:
    "A column that only says what a row is for can go into the scenario's name, as `<case>`.",
  example: {
    wrong: 'Then Total-<sum>-is\nExamples:\n  | sum | tax |\n  | 5   | 1   |',
    right: 'Then Total-<sum>-is\nAnd Tax-<tax>-is\nExamples:\n  | sum | tax |\n  | 5   | 1   |',
  },
  checkScenarios: (feature) =>
    scenariosOf(feature).flatMap(({ node, steps }) =>
      node.examples.flatMap(({ name, location, tableHeader, tableBody }) => {
        // playwright-bdd can take a row's title from a comment above the Examples.
        const titleFormat = feature.source.line(location.line - 1)
        // One cell can bring in a later column's placeholder.
        const cells = tableBody.flatMap((row) => row.cells.map(({ value }) => value))
        const texts = [node.name, name, titleFormat, ...steps.flatMap(textsInStep), ...cells]
        const isUsed = ({ value }: TableCell): boolean =>
          texts.some((text) => text.includes(`<${value}>`))
        const unused = tableHeader?.cells.filter((cell) => !isUsed(cell)) ?? []
        return unused.map((cell) =>
          atCell(feature, cell, {
            message: `No step uses the column ${excerpt(cell.value)}, so its values make no difference.`,
            remedy: "Use it in a step or in the scenario's name, or remove it.",
          }),
        )
      }),
    ),
}

function whyNothingRuns(scenario: Scenario, feature: FeatureFile): Problem | undefined {
  const { examples } = scenario.node
  if (scenario.steps.length === 0)
    return {
      message: 'This scenario has no steps, so it always passes.',
      remedy: 'Add its steps, or remove it.',
    }
  if (examples.length > 0) {
    if (examples.some(({ tableBody }) => tableBody.length > 0)) return undefined
    return {
      message: 'This outline has no rows, so it never runs.',
      remedy: 'Add a row below the header of its Examples.',
    }
  }
  const placeholder = findPlaceholder(scenario, feature)
  if (placeholder === undefined) return undefined
  return {
    message: `This scenario has no Examples, so ${excerpt(placeholder)} is never filled in.`,
    remedy: 'Add Examples with that column, or write the value.',
  }
}

/** A name in angle brackets, unless it is a tag that is closed later, as in `<b>bold</b>`. */
const PLACEHOLDER = /<(\p{L}[\p{L}\p{N}_ -]*)>(?![^]*<\/\1>)/u

/** In a plain scenario, what is in quotes, a table or a doc string may be text such as `"<br>"`. */
function findPlaceholder({ node, steps }: Scenario, { language }: FeatureFile): string | undefined {
  const { scenario, scenarioOutline } = dialectOf(language)
  const isOutline = scenarioOutline.includes(node.keyword) && !scenario.includes(node.keyword)
  const texts = steps.map(({ node: { text } }) => (isOutline ? text : withoutQuotedValues(text)))
  return texts.map((text) => PLACEHOLDER.exec(text)?.[0]).find(Boolean)
}

function repeatedColumns({ node }: Scenario, feature: FeatureFile): PlacedProblem[] {
  return node.examples.flatMap(({ tableHeader }) => {
    const cells = tableHeader?.cells ?? []
    const repeated = cells.filter(
      ({ value }, index) => cells.findIndex((cell) => cell.value === value) < index,
    )
    return repeated.map((cell) =>
      atCell(feature, cell, {
        message: `The column ${excerpt(cell.value)} is there twice, and only the first is used.`,
        remedy: 'Give this column another name.',
      }),
    )
  })
}

function atCell({ source }: FeatureFile, cell: TableCell, problem: Problem): PlacedProblem {
  return { ...placeOfCell(source, cell), ...problem, subject: cell.value }
}
