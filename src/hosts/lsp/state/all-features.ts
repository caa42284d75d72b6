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
export function lintWholeSuite({ run }: OpenProject): FileResult[] {
  if (!run) return []
  const lint = new ProjectLint(run.project, () => undefined, run.options)
  const files = unlessUnreadable(() => run.project.featureFiles([]))
  return files ? lint.lintSuite([], files) : lint.lintDefinitions()
}

/** Differs once a feature has changed on disk. */
export function stampOfSuite({ run }: OpenProject): string {
  const files = run && unlessUnreadable(() => run.project.featureFiles([]))
  return [...(files?.values() ?? [])].map(stampOf).join()
}

/**
 * Every feature of the project, even if the configuration ignores or doesn't name it, since
 * Cucumber may still run it.
 */
export function featuresOf(open: OpenProject): SuiteFile[] {
  if (!open.run) return []
  const { project } = open.run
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
  return [...new Map([...nearby, ...find(config.features ?? [])]).values()]
}
