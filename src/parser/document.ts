// Any file that holds Sumerish. Its name says how it is parsed.
import { readFree, type FreeText } from './free/sentences.js'
import { readFeature, type FeatureFile, type FeatureOptions } from './gherkin/feature.js'
import { Source } from './source.js'

export type ParsedDocument = FeatureFile | FreeText

export type FileKind = 'gherkin' | 'sum' | 'markdown'

/** By the path's ending. `.feature.md` is Gherkin, and so is any ending that isn't known. */
export function fileKindOf(path: string): FileKind {
  if (/\.sum$/i.test(path)) return 'sum'
  return /(?<!\.feature)\.(?:md|markdown)$/i.test(path) ? 'markdown' : 'gherkin'
}

export function parseDocument(text: string, options: FeatureOptions): ParsedDocument {
  const kind = fileKindOf(options.path ?? '')
  return kind === 'gherkin'
    ? readFeature(text, options)
    : readFree(new Source(text), kind === 'markdown')
}
