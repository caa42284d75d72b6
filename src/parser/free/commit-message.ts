import type { Source } from '../source.js'
import { sentencesOf, type FreeText } from './sentences.js'

/** Behind the comment mark, this line makes git drop all that follows. */
const SCISSORS = ' ------------------------ >8 ------------------------'
/**
 * The subject of a message that git or a forge wrote: `Merge branch …`, `Revert "…"`, `fixup! …`.
 */
const MADE_BY_GIT =
  /^(?:Merge (?:(?:remote-tracking )?branch(?:es)?|tags?|commits?|pull request) |Merge (?:[\da-f]{7,} into |\S*[:/])|Merged in |Squashed commit of the following:|(?:Revert|Reapply) "|(?:fixup|squash|amend)! )/
/** As in `Signed-off-by: Ann` and `Fixes #12`. */
const TRAILER = /^(?:[A-Za-z\d-]+(?:\s*: | #\d)|BREAKING CHANGE: |\(cherry picked from commit )/

/**
 * The sentences of a commit message that a person wrote, without git's comments and the trailers.
 * `mark` starts the comment lines, or is `auto`.
 */
export function readCommit(source: Source, mark: string): FreeText {
  const message = linesThatGitKeeps(source.lines, mark)
  const isMadeByGit = MADE_BY_GIT.test(message[0]?.text ?? '')
  const written = isMadeByGit ? [] : withoutTrailers(message)
  const sentences = written.flatMap(({ text, line }) => sentencesOf(text, line))
  return { kind: 'free', source, sentences, commentLines: [] }
}

interface NumberedLine {
  readonly text: string
  readonly line: number
}

/** The lines above the scissors that are no comments, without the blank ones at either end. */
function linesThatGitKeeps(lines: readonly string[], mark: string): NumberedLine[] {
  const commentMark = mark === 'auto' ? markChosenFor(lines) : mark
  const scissorsIndex = lines.indexOf(commentMark + SCISSORS)
  const aboveScissors = scissorsIndex === -1 ? lines : lines.slice(0, scissorsIndex)
  const kept = aboveScissors
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => !text.startsWith(commentMark))
  const first = kept.findIndex(({ text }) => text.trim() !== '')
  const last = kept.findLastIndex(({ text }) => text.trim() !== '')
  return kept.slice(first, last + 1)
}

/**
 * Drops the paragraphs of trailers that end a message. There can be several, since `git commit -s`
 * may add one below another. The first paragraph always stays.
 */
function withoutTrailers(message: readonly NumberedLine[]): readonly NumberedLine[] {
  let kept = message
  for (;;) {
    const lastBlankAt = kept.findLastIndex(({ text }) => text.trim() === '')
    if (lastBlankAt === -1) return kept
    const lastParagraph = kept.slice(lastBlankAt + 1).map(({ text }) => text)
    if (!areTrailers(lastParagraph)) return kept
    kept = kept.slice(0, lastBlankAt)
  }
}

/**
 * Whether git takes a paragraph for trailers. It allows other lines among them, if it wrote one
 * trailer itself and a quarter of the lines are trailers.
 */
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

/**
 * The comment mark that git chose under `core.commentChar=auto`. Git takes the first mark that
 * starts no line of the message, and puts its comments below the message.
 */
function markChosenFor(lines: readonly string[]): string {
  // If git has added comments, this line is one of them, and starts with the mark.
  const last =
    lines.find((text) => text.slice(1) === SCISSORS) ?? lines.findLast((text) => text.trim() !== '')
  const isTaken = (mark: string): boolean => lines.some((text) => text.startsWith(mark))
  return AUTOMATIC_MARKS.find((mark) => !isTaken(mark) || last?.startsWith(mark)) ?? '#'
}
