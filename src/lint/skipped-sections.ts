// playwright-bdd never looks for the definitions of a scenario under `@skip` or `@fixme`.
import { sectionsIn, type Section } from '../parser/gherkin/sections.js'

const SKIPPING_TAGS = new Set(['@skip', '@fixme'])

/** The sections of a feature whose steps never run. */
export function skippedSectionsOf(feature: Section): Set<Section> {
  const skipped = new Set<Section>()
  const skipAll = (section: Section): void => {
    skipped.add(section)
    for (const part of sectionsIn(section)) skipAll(part)
  }
  const visit = (section: Section): void => {
    if ('tags' in section && section.tags.some(({ name }) => SKIPPING_TAGS.has(name))) {
      skipAll(section)
      return
    }
    const inner = sectionsIn(section)
    for (const part of inner) visit(part)
    // A Background runs only for the scenarios beside it. It alone can have no tags.
    const besideBackground = inner.filter((part) => 'tags' in part)
    const isEmptied =
      besideBackground.length > 0 && besideBackground.every((part) => skipped.has(part))
    if (!isEmptied) return
    for (const part of [section, ...inner]) skipped.add(part)
  }
  visit(feature)
  return skipped
}
