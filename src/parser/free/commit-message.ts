import type { Source } from '../source.js'
import { sentencesOf, type FreeText } from './sentences.js'

const SCISSORS = ' ------------------------ >8 ------------------------'
const MADE_BY_GIT =
  /^(?:Merge (?:(?:remote-tracking )?branch(?:es)?|tags?|commits?|pull request) |Merge (?:[\da-f]{7,} into |\S*[:/])|Merged in |Squashed commit of the following:|(?:Revert|Reapply) "|(?:fixup|squash|amend)! )/
const TRAILER = /^(?:[A-Za-z\d-]+(?:\s*: | #\d)|BREAKING CHANGE: |\(cherry picked from commit )/

/** The sentences that a person wrote. `mark` starts the lines that git drops, or is `auto`. */
export function readCommit(source: Source, mark: string): FreeText {
  const { lines } = source
  const commentMark = mark === 'auto' ? markChosenFor(lines) : mark
  const scissorsIndex = lines.indexOf(commentMark + SCISSORS)
  const kept = lines
    .slice(0, scissorsIndex === -1 ? undefined : scissorsIndex)
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => !text.startsWith(commentMark))
  const first = kept.findIndex(({ text }) => text.trim() !== '')
  const last = kept.findLastIndex(({ text }) => text.trim() !== '')
  const message = kept.slice(first, last + 1)
  const nothing: FreeText = { kind: 'free', source, sentences: [], commentLines: [] }
  if (MADE_BY_GIT.test(message[0]?.text ?? '')) return nothing

  // Trailers are the last paragraphs, and never the first. `git commit -s` can add one below another.
  let written = message
  for (;;) {
    const gap = written.findLastIndex(({ text }) => text.trim() === '')
    if (gap === -1 || !areTrailers(written.slice(gap + 1).map(({ text }) => text))) break
    written = written.slice(0, gap)
  }
  return { ...nothing, sentences: written.flatMap(({ text, line }) => sentencesOf(text, line)) }
}

/** Git allows other lines among trailers, if it wrote one trailer itself and a quarter are trailers. */
function areTrailers(paragraph: readonly string[]): boolean {
  // An indented line continues a trailer.
  const lines = paragraph.filter((text, index) => index === 0 || !/^\s/.test(text))
  const count = lines.filter((text) => TRAILER.test(text)).length
  const hasTrailerByGit = lines.some((text) =>
    /^(?:Signed-off-by: |\(cherry picked from commit )/.test(text),
  )
  return count === lines.length || (hasTrailerByGit && count * 4 >= lines.length)
}

const AUTOMATIC_MARKS = Array.from('#;@!$%^&|:')

/** Git takes the first mark that starts no line of the message, and puts its comments below the message. */
function markChosenFor(lines: readonly string[]): string {
  // If git has added comments, this line is one of them, and starts with the mark.
  const last =
    lines.find((text) => text.slice(1) === SCISSORS) ?? lines.findLast((text) => text.trim() !== '')
  const isTaken = (mark: string): boolean => lines.some((text) => text.startsWith(mark))
  return AUTOMATIC_MARKS.find((mark) => !isTaken(mark) || last?.startsWith(mark)) ?? '#'
}
