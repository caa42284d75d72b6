import type { Review, ReviewedSection, Table } from '../model.js'
import { casesOf } from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'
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

  function index(
    section: ReviewedSection,
    path: string,
    inherited: readonly string[],
  ): IndexedPart {
    const { type, line, children } = section
    const own = type === 'scenario' ? sectionsOf(section) : [section]
    // Cucumber picks a scenario by the tags of its Examples too.
    const tags = distinct([...inherited, ...own.flatMap((section) => section.tags)])
    return {
      id: anchorOf(path, line),
      type,
      texts: distinct(
        [...(type === 'feature' ? [path] : []), ...own.flatMap(textsIn)]
          .filter(Boolean)
          .map(numberOf),
      ),
      tags,
      topics: distinct(
        own
          .flatMap(({ notes, steps }) => [...notes, ...steps.flatMap((step) => step.notes)])
          .map(({ topic }) => topic),
      ),
      outcomes: type === 'scenario' ? distinct(casesOf(section).map(({ outcome }) => outcome)) : [],
      children: type === 'scenario' ? [] : children.map((child) => index(child, path, tags)),
    }
  }
  const features = files.map(({ path, feature }) => index(feature, path, []))
  return { texts: [...numbers.keys()], features }
}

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
