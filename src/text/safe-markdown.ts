// Users' text in Markdown, where it must stay text.
import { printable } from './terminal-safe.js'

/** Nothing in a code span is markup, a link or a mention. */
export function code(text: string): string {
  const shown = printable(text.length > 300 ? `${text.slice(0, 299)}…` : text)
  const fence = '`'.repeat(
    1 + Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)),
  )
  return /^[` ]|[` ]$|^$/.test(shown) ? `${fence} ${shown} ${fence}` : fence + shown + fence
}

/** GitHub finds mentions, issue numbers and addresses after it has unescaped, so a zero-width space parts those. */
export function prose(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]<>&|~$!]/g, '\\$&')
    .replace(/[@#]|:(?=\S)|(?<=www)\.|(?<=\bgh)-/gi, '$&&#8203;')
}
