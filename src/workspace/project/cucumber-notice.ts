// Warns of a file that the linter can read and Cucumber can't.
import { fileKindOf } from '../../parser/document.js'
import { declaredLanguage } from '../../parser/gherkin/language-header.js'
import { hasCrLineEnds } from '../../parser/source.js'
import type { Decoded } from '../files/encoding.js'

/**
 * Why Cucumber would not read a feature file as the linter does, worded to follow the file's name.
 * Undefined if Cucumber would.
 */
export function cucumberNotice(
  path: string,
  { text, encoding }: Decoded,
  language = 'en',
): string | undefined {
  if (fileKindOf(path) !== 'gherkin') return undefined
  if (encoding !== 'UTF-8')
    return `is in ${encoding}. Cucumber itself won't read it correctly: save it as UTF-8.`
  if (hasCrLineEnds(text))
    return "ends its lines with CR alone. Cucumber itself won't read it: save it with LF or CRLF."
  const declared = /\.md$/i.test(path) ? declaredLanguage(text) : undefined
  if (declared === undefined || declared === language) return undefined
  return `has '# language: ${declared}', which Cucumber ignores in Markdown. Run it with --language ${declared}, or it finds no scenarios.`
}
