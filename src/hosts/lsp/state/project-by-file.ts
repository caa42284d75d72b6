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

  /** Forgets what has changed on disk or is no longer open, and says whether anything had changed. */
  refresh(openFiles: readonly string[]): boolean {
    const roots = new Map(openFiles.map((file) => [file, projectRootOf(file)]))
    // A file can pass to another project, as when a configuration is added nearer to it.
    let changed = [...roots].some(([file, root]) => (this.rootByFile.get(file) ?? root) !== root)
    this.rootByFile.clear()
    for (const [file, root] of roots) this.rootByFile.set(file, root)
    for (const [root, project] of this.projectByRoot) {
      const isOpen = [...roots.values()].includes(root)
      if (isOpen && !project.isStale()) continue
      changed ||= isOpen
      this.projectByRoot.delete(root)
    }
    return changed
  }
}
