// playwright-bdd never looks for the definitions of a scenario under `@skip` or `@fixme`.
import { sectionsIn, type Section } from '../parser/gherkin/sections.js'

const SKIPPING_TAGS = new Set(['@skip', '@fixme'])

/** The sections of a feature whose steps never run. */
export function skippedSectionsOf(feature: Section): Set<Section> {
  const skipped = new Set<Section>()
  const skipAll = (section: Section): void => {
    skipped.add(section)
    for (const child of sectionsIn(section)) skipAll(child)
  }
  const visit = (section: Section): void => {
    if ('tags' in section && section.tags.some(({ name }) => SKIPPING_TAGS.has(name))) {
      skipAll(section)
      return
    }
    const children = sectionsIn(section)
    for (const child of children) visit(child)
    // A Background runs only for the sections beside it, so it is skipped once they all are.
    // It is the only kind of section without `tags`.
    const besideBackground = children.filter((child) => 'tags' in child)
    const areAllSkipped =
      besideBackground.length > 0 && besideBackground.every((child) => skipped.has(child))
    if (!areAllSkipped) return
    skipped.add(section)
    for (const child of children) skipped.add(child)
  }
  visit(feature)
  return skipped
}
