import type { Bindings } from '../lint/bindings.js'
import { BaselineFile } from './baseline-file.js'
import { ProjectLint, type LintParts, type Notify } from './project-lint.js'
import type { Project } from './project.js'

export interface OpenOptions extends Pick<LintParts, 'keepText'> {
  /** The baseline is about to be updated. */
  readonly updating?: boolean
  /** What to do where `steps` matches no file. */
  readonly missing?: 'refuse' | 'allow'
}

/** The code that reads definitions is heavy, so it is loaded only where there are any. */
export async function openLint(
  project: Project,
  notify: Notify,
  options: OpenOptions = {},
): Promise<ProjectLint> {
  const reader = project.hasSteps ? (await import('../lint/bindings.js')).Bindings : undefined
  return openLintWith(reader, project, notify, options)
}

/** For a host that can't wait, and so brings that code along. */
export function openLintWith(
  reader: typeof Bindings | undefined,
  project: Project,
  notify: Notify,
  { updating = false, missing = 'refuse', keepText }: OpenOptions = {},
): ProjectLint {
  const path = project.baselinePath(updating)
  const baseline = path === undefined ? undefined : new BaselineFile(project, path, updating)
  const bindings =
    reader && project.hasSteps
      ? new reader(project.readDefinitions(project.definitionPaths(missing)))
      : undefined
  return new ProjectLint(project, notify, { bindings, baseline, keepText })
}
