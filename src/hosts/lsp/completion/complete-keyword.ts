import { CompletionItemKind, type CompletionItem, type Position } from 'vscode-languageserver'
import { FenceScanner } from '../../../parser/fences.js'
import { dialectOf, stepKeywords } from '../../../parser/gherkin/dialects.js'
import type { FeatureFile } from '../../../parser/gherkin/feature.js'

/** The keywords of the file's dialect that start as the line does, and that can stand there. */
export function keywordCompletions(
  { source, language, markdown }: FeatureFile,
  position: Position,
): CompletionItem[] {
  const fences = new FenceScanner('gherkin')
  // The scanner must see every line down to the cursor's, to know whether a doc string is open.
  const linesToCursor = source.lines.slice(0, position.line + 1)
  const isInDocString = linesToCursor.map((line) => fences.read(line)).at(-1) !== undefined
  if (markdown || isInDocString) return []
  const above = source.lines.slice(0, position.line).map((line) => line.trimStart())
  const keywords = keywordsAllowedBelow(above, language)
  const typed = source
    .line(position.line + 1)
    .slice(0, position.character)
    .trimStart()
  const range = {
    start: { ...position, character: position.character - typed.length },
    end: position,
  }
  return [...new Set(keywords)]
    .filter((keyword) => !isTypedInFull(keyword, typed))
    .filter((keyword) => keyword.toLowerCase().startsWith(typed.toLowerCase()))
    .map((keyword) => ({
      label: keyword.trimEnd(),
      kind: CompletionItemKind.Keyword,
      textEdit: { range, newText: keyword },
    }))
}

/**
 * The keywords that can start the next line of a feature, after the unindented lines `above` it.
 */
function keywordsAllowedBelow(above: readonly string[], language: string): string[] {
  const dialect = dialectOf(language)
  const lastLineOf = (headings: readonly string[]): number =>
    above.findLastIndex((line) => headings.some((heading) => line.startsWith(heading.trimEnd())))
  const features = withColon(dialect.feature)
  const hasFeature = lastLineOf(features) !== -1
  if (!hasFeature) return features

  const scenarios = withColon([...dialect.scenario, ...dialect.scenarioOutline])
  const backgrounds = withColon(dialect.background)
  const rules = withColon(dialect.rule)
  const lastBlock = lastLineOf([...scenarios, ...backgrounds])
  const keywords = [...scenarios]
  // A Background comes first in its Feature or Rule.
  if (lastBlock <= lastLineOf(rules)) keywords.push(...backgrounds)
  keywords.push(...rules)
  // Steps and Examples need a scenario or a Background above them.
  if (lastBlock !== -1) keywords.push(...stepKeywords(dialect), ...withColon(dialect.examples))
  return keywords
}

function withColon(keywords: readonly string[]): string[] {
  return keywords.map((keyword) => `${keyword}: `)
}

/**
 * Whether nothing of a keyword is left to complete. A heading is whole at its colon, and a step's
 * keyword only with its space.
 */
function isTypedInFull(keyword: string, typed: string): boolean {
  if (keyword.trimEnd() !== typed.trimEnd()) return false
  return typed.endsWith(':') || typed.length >= keyword.length
}
