// The parts of a feature file that have a heading.
import type * as Gherkin from '@cucumber/messages'

export type Section =
  Gherkin.Feature | Gherkin.Rule | Gherkin.Background | Gherkin.Scenario | Gherkin.Examples

/** The sections right under a section, in their order. A Background and Examples have none. */
export function sectionsIn(section: Section): readonly Section[] {
  if ('examples' in section) return section.examples
  const children: readonly Gherkin.FeatureChild[] = 'children' in section ? section.children : []
  return children.flatMap(({ rule, background, scenario }) => rule ?? background ?? scenario ?? [])
}
