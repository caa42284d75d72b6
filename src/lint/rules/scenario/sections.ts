// What the rules on scenarios share: a feature's scenarios, and a problem at a heading or a step.
import type * as Gherkin from '@cucumber/messages'
import {
  placeOfStep,
  type Block,
  type FeatureFile,
  type FeatureStep,
} from '../../../parser/gherkin/feature.js'
import type { Problem } from '../../../text/problem.js'
import type { PlacedProblem } from '../../rule.js'

export interface Scenario extends Block {
  readonly node: Gherkin.Scenario
}

export function scenariosOf({ blocks }: FeatureFile): Scenario[] {
  return blocks.filter((block): block is Scenario => 'examples' in block.node)
}

/** A disable comment covers a heading from above its tags too. */
export function atHeading(
  { source }: FeatureFile,
  { node }: Block,
  problem: Problem,
): PlacedProblem {
  const { line } = node.location
  const [firstTag] = 'tags' in node ? node.tags : []
  const stepLine = firstTag?.location.line ?? line
  return { ...source.placeOfLine(line), ...problem, subject: source.line(line).trim(), stepLine }
}

export function atStep(
  { source }: FeatureFile,
  { node }: FeatureStep,
  problem: Problem,
): PlacedProblem {
  return { ...placeOfStep(source, node), ...problem, subject: node.text }
}

/** A step's text, and the texts of its table and doc string. */
export function textsInStep({ node: { text, dataTable, docString } }: FeatureStep): string[] {
  const cells = dataTable?.rows.flatMap((row) => row.cells.map(({ value }) => value)) ?? []
  return [text, ...cells, docString?.content ?? '', docString?.mediaType ?? '']
}
