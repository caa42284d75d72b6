import { CompletionItemKind, type CompletionItem, type Position } from 'vscode-languageserver'
import { FenceScanner } from '../../../parser/fences.js'
import { dialectOf, stepKeywords } from '../../../parser/gherkin/dialects.js'
import type { FeatureFile } from '../../../parser/gherkin/feature.js'

/** The keywords of the file's dialect that start as the line does, and that can stand there. */
export function keywordsAt(
  { source, language, markdown }: FeatureFile,
  position: Position,
): CompletionItem[] {
  const fences = new FenceScanner('gherkin')
  const fenced = source.lines.slice(0, position.line + 1).map((line) => fences.read(line))
  const isInDocString = fenced.at(-1)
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

/** `above` are the lines above the cursor, without their indentation. */
function keywordsAllowedBelow(above: readonly string[], language: string): string[] {
  const dialect = dialectOf(language)
  const lastLineOf = (headings: readonly string[]): number =>
    above.findLastIndex((line) => headings.some((heading) => line.startsWith(heading.trimEnd())))
  const features = withColon(dialect.feature)
  if (lastLineOf(features) === -1) return features

  const scenarios = withColon([...dialect.scenario, ...dialect.scenarioOutline])
  const backgrounds = withColon(dialect.background)
  const rules = withColon(dialect.rule)
  const lastBlock = lastLineOf([...scenarios, ...backgrounds])
  const keywords = [...scenarios]
  // A Background comes first in its Feature or Rule.
  if (lastBlock <= lastLineOf(rules)) keywords.push(...backgrounds)
  keywords.push(...rules)
  if (lastBlock !== -1) keywords.push(...stepKeywords(dialect), ...withColon(dialect.examples))
  return keywords
}

function withColon(keywords: readonly string[]): string[] {
  return keywords.map((keyword) => `${keyword}: `)
}

/** A heading is whole at its colon. A step's keyword is whole only with its space. */
function isTypedInFull(keyword: string, typed: string): boolean {
  if (keyword.trimEnd() !== typed.trimEnd()) return false
  return typed.endsWith(':') || typed.length >= keyword.length
}
