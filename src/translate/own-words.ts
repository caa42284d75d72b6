// Puts a suite's own roots into a draft: `Waitlist` for "waiting list", if the glossary says so.
import { isGrammarWord } from '../english/drafter/tokens.js'
import type { Glossary } from '../english/words/word.js'
import { parseTemplate } from '../parser/step/parse-step.js'
import type { Segment } from '../parser/step/syntax.js'
import type { Shape } from '../steps/patterns/pattern.js'
import { capitalise } from '../text/capitalise.js'
import { applyEdits, type Edit } from '../text/edits.js'

/** The most roots of a draft that one root of the suite can stand for. */
const MAX_RUN = 5

export class OwnWords {
  /** By the letters of the words that each stands for: `waitinglist`. */
  private readonly rootByLetters = new Map<string, string>()
  private readonly phrasesToJoin: RegExp[] = []

  constructor(private readonly glossary: Glossary) {
    for (const [root, phrase] of glossary) {
      this.rootByLetters.set(lettersOf(phrase), root)
      const words = phrase.toLowerCase().split(/\s+/)
      // The drafter would split "request for quote" at its "for".
      if (words.slice(1, -1).some(isGrammarWord) && /^[\p{L} ]+$/u.test(phrase))
        this.phrasesToJoin.push(new RegExp(`(?<!\\p{L})${words.join(' ')}(?!\\p{L})`, 'giu'))
    }
  }

  /** Notes the roots of a family, so that "home page" becomes `Homepage` where the suite has that. */
  learn(shape: Shape): void {
    for (const { type, text } of shape.flatMap(({ stem }) => stem)) {
      const letters = lettersOf(this.glossary.get(text.toLowerCase()) ?? text)
      const isFirst = !this.rootByLetters.has(letters)
      if (type === 'word' && isFirst) this.rootByLetters.set(letters, text)
    }
  }

  /** Puts hyphens into the glossary's phrases, so that the drafter keeps each together. */
  keepTogether(english: string): string {
    return this.phrasesToJoin.reduce(
      (text, phrase) => text.replace(phrase, (words) => words.replaceAll(' ', '-')),
      english,
    )
  }

  putInto(draft: string): string {
    const edits = parseTemplate(draft, '{}').chains.flatMap(({ segments, rootLength, start }) => {
      const root = segments.slice(0, rootLength)
      const chainEdits: Edit[] = []
      for (let first = 0; first < root.length; first++) {
        const run = this.longestKnownRun(root.slice(first, first + MAX_RUN))
        if (!run) continue
        const { edit } = run
        chainEdits.push(edit.start === start ? { ...edit, text: capitalise(edit.text) } : edit)
        first += run.length - 1
      }
      return chainEdits
    })
    return applyEdits(draft, edits)
  }

  /** The edit for as many of the first segments as the suite has one root for. */
  private longestKnownRun(
    segments: readonly Segment[],
  ): { edit: Edit; length: number } | undefined {
    const [first] = segments
    const last = segments.at(-1)
    if (!first || !last) return undefined
    const written = segments.map(({ text }) => text).join('-')
    const isWords = segments.every(({ type }) => type === 'word')
    const root = isWords ? this.rootByLetters.get(lettersOf(written)) : undefined
    if (root === undefined || root.toLowerCase() === written.toLowerCase())
      return this.longestKnownRun(segments.slice(0, -1))
    const text = /^\p{Lu}\P{Lu}*$/u.test(root) ? root.toLowerCase() : root
    return { edit: { start: first.start, end: last.end, text }, length: segments.length }
  }
}

function lettersOf(words: string): string {
  return words.toLowerCase().replace(/[\s_-]/g, '')
}
