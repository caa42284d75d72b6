// Sumerish outside Gherkin: `.sum` files, Markdown fences and commit messages.
import type { Source } from '../source.js'
import { Enclosures, isSingleQuote } from '../step/quotes.js'

export interface Sentence {
  readonly text: string
  readonly line: number
  readonly column: number
}

export interface FreeText {
  readonly sentences: readonly Sentence[]
  readonly commentLines: readonly number[]
}

export type FileKind = 'gherkin' | 'sum' | 'markdown'

export function fileKindOf(path: string): FileKind {
  if (/\.sum$/i.test(path)) return 'sum'
  return /(?<!\.feature)\.(?:md|markdown)$/i.test(path) ? 'markdown' : 'gherkin'
}

export function readFree(source: Source, kind: Exclude<FileKind, 'gherkin'>): FreeText {
  const sentences: Sentence[] = []
  const commentLines: number[] = []
  const starts = kind === 'sum' ? source.lines.map(() => 0) : fenceStarts(source.lines)
  for (const [index, text] of source.lines.entries()) {
    const start = starts[index]
    if (typeof start === 'number') sentences.push(...sentencesOf(text, index + 1, start))
    const comment = typeof start === 'number' ? '//' : start === 'prose' ? '<!--' : undefined
    if (comment && text.trimStart().startsWith(comment)) commentLines.push(index + 1)
  }
  return { sentences, commentLines }
}

/** The sentences of one line, up to a `//` comment. One ends at `.`, `?` or `!` and a space. */
export function sentencesOf(text: string, line: number, from = 0): Sentence[] {
  const sentences: Sentence[] = []
  const enclosures = new Enclosures(text)
  let start = from
  let index = from
  const close = (): void => {
    const raw = text.slice(start, index)
    const sentence = raw.trim()
    if (sentence !== '')
      sentences.push({ text: sentence, line, column: start + raw.indexOf(sentence) + 1 })
    start = index
  }
  while (index < text.length) {
    const character = text.charAt(index)
    const before = index === from ? ' ' : text.charAt(index - 1)
    if (text.startsWith('//', index) && /[\s.?!]/.test(before)) break
    if (/\s/.test(character) && '.?!'.includes(before)) close()
    const isApostrophe = isSingleQuote(character) && /[\p{L}\p{N}]/u.test(before)
    const end =
      character === '['
        ? enclosures.after(']', index)
        : isApostrophe
          ? undefined
          : enclosures.quoteEnd(index)
    index = end ?? index + 1
  }
  close()
  return sentences
}

const OPENING = /^([\s>]*)(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})\s*(\S*)/

/** For each line, where its Sumerish starts if it is in a fence tagged `sumerish`. */
function fenceStarts(lines: readonly string[]): (number | 'prose' | 'other')[] {
  let open: { marker: string; ours: boolean; quoted: boolean } | undefined
  // What looks like a fence is only text in a comment, or in an indented block outside a list.
  let [inComment, inList] = [false, false]
  return lines.map((line) => {
    if (open?.quoted && !/^\s*>/.test(line)) open = undefined
    if (!open) {
      const [, indent = '', marker, tag = ''] = OPENING.exec(line) ?? []
      const isHidden = inComment || (!inList && line.startsWith('    '))
      inComment = (inComment || /^\s*<!--/.test(line)) && !line.includes('-->')
      if (/^ ?\S/.test(line)) inList = /^ ?(?:[-*+]|\d+[.)])\s/.test(line)
      if (marker === undefined || isHidden) return 'prose'
      open = { marker, ours: tag.toLowerCase() === 'sumerish', quoted: indent.includes('>') }
      return 'other'
    }
    const start = open.quoted ? (/^[\s>]*/.exec(line)?.[0].length ?? 0) : 0
    const content = line.slice(start).trim()
    if (!content.startsWith(open.marker) || !/^(?:`+|~+)$/.test(content))
      return open.ours ? start : 'other'
    open = undefined
    return 'other'
  })
}
