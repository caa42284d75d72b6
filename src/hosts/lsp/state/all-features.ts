// All of a project's features, with the open text of those that are open.
import type { FileResult } from '../../../lint/finding.js'
import { fileKindOf } from '../../../parser/document.js'
import { readFeature, type FeatureFile } from '../../../parser/gherkin/feature.js'
import { collectFeatures } from '../../../workspace/files/file-kinds.js'
import { readText } from '../../../workspace/files/read-file.js'
import { ProjectLint } from '../../../workspace/project/project-lint.js'
import { projectRootOf, type Project } from '../../../workspace/project/project.js'
import { unlessUnreadable } from '../../../workspace/user-error.js'
import { stampOf, type OpenProject } from './open-project.js'

export interface SuiteFile {
  /** Absolute. */
  readonly path: string
  readonly file: FeatureFile
}

/** What `sumerish lint` would find if every file were saved. */
export function lintWholeSuite({ lint }: OpenProject): FileResult[] {
  if (!lint) return []
  // A lint remembers the steps that it has seen, so a fresh one is needed to find unused definitions.
  const freshLint = new ProjectLint(lint.project, () => undefined, lint.options)
  const files = unlessUnreadable(() => lint.project.featureFiles([]))
  return files ? freshLint.lintSuite([], files) : freshLint.lintDefinitions()
}

/** A text that changes whenever one of the project's features changes on disk. */
export function stampOfSuite({ lint }: OpenProject): string {
  if (!lint) return ''
  const files = unlessUnreadable(() => lint.project.featureFiles([]))
  return files ? [...files.values()].map(stampOf).join() : ''
}

/**
 * Every feature of the project, even if the configuration ignores or doesn't name it, since
 * Cucumber may still run it.
 */
export function featuresOf(open: OpenProject): SuiteFile[] {
  if (!open.lint) return []
  const { project } = open.lint
  const paths = [...featurePathsOf(project), ...open.newFiles()]
  return paths
    .filter((path) => fileKindOf(path) === 'gherkin')
    .sort()
    .map((path) => {
      const text = project.unsavedText(path) ?? readText(path).text
      return { path, file: readFeature(text, { path, language: project.language }) }
    })
}

/**
 * The features under the root that belong to no nested project, and those that the configuration
 * names, each once.
 */
function featurePathsOf({ root, config }: Project): string[] {
  const find = (patterns: readonly string[]): [string, string][] => [
    ...collectFeatures(patterns, root, () => undefined),
  ]
  const nearby = find(['.']).filter(([, path]) => projectRootOf(path) === root)
  const configured = find(config.features ?? [])
  const pathByRealPath = new Map([...nearby, ...configured])
  return [...pathByRealPath.values()]
}
