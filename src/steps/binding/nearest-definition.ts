import { addTo } from '../../text/lists.js'
import type { SourceDefinition } from '../definitions/source-definition.js'

/**
 * The score to beat: the runs that two texts share, over the sum of the runs of both. Texts that
 * score less share only a suffix or a syllable, by chance.
 */
const LEAST_SHARE = 0.15

/** Finds the definition that a step most resembles, by the three-letter runs that they share. */
export class NearestDefinition {
  private readonly definitionsByTrigram = new Map<string, SourceDefinition[]>()
  private readonly trigramCounts = new Map<SourceDefinition, number>()

  constructor(definitions: Iterable<SourceDefinition>) {
    for (const definition of definitions) {
      const trigrams = trigramsOf(String(definition.source))
      this.trigramCounts.set(definition, trigrams.size)
      for (const trigram of trigrams) {
        addTo(this.definitionsByTrigram, trigram, definition)
      }
    }
  }

  /** The wanted definition nearest to the text of a step. Undefined, if none is near enough. */
  to(
    text: string,
    isWanted: (definition: SourceDefinition) => boolean = () => true,
  ): SourceDefinition | undefined {
    const trigrams = trigramsOf(text)
    const sharedCounts = new Map<SourceDefinition, number>()
    for (const trigram of trigrams) {
      for (const definition of this.definitionsByTrigram.get(trigram) ?? []) {
        sharedCounts.set(definition, (sharedCounts.get(definition) ?? 0) + 1)
      }
    }
    let best: SourceDefinition | undefined
    let bestScore = LEAST_SHARE
    for (const [definition, count] of sharedCounts) {
      const score = count / (trigrams.size + (this.trigramCounts.get(definition) ?? 0))
      if (score <= bestScore || !isWanted(definition)) continue
      best = definition
      bestScore = score
    }
    return best
  }
}

/**
 * The three-letter runs of a text, without its quoted values and parameters. `Cart` gives ` ca`,
 * `car`, `art` and `rt `.
 */
function trigramsOf(text: string): Set<string> {
  const wording = text.replace(/"[^"]*"|\{[^{}]*\}/g, '')
  const notLetters = /[^\p{L}\p{M}]+/gu
  const padded = ` ${wording} `.toLowerCase().replace(notLetters, ' ')
  return new Set(Array.from({ length: padded.length - 2 }, (_, at) => padded.slice(at, at + 3)))
}
