// Users' text in Markdown, where it must stay text.
import { printable } from './terminal-safe.js'

const MAX_CODE_LENGTH = 300

/** A text as a code span, in which nothing is markup, a link or a mention. A long text is cut. */
export function code(text: string): string {
  const shown = printableAndShort(text)
  const fence = '`'.repeat(longestRunOfBackticks(shown) + 1)
  // Padding keeps a backtick at either end, or an empty text, from merging with the fence. And
  // Markdown strips a space from each end, which must not be the text's own.
  const needsPadding = /^[` ]|[` ]$|^$/.test(shown)
  return needsPadding ? `${fence} ${shown} ${fence}` : fence + shown + fence
}

/** Lines as a fenced block, which none of them can end. A long line is cut. */
export function codeBlock(lines: readonly string[], language: string): string {
  const body = lines.map(printableAndShort).join('\n')
  const fence = '`'.repeat(Math.max(3, longestRunOfBackticks(body) + 1))
  return `${fence}${language}\n${body}\n${fence}`
}

function printableAndShort(text: string): string {
  const isTooLong = text.length > MAX_CODE_LENGTH
  return printable(isTooLong ? `${text.slice(0, MAX_CODE_LENGTH - 1)}…` : text)
}

function longestRunOfBackticks(text: string): number {
  const runs = text.match(/`+/g) ?? []
  return Math.max(0, ...runs.map(({ length }) => length))
}

/**
 * A text with its markup escaped. GitHub finds mentions, issue numbers and addresses after it has
 * unescaped, so a zero-width space breaks those up.
 */
export function prose(text: string): string {
  const markup = /[\\`*_[\]<>&|~$!]/g
  // The signs in `@name`, `#12`, `https://`, `www.` and `GH-12`.
  const linkSigns = /[@#]|:(?=\S)|(?<=www)\.|(?<=\bgh)-/gi
  const zeroWidthSpace = '&#8203;'
  return printable(text)
    .replace(markup, '\\$&')
    .replace(linkSigns, (sign) => sign + zeroWidthSpace)
}
