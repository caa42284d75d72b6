// The free text under each heading of a feature file, which Cucumber never runs.
import type { Examples, Location } from '@cucumber/messages'
import { FenceScanner } from '../fences.js'
import type { Block, FeatureFile } from './feature.js'

export interface Description {
  readonly under: 'feature' | 'scenario' | 'examples'
  /** Without those in a code fence. */
  readonly lines: readonly DescriptionLine[]
  /** The Examples tables of the scenario that the description is in. */
  readonly examples: readonly Examples[]
}

interface DescriptionLine {
  /** Without the spaces around it. */
  readonly text: string
  /** A function, since finding it takes a search and most lines are never reported. */
  readonly number: () => number
}

interface Heading {
  readonly location: Location
  readonly description: string
}

/**
 * The free text under each heading of a file. A Rule counts as a feature, and a Background as a
 * scenario.
 */
export function descriptionsOf(file: FeatureFile): Description[] {
  const found: Description[] = []
  const add = (
    under: Description['under'],
    heading: Heading | undefined,
    examples: readonly Examples[] = [],
    steps: Block['steps'] = [],
  ): void => {
    if (!heading) return
    // In Markdown the prose is read from the source, whatever the AST has as the description.
    if (!file.markdown && heading.description === '') return
    const lines = file.markdown ? proseLines(file, heading, steps) : descriptionLines(file, heading)
    found.push({ under, lines, examples })
  }
  const feature = file.document?.feature
  add('feature', feature)
  for (const { rule } of feature?.children ?? []) add('feature', rule)
  for (const { node, steps } of file.blocks) {
    const examples = 'examples' in node ? node.examples : []
    add('scenario', node, examples, steps)
    for (const table of examples) add('examples', table, examples)
  }
  return found
}

/** The lines of a heading's description in classic Gherkin, without those in a code fence. */
function descriptionLines(
  { source }: FeatureFile,
  { location, description }: Heading,
): DescriptionLine[] {
  const texts = description.split('\n')
  let numbers: number[] | undefined
  // The AST keeps no lines for a description, and comments may lie between them.
  const findNumbers = (): number[] => {
    let { line } = location
    return texts.map((text) => {
      do line++
      while (line < source.lines.length && source.line(line) !== text)
      return line
    })
  }
  const fences = new FenceScanner('gherkin-in-markdown')
  return texts
    .map((text, index) => ({
      text: text.trim(),
      number: () => {
        numbers ??= findNumbers()
        return numbers[index] ?? location.line
      },
    }))
    .filter(({ text }) => !fences.read(text))
}

/**
 * The prose under a heading in Markdown: each line up to the next heading that is no step and is in
 * no code fence.
 */
function proseLines(
  { source }: FeatureFile,
  node: Heading,
  steps: Block['steps'],
): DescriptionLine[] {
  const stepLines = new Set(steps.map((step) => step.node.location.line))
  const lines: DescriptionLine[] = []
  const fences = new FenceScanner('gherkin-in-markdown')
  for (let line = node.location.line + 1; line <= source.lines.length; line++) {
    const text = source.line(line).trim()
    if (fences.read(text)) continue
    const isNextHeading = /^#{1,6}\s/.test(text)
    if (isNextHeading) break
    if (!stepLines.has(line)) lines.push({ text, number: () => line })
  }
  return lines
}
