import type { Bindings } from '../lint/bindings.js'
import type { FileSet } from './find.js'
import { ProjectLint, type Notify } from './lint-files.js'
import type { Project } from './project.js'

/** The code that reads definitions is heavy, so it is loaded only where there are any. */
export async function loadBindings(project: Project, files: FileSet): Promise<Bindings> {
  const { Bindings } = await import('../lint/bindings.js')
  return new Bindings(project.readDefinitions(files))
}

export async function openLint(project: Project, notify: Notify): Promise<ProjectLint> {
  const bindings = project.hasSteps
    ? await loadBindings(project, project.definitionPaths('refuse'))
    : undefined
  return new ProjectLint(project, notify, bindings)
}
