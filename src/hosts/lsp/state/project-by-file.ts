import type { Notify } from '../../../workspace/project/project-lint.js'
import { projectRootOf } from '../../../workspace/project/project.js'
import type { Buffers } from './buffers.js'
import { OpenProject } from './open-project.js'

/** The project of each open file. One editor window can hold several. */
export class OpenProjects {
  private readonly projectByRoot = new Map<string, OpenProject>()
  private readonly rootByFile = new Map<string, string>()

  constructor(
    private readonly notify: Notify,
    private readonly buffers: Buffers,
  ) {}

  /** The project that a file belongs to, which is opened on first use. */
  of(file: string): OpenProject {
    const root = this.rootByFile.get(file) ?? projectRootOf(file)
    const project = this.projectByRoot.get(root) ?? new OpenProject(root, this.notify, this.buffers)
    this.rootByFile.set(file, root)
    this.projectByRoot.set(root, project)
    return project
  }

  /**
   * Forgets each project that has read this file of code, unless it read the text that the editor
   * now has.
   */
  forgetReadersOf(path: string): void {
    const text = this.buffers.textOf(path)
    for (const [root, project] of this.projectByRoot) {
      const read = project.moduleAt(path)
      if (read && read.text !== text) this.projectByRoot.delete(root)
    }
  }

  /**
   * Forgets the projects that have changed on disk or have no open file. Gives whether an open
   * file's project has changed.
   */
  refresh(openFiles: readonly string[]): boolean {
    const currentRoots = new Map(openFiles.map((file) => [file, projectRootOf(file)]))
    // A file can pass to another project, as when a configuration is added nearer to it.
    let hasChanged = [...currentRoots].some(([file, root]) => {
      const formerRoot = this.rootByFile.get(file)
      return formerRoot !== undefined && formerRoot !== root
    })
    this.rootByFile.clear()
    for (const [file, root] of currentRoots) this.rootByFile.set(file, root)

    const openRoots = new Set(currentRoots.values())
    for (const [root, project] of this.projectByRoot) {
      if (!openRoots.has(root)) this.projectByRoot.delete(root)
      else if (project.isStale()) {
        this.projectByRoot.delete(root)
        hasChanged = true
      }
    }
    return hasChanged
  }
}
