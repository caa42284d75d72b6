// Users' text in Markdown, where it must stay text.
import { printable } from './terminal-safe.js'

/** A text as a code span, in which nothing is markup, a link or a mention. */
export function code(text: string): string {
  const shown = printable(text.length > 300 ? `${text.slice(0, 299)}…` : text)
  const backtickRuns = shown.match(/`+/g) ?? []
  const longestRun = Math.max(0, ...backtickRuns.map(({ length }) => length))
  const fence = '`'.repeat(longestRun + 1)
  // Padding keeps a backtick at either end, or an empty text, from merging with the fence. And
  // Markdown strips a space from each end, which must not be the text's own.
  const needsPadding = /^[` ]|[` ]$|^$/.test(shown)
  return needsPadding ? `${fence} ${shown} ${fence}` : fence + shown + fence
}

/**
 * A text with its markup escaped. GitHub finds mentions, issue numbers and addresses after it has
 * unescaped, so a zero-width space breaks those up.
 */
export function prose(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]<>&|~$!]/g, '\\$&')
    .replace(/[@#]|:(?=\S)|(?<=www)\.|(?<=\bgh)-/gi, '$&&#8203;')
}
