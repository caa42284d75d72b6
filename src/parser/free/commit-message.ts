import type { Source } from '../source.js'
import { sentencesOf, type FreeText } from './sentences.js'

const SCISSORS = ' ------------------------ >8 ------------------------'
const MADE_BY_GIT =
  /^(?:Merge (?:(?:remote-tracking )?branch(?:es)?|tags?|commits?|pull request) |Merge (?:[\da-f]{7,} into |\S*[:/])|Merged in |(?:Revert|Reapply) "|(?:fixup|squash|amend)! )/
const TRAILER = /^(?:[A-Za-z\d-]+(?:\s*: | #\d)|BREAKING CHANGE: |\(cherry picked from commit )/

/** The sentences that a person wrote. `comment` starts the lines that git drops. */
export function readCommit(source: Source, comment: string): FreeText {
  const { lines } = source
  const cut = lines.indexOf(comment + SCISSORS)
  const kept = lines
    .slice(0, cut === -1 ? undefined : cut)
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => !text.startsWith(comment))
  const [first, last] = [
    kept.findIndex(({ text }) => text.trim() !== ''),
    kept.findLastIndex(({ text }) => text.trim() !== ''),
  ]
  const message = kept.slice(first, last + 1)
  const nothing: FreeText = { kind: 'free', source, sentences: [], commentLines: [] }
  if (MADE_BY_GIT.test(message[0]?.text ?? '')) return nothing

  // Trailers are the last paragraph, and never the first. An indented line continues one.
  const gap = message.findLastIndex(({ text }) => text.trim() === '')
  const ending = gap === -1 ? [] : message.slice(gap + 1)
  const isTrailers =
    TRAILER.test(ending[0]?.text ?? '') &&
    ending.every(({ text }) => TRAILER.test(text) || /^\s/.test(text))
  const written = isTrailers ? message.slice(0, gap) : message
  return { ...nothing, sentences: written.flatMap(({ text, line }) => sentencesOf(text, line)) }
}
