// Which scenarios the search box and the filters leave.
import type { IndexedPart, SearchIndex } from './search-index.js'

export interface Filters {
  readonly search: string
  readonly tag: string
  /** `*` is any. */
  readonly topic: string
  readonly outcome: string
  /** `generated` leaves what has a step without English of its own. */
  readonly english: string
}

/** In lower case and without accents, so that "cafe" finds "Café". */
const toSearchable = (text: string): string =>
  text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')

export class FeatureSearch {
  private readonly texts: readonly string[]
  readonly features: readonly IndexedPart[]

  constructor({ texts, features }: SearchIndex) {
    this.texts = texts.map(toSearchable)
    this.features = features
  }

  /** The parts that pass the filters, with the Rules and features that hold them. */
  find(filters: Filters): Set<IndexedPart> {
    const shown = new Set<IndexedPart>()
    const words = toSearchable(filters.search).split(/\s+/).filter(Boolean)
    const terms = words.map((word): Term => this.texts.map((text) => text.includes(word)))
    // A search word counts for a scenario if a heading above has it, so only the other terms are handed down.
    const visit = (part: IndexedPart, wantedTerms: readonly Term[]): void => {
      const missingTerms = wantedTerms.filter(
        (term) => !part.texts.some((textIndex) => term[textIndex]),
      )
      for (const child of part.children) visit(child, missingTerms)
      const hasShownChild = part.children.some((child) => shown.has(child))
      const [firstChild] = part.children
      // A scenario can't be understood without its Background.
      if (hasShownChild && firstChild?.type === 'background') shown.add(firstChild)
      const passes = missingTerms.length === 0 && fitsLists(part, filters)
      if (passes || hasShownChild) shown.add(part)
    }
    for (const feature of this.features) visit(feature, terms)
    return shown
  }
}

/** A word of the search, as whether each text of the index holds it. */
type Term = readonly boolean[]

/**
 * Whether a part has all that is chosen in the lists. An empty
 * choice takes all.
 */
function fitsLists(
  { tags, topics, outcomes, lacksOwnEnglish }: IndexedPart,
  { tag, topic, outcome, english }: Filters,
): boolean {
  if (english !== '' && !lacksOwnEnglish) return false
  if (tag !== '' && !tags.includes(tag)) return false
  if (outcome !== '' && !outcomes.includes(outcome)) return false
  if (topic === '*') return topics.length > 0
  return topic === '' || topics.includes(topic)
}

/** A part and all the parts below it. */
export function partsIn(part: IndexedPart): IndexedPart[] {
  return [part, ...part.children.flatMap(partsIn)]
}
