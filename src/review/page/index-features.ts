import type { Review, ReviewedSection, ReviewedStep, Table } from '../model.js'
import { casesOf } from '../results/outcomes.js'
import { ownNotesOf, sectionsOf } from '../walk.js'
import type { IndexedPart, SearchIndex } from './browser/search-index.js'
import { anchorOf } from './markup.js'

/** What the page's script searches and filters, so that it needs no feature's elements. */
export function indexFeatures({ files }: Review): SearchIndex {
  const numbers = new Map<string, number>()
  // Each different text is stored once, and the parts refer to it by its number.
  const numberOf = (text: string): number => {
    const number = numbers.get(text) ?? numbers.size
    numbers.set(text, number)
    return number
  }
  const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)]

  /** A section's entry in the index, with those of the sections below it. */
  function indexSection(
    section: ReviewedSection,
    path: string,
    inheritedTags: readonly string[],
  ): IndexedPart {
    const { type, line, children } = section
    const isScenario = type === 'scenario'
    // A scenario is shown or hidden together with its Examples, so their texts, tags and notes
    // count as its own.
    const ownSections = isScenario ? sectionsOf(section) : [section]
    const texts = ownSections.flatMap(textsIn)
    if (type === 'feature') texts.unshift(path)
    const tags = distinct([...inheritedTags, ...ownSections.flatMap((own) => own.tags)])
    const notes = ownSections.flatMap(ownNotesOf)
    return {
      id: anchorOf(path, line),
      type,
      texts: distinct(texts.filter(Boolean).map(numberOf)),
      tags,
      topics: distinct(notes.map(({ topic }) => topic)),
      lacksOwnEnglish: ownSections.some(({ steps }) => steps.some(lacksOwnEnglish)),
      outcomes: isScenario ? distinct(casesOf(section).map(({ outcome }) => outcome)) : [],
      children: isScenario ? [] : children.map((child) => indexSection(child, path, tags)),
    }
  }
  const features = files.map(({ path, feature }) => indexSection(feature, path, []))
  return { texts: [...numbers.keys()], features }
}

function lacksOwnEnglish({ language, readingLevels }: ReviewedStep): boolean {
  if (language === 'english') return false
  return readingLevels.length === 0 || readingLevels.some((level) => level !== 'own')
}

/** Every text by which the search box finds a section, from its name to its results' messages. */
function textsIn({ name, description, tags, steps, table, results }: ReviewedSection): string[] {
  const cellsOf = (table: Table | null): string[] => table?.rows.flatMap(({ cells }) => cells) ?? []
  return [
    name,
    description,
    ...tags,
    ...cellsOf(table),
    ...steps.flatMap((step) => [
      step.text,
      ...step.readings,
      ...step.rows.flatMap(({ text, reading }) => [text, reading?.text ?? '']),
      ...cellsOf(step.table),
      step.docString ?? '',
    ]),
    // The stack below a message would match almost any word.
    ...results.flatMap((result) =>
      result.steps.map(({ message }) => message?.replace(/\n\s+at [^]*/, '') ?? ''),
    ),
  ]
}
