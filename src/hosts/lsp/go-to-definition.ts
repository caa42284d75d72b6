import type { Location, Position } from 'vscode-languageserver'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { stepAt, toRange, usesOf, type OpenDocument } from './document.js'

/** What the step runs, for any Examples row. For an ambiguous step, each rival. */
export function definitionsAt(
  document: OpenDocument,
  position: Position,
  suite: SuiteDefinitions,
  uriOf: (path: string) => string,
): Location[] {
  const open = stepAt(document, position)
  if (!open || open.free) return []
  const found = usesOf(open)
    .map((use) => suite.bind(use))
    .flatMap(({ status, definitions }) => (status === 'undefined' ? [] : definitions))
  return [...new Set(found)].map(({ place }) => ({ uri: uriOf(place.path), range: toRange(place) }))
}
