import type { Bindings } from '../lint/bindings.js'
import type { FileSet } from '../workspace/find.js'
import type { Project } from '../workspace/project.js'
import { notify } from './output.js'

/** The files to read, in a steady order. */
export function withoutIgnored(project: Project, files: FileSet): string[] {
  const kept = [...files.values()].filter((path) => !project.isIgnored(path)).sort()
  if (kept.length === 0)
    notify("Every file is under 'ignore' in the configuration, so none was read.")
  return kept
}

export async function loadBindings(project: Project, files: FileSet): Promise<Bindings> {
  const { Bindings } = await import('../lint/bindings.js')
  return new Bindings(project.readDefinitions(files))
}
