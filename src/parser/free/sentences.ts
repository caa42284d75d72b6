// Sumerish outside Gherkin: `.sum` files, Markdown fences and commit messages.
import { FenceScanner } from '../fences.js'
import type { Source } from '../source.js'
import { Enclosures, isSingleQuote } from '../step/quotes.js'

export interface Sentence {
  readonly text: string
  readonly line: number
  readonly column: number
}

export interface FreeText {
  readonly kind: 'free'
  readonly source: Source
  readonly sentences: readonly Sentence[]
  readonly commentLines: readonly number[]
}

/** The sentences and comments of a file. In Markdown, only fences tagged `sumerish` hold sentences. */
export function readFree(source: Source, markdown: boolean): FreeText {
  const sentences: Sentence[] = []
  const commentLines: number[] = []
  const fences = new FenceScanner('markdown')
  for (const [index, text] of source.lines.entries()) {
    // A `.sum` file is read as if it were all one such fence.
    const fenced = markdown ? fences.read(text) : { tag: 'sumerish', contentStart: 0 }
    const start = fenced?.tag === 'sumerish' ? fenced.contentStart : undefined
    const line = index + 1
    if (start !== undefined) {
      sentences.push(...sentencesOf(text, line, start))
      if (text.trimStart().startsWith('//')) commentLines.push(line)
    } else if (!fenced && text.trimStart().startsWith('<!--')) {
      commentLines.push(line)
    }
  }
  return { kind: 'free', source, sentences, commentLines }
}

/**
 * The sentences of one line, from the offset `from` up to a `//` comment. A sentence ends at `.`,
 * `?` or `!` and a space.
 */
export function sentencesOf(text: string, line: number, from = 0): Sentence[] {
  const sentences: Sentence[] = []
  const enclosures = new Enclosures(text)
  let start = from
  let index = from
  const endSentence = (): void => {
    const raw = text.slice(start, index)
    const sentence = raw.trim()
    if (sentence !== '')
      sentences.push({ text: sentence, line, column: start + raw.indexOf(sentence) + 1 })
    start = index
  }
  while (index < text.length) {
    const character = text.charAt(index)
    const before = index === from ? ' ' : text.charAt(index - 1)
    // The `//` of `https://` starts no comment.
    const startsComment = text.startsWith('//', index) && /[\s.?!]/.test(before)
    if (startsComment) break
    if (sentenceEndsBetween(before, character)) endSentence()
    const isApostrophe = isSingleQuote(character) && /[\p{L}\p{N}]/u.test(before)
    // No sentence ends inside brackets or quotes.
    let enclosureEnd: number | undefined
    if (character === '[') enclosureEnd = enclosures.after(']', index)
    else if (!isApostrophe) enclosureEnd = enclosures.quoteEnd(index)
    index = enclosureEnd ?? index + 1
  }
  endSentence()
  return sentences
}

function sentenceEndsBetween(before: string, after: string): boolean {
  // Chinese and Japanese put no space after a sentence.
  if ('。？！'.includes(before)) return true
  return /\s/.test(after) && '.?!؟।'.includes(before)
}
