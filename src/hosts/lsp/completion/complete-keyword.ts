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
  if (markdown || fenced.at(-1)) return []
  const dialect = dialectOf(language)
  const above = source.lines.slice(0, position.line).map((line) => line.trimStart())
  const withColon = (...lists: readonly (readonly string[])[]): string[] =>
    lists.flat().map((keyword) => `${keyword}: `)
  const lastOf = (headings: readonly string[]): number =>
    above.findLastIndex((line) => headings.some((heading) => line.startsWith(heading.trimEnd())))
  const has = (headings: readonly string[]): boolean => lastOf(headings) !== -1

  const blocks = withColon(dialect.scenario, dialect.scenarioOutline, dialect.background)
  // A Background comes first in its Feature or Rule.
  const takesBackground = lastOf(blocks) <= lastOf(withColon(dialect.rule))
  const keywords = !has(withColon(dialect.feature))
    ? withColon(dialect.feature)
    : [
        ...(takesBackground ? blocks : withColon(dialect.scenario, dialect.scenarioOutline)),
        ...withColon(dialect.rule),
        ...(has(blocks) ? [...stepKeywords(dialect), ...withColon(dialect.examples)] : []),
      ]
  const typed = source
    .line(position.line + 1)
    .slice(0, position.character)
    .trimStart()
  const range = {
    start: { ...position, character: position.character - typed.length },
    end: position,
  }
  return [...new Set(keywords)]
    .filter(
      (keyword) =>
        keyword.trimEnd() !== typed.trimEnd() ||
        (keyword.length > typed.length && !typed.endsWith(':')),
    )
    .filter((keyword) => keyword.toLowerCase().startsWith(typed.toLowerCase()))
    .map((keyword) => ({
      label: keyword.trimEnd(),
      kind: CompletionItemKind.Keyword,
      textEdit: { range, newText: keyword },
    }))
}
