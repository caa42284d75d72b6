// Which scenarios the search box and the filters leave.
import type { IndexedPart, SearchIndex } from './search-index.js'

export interface Filters {
  readonly search: string
  readonly tag: string
  /** `*` is any. */
  readonly topic: string
  readonly outcome: string
}

const withoutAccents = (text: string): string =>
  text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')

export class FeatureSearch {
  private readonly texts: readonly string[]
  readonly features: readonly IndexedPart[]

  constructor({ texts, features }: SearchIndex) {
    this.texts = texts.map(withoutAccents)
    this.features = features
  }

  /** The parts that are left, with all that holds them. */
  find({ search, tag, topic, outcome }: Filters): Set<IndexedPart> {
    const found = new Set<IndexedPart>()
    // For each word of the search, whether each text of the index holds it.
    const terms = withoutAccents(search)
      .split(/\s+/)
      .filter(Boolean)
      .map((term) => this.texts.map((text) => text.includes(term)))
    /** `missing` are the terms that no heading above has. */
    const visit = (part: IndexedPart, missing: readonly boolean[][]): boolean => {
      const rest = missing.filter((isIn) => !part.texts.some((number) => isIn[number]))
      const fitsTag = tag === '' || part.tags.includes(tag)
      const fitsTopic =
        topic === '' || (topic === '*' ? part.topics.length > 0 : part.topics.includes(topic))
      const fitsOutcome = outcome === '' || part.outcomes.includes(outcome)
      const fits = rest.length === 0 && fitsTag && fitsTopic && fitsOutcome
      // Not `some`: every child must be visited.
      const hasChild = part.children.filter((child) => visit(child, rest)).length > 0
      const [first] = part.children
      // A scenario can't be understood without its Background.
      if (hasChild && first?.type === 'background') found.add(first)
      if (fits || hasChild) found.add(part)
      return found.has(part)
    }
    for (const feature of this.features) visit(feature, terms)
    return found
  }
}

export function partsIn(part: IndexedPart): IndexedPart[] {
  return [part, ...part.children.flatMap(partsIn)]
}
