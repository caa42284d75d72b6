import type { SourceDefinition } from '../definitions/source-definition.js'

/** Of all the runs that two texts have. Below it they share a suffix or a syllable, by chance. */
const LEAST_SHARE = 0.15

/** Finds the definition that a step most resembles, by the three-letter runs that they share. */
export class NearestDefinition {
  private readonly byTrigram = new Map<string, SourceDefinition[]>()
  private readonly sizes = new Map<SourceDefinition, number>()

  constructor(definitions: Iterable<SourceDefinition>) {
    for (const definition of definitions) {
      const trigrams = trigramsOf(String(definition.source))
      this.sizes.set(definition, trigrams.size)
      for (const trigram of trigrams) {
        const holders = this.byTrigram.get(trigram) ?? []
        this.byTrigram.set(trigram, holders)
        holders.push(definition)
      }
    }
  }

  to(text: string): SourceDefinition | undefined {
    const trigrams = trigramsOf(text)
    const shared = new Map<SourceDefinition, number>()
    for (const trigram of trigrams) {
      for (const definition of this.byTrigram.get(trigram) ?? []) {
        shared.set(definition, (shared.get(definition) ?? 0) + 1)
      }
    }
    let best: SourceDefinition | undefined
    let bestScore = LEAST_SHARE
    for (const [definition, count] of shared) {
      const score = count / (trigrams.size + (this.sizes.get(definition) ?? 0))
      if (score > bestScore) [best, bestScore] = [definition, score]
    }
    return best
  }
}

function trigramsOf(text: string): Set<string> {
  const wording = text.replace(/"[^"]*"|\{[^{}]*\}/g, '')
  const padded = ` ${wording} `.toLowerCase().replace(/[^\p{L}\p{M}]+/gu, ' ')
  return new Set(Array.from({ length: padded.length - 2 }, (_, at) => padded.slice(at, at + 3)))
}
