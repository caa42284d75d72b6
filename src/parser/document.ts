// Any file that holds Sumerish. Its name says how it is parsed.
import { readFree, type FreeText } from './free/sentences.js'
import { readFeature, type FeatureFile, type FeatureOptions } from './gherkin/feature.js'
import { Source } from './source.js'

export type ParsedDocument = FeatureFile | FreeText

export type FileKind = 'gherkin' | 'sum' | 'markdown'

/**
 * How a file is parsed, by its path's ending. `.feature.md` is Gherkin, and so is any unknown
 * ending.
 */
export function fileKindOf(path: string): FileKind {
  if (/\.sum$/i.test(path)) return 'sum'
  const isPlainMarkdown = /(?<!\.feature)\.(?:md|markdown)$/i.test(path)
  return isPlainMarkdown ? 'markdown' : 'gherkin'
}

export function parseDocument(text: string, options: FeatureOptions): ParsedDocument {
  const kind = fileKindOf(options.path ?? '')
  return kind === 'gherkin'
    ? readFeature(text, options)
    : readFree(new Source(text), kind === 'markdown')
}
