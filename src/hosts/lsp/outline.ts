// The outline of a feature file: its feature, rules, scenarios and Examples.
import type * as Gherkin from '@cucumber/messages'
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver'
import type { FeatureFile } from '../../parser/gherkin/feature.js'
import { sectionsIn, type Section } from '../../parser/gherkin/sections.js'
import type { Source } from '../../parser/source.js'
import { toRange } from './state/document.js'

/** The tree of symbols that an editor shows for a feature file. Empty if the file doesn't parse. */
export function outlineOf({ document, source }: FeatureFile): DocumentSymbol[] {
  return document?.feature ? [symbolOf(document.feature, source.lines.length, source)] : []
}

/**
 * An outline as a flat list in which each symbol names its parent, for a client that takes no tree.
 */
export function flattenOutline(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName = '',
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattenOutline(children, uri, name),
  ])
}

/**
 * The symbol of a section, with those of its children. It reaches to `lastLine`, less any blank
 * lines at its end.
 */
function symbolOf(section: Section, lastLine: number, source: Source): DocumentSymbol {
  // A feature in Markdown may have a title without a keyword.
  const { keyword = '', name, location } = section as Partial<Section> & Pick<Section, 'location'>
  const children = sectionsIn(section)
  let end = lastLine
  while (end > location.line && source.line(end).trim() === '') end--
  return {
    // The protocol allows no empty name.
    name: [name, keyword].find(Boolean) ?? '…',
    detail: name ? keyword : '',
    kind: symbolKindOf(section),
    range: {
      start: { line: firstLineOf(section) - 1, character: 0 },
      end: { line: end - 1, character: source.line(end).length },
    },
    selectionRange: toRange(source.placeOfLine(location.line)),
    children: children.map((child, index) => {
      const next = children[index + 1]
      const lastLineOfChild = next ? firstLineOf(next) - 1 : end
      return symbolOf(child, lastLineOfChild, source)
    }),
  }
}

/** The line that a section starts on: that of its first tag, or else of its heading. */
function firstLineOf(section: Section): number {
  const tags: readonly Gherkin.Tag[] = 'tags' in section ? section.tags : []
  return (tags[0] ?? section).location.line
}

/**
 * The kind that picks a section's icon. Gherkin's nodes have no type, so their fields tell them
 * apart.
 */
function symbolKindOf(section: Section): SymbolKind {
  const isFeature = 'language' in section
  if (isFeature) return SymbolKind.Module
  const isRule = 'children' in section
  if (isRule) return SymbolKind.Namespace
  const isScenario = 'examples' in section
  if (isScenario) return SymbolKind.Method
  const isBackground = 'steps' in section
  // What is left is an Examples table.
  return isBackground ? SymbolKind.Constructor : SymbolKind.Array
}
