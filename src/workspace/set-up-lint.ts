// Sets up the lint of a project: its baseline, and its definitions where it has any.
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { printPlace } from '../steps/discovery/source-definition.js'
import { BaselineFile } from './baseline-file.js'
import { ProjectLint, type Notify, type ProjectLintOptions } from './project-lint.js'
import type { Project } from './project.js'

export interface OpenOptions extends Pick<ProjectLintOptions, 'keepParsed'> {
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
  const reader = project.hasSteps
    ? (await import('../steps/binding/suite-definitions.js')).SuiteDefinitions
    : undefined
  return openLintWith(reader, project, notify, options)
}

/** For a host that can't wait, and so brings that code along. */
export function openLintWith(
  reader: typeof SuiteDefinitions | undefined,
  project: Project,
  notify: Notify,
  { updating = false, missing = 'refuse', keepParsed }: OpenOptions = {},
): ProjectLint {
  const path = project.baselinePath(updating)
  const baseline = path === undefined ? undefined : new BaselineFile(project, path, updating)
  const definitions =
    reader && project.hasSteps
      ? new reader(project.readDefinitions(project.definitionPaths(missing)), project.readImport)
      : undefined
  if (definitions) tellWhatIsUnread(definitions, notify)
  return new ProjectLint(project, notify, { definitions, baseline, keepParsed })
}

export function tellWhatIsUnread({ notices }: SuiteDefinitions, notify: Notify): void {
  for (const { place, message } of notices) notify(`${printPlace(place)}: ${message}`)
}
