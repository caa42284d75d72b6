// The definitions under the cursor, and the steps that run them.
import type { Location, Position, ReferenceContext } from 'vscode-languageserver'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { SourceDefinition } from '../../steps/definitions/source-definition.js'
import { featuresOf } from './state/all-features.js'
import {
  rangeIn,
  stepAt,
  toOpenDocument,
  toRange,
  usesOf,
  type OpenStep,
} from './state/document.js'
import type { OpenFile } from './state/open-files.js'
import type { OpenProject } from './state/open-project.js'

/**
 * The definitions that a step runs, in any Examples row, each once. An ambiguous step gives all
 * that match it.
 */
export function definitionsOfStep(step: OpenStep, suite: SuiteDefinitions): SourceDefinition[] {
  if (step.free) return []
  const definitions = usesOf(step).flatMap((use) => {
    const binding = suite.bind(use)
    return binding.status === 'undefined' ? [] : binding.definitions
  })
  return [...new Set(definitions)]
}

/**
 * In a feature, the definitions that the step at the cursor runs. In code, the definition whose
 * pattern is at the cursor.
 */
export function definitionsAt(file: OpenFile, position: Position): SourceDefinition[] {
  const suite = file.project.definitions
  if (!suite) return []
  if (file.kind === 'text') {
    const step = stepAt(file.document, position)
    return step ? definitionsOfStep(step, suite) : []
  }
  const line = position.line + 1
  const column = position.character + 1
  return [...suite.valid.sumerish, ...suite.valid.native].filter(
    ({ place }) =>
      place.path === file.name &&
      place.line === line &&
      place.column <= column &&
      column <= place.endColumn,
  )
}

export function locationOf({ place }: SourceDefinition, project: OpenProject): Location {
  return { uri: project.uriOf(place.path), range: toRange(place) }
}

/**
 * The places of all the project's steps that run the definition at the cursor, or the same
 * definition as the step at the cursor.
 */
export function referencesAt(
  file: OpenFile,
  position: Position,
  { includeDeclaration }: ReferenceContext,
): Location[] {
  const { project } = file
  const suite = project.definitions
  const wanted = definitionsAt(file, position)
  if (!suite || wanted.length === 0) return []
  const runsWanted = (step: OpenStep): boolean =>
    definitionsOfStep(step, suite).some((definition) => wanted.includes(definition))
  const references = featuresOf(project).flatMap((feature) => {
    const { steps } = toOpenDocument(feature.file)
    return steps.filter(runsWanted).map((step) => ({
      uri: project.uriOf(feature.path),
      range: rangeIn(step, { start: 0, end: step.text.length }),
    }))
  })
  if (!includeDeclaration) return references
  return [...wanted.map((definition) => locationOf(definition, project)), ...references]
}
