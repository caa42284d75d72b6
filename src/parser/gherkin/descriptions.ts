// The free text under each heading of a feature file, which Cucumber never runs.
import type { Examples, Location } from '@cucumber/messages'
import { FenceScanner } from '../fences.js'
import type { Block, FeatureFile } from './feature.js'

export interface Description {
  readonly under: 'feature' | 'scenario' | 'examples'
  /** Without those in a code fence. */
  readonly lines: readonly number[]
  /** Those of its scenario. */
  readonly examples: readonly Examples[]
}

interface Heading {
  readonly location: Location
  readonly description: string
}

/** A Rule counts as a feature here, and a Background as a scenario. */
export function descriptionsOf(file: FeatureFile): Description[] {
  const found: Description[] = []
  const add = (
    under: Description['under'],
    heading: Heading | undefined,
    examples: readonly Examples[] = [],
    steps: Block['steps'] = [],
  ): void => {
    if (!heading || (!file.markdown && heading.description === '')) return
    const lines = file.markdown ? proseLines(file, heading, steps) : descriptionLines(file, heading)
    found.push({ under, lines, examples })
  }
  const feature = file.document?.feature
  add('feature', feature)
  for (const { rule } of feature?.children ?? []) add('feature', rule)
  for (const { node, steps } of file.blocks) {
    const examples = 'examples' in node ? node.examples : []
    add('scenario', node, examples, steps)
    for (const one of examples) add('examples', one, examples)
  }
  return found
}

function descriptionLines({ source }: FeatureFile, { location, description }: Heading): number[] {
  const fences = new FenceScanner('gherkin-in-markdown')
  // The AST keeps no lines for a description, and comments may lie between them.
  let { line } = location
  return description.split('\n').flatMap((text) => {
    do line++
    while (line < source.lines.length && source.line(line) !== text)
    return fences.read(text.trim()) ? [] : line
  })
}

/** In Markdown any line under a heading that is no step is prose, before or after the steps. */
function proseLines({ source }: FeatureFile, node: Heading, steps: Block['steps']): number[] {
  const taken = new Set(steps.map((step) => step.node.location.line))
  const lines: number[] = []
  const fences = new FenceScanner('gherkin-in-markdown')
  for (let line = node.location.line + 1; line <= source.lines.length; line++) {
    const text = source.line(line).trim()
    if (fences.read(text)) continue
    if (/^#{1,6}\s/.test(text)) break
    if (!taken.has(line)) lines.push(line)
  }
  return lines
}
