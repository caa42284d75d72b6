import { relative, resolve } from 'node:path'
import { toGlossary, type Glossary } from '../../../english/words/word.js'
import { TwinFamilies } from '../../../lint/twin-families.js'
import { SuiteDefinitions } from '../../../steps/binding/suite-definitions.js'
import type { SourceFile } from '../../../steps/definitions/source-definition.js'
import type { StubStyle } from '../../../steps/stubs/add-to-file.js'
import { realPathOf, statOf } from '../../../workspace/files/find-files.js'
import { readText } from '../../../workspace/files/read-file.js'
import type { Notify, ProjectLint } from '../../../workspace/project/project-lint.js'
import { CONFIG_NAME, Project, projectRootOf } from '../../../workspace/project/project.js'
import { openLintWith } from '../../../workspace/project/set-up-lint.js'
import { runnerForStubs, stubStyleFor } from '../../../workspace/runners/stub-style.js'
import { stubsFileChooser } from '../../../workspace/runners/stubs-file.js'
import { UserError } from '../../../workspace/user-error.js'
import type { Buffers } from './buffers.js'

/** The file that new definitions go into. */
export interface StubsFile {
  readonly name: string
  /** Nothing, where the file is still to be made. */
  readonly text: string | undefined
  readonly style: StubStyle
}

/** A project's configuration, baseline and definitions, as they were when it was opened. */
export class OpenProject {
  /** Undefined if the project failed to open. */
  readonly lint: ProjectLint | undefined
  /** Why there is no `lint`. */
  readonly failure: string | undefined
  readonly glossary: Glossary
  private readonly project: Project | undefined
  /** A stamp is a text that changes whenever one of some files does. These two are from the opening. */
  private readonly stamp: string
  private readonly importsStamp: string
  private moduleByRealPath: Map<string, SourceFile> | undefined

  /** Reads the project at `root`. It doesn't throw: what goes wrong is kept in `failure`. */
  constructor(
    readonly root: string,
    notify: Notify,
    private readonly buffers: Buffers,
  ) {
    let stamp: string | undefined
    try {
      this.project = new Project(root, { unsavedText: buffers.textOf })
      // Taken before the files are read, so that a change meanwhile makes the project stale.
      stamp = this.currentStamp()
      // `steps` may match no file yet, since a project's first feature comes before its definitions.
      this.lint = openLintWith(
        { Definitions: SuiteDefinitions, Twins: TwinFamilies },
        this.project,
        notify,
        { missing: 'allow' },
      )
    } catch (error) {
      this.failure = describeFailure(error)
    }
    this.stamp = stamp ?? this.currentStamp()
    this.importsStamp = this.stampOfImports()
    this.glossary = toGlossary(this.project?.config.glossary)
  }

  get definitions(): SuiteDefinitions | undefined {
    return this.lint?.options.definitions
  }

  get language(): string | undefined {
    return this.project?.language
  }

  /** Whether opening the project now could give another result. */
  isStale(): boolean {
    if (this.currentStamp() !== this.stamp) return true
    // A failure to open can come from any file that was read, such as a package.json. So try again.
    if (!this.lint) {
      const reopened = new OpenProject(this.root, () => undefined, this.buffers)
      return reopened.failure !== this.failure
    }
    try {
      return (
        this.stampOfImports() !== this.importsStamp ||
        this.lint.options.imports?.hasChanged() === true
      )
    } catch {
      // Opening the project anew shows why.
      return true
    }
  }

  /** The URI of a file, by its absolute path or its path from the project's root. */
  readonly uriOf = (path: string): string => this.buffers.uriOf(resolve(this.root, path))

  /** The open files of this project that aren't on disk yet. */
  newFiles(): string[] {
    return this.buffers.paths().filter((path) => !statOf(path) && projectRootOf(path) === this.root)
  }

  /** A file's path from the project's root. */
  nameOf(path: string): string {
    return relative(this.root, path)
  }

  /** The steps file or imported module at an absolute path, as it was read. */
  moduleAt(path: string): SourceFile | undefined {
    if (!this.moduleByRealPath) {
      const files = this.definitions?.modules.all().map(({ file }) => file) ?? []
      this.moduleByRealPath = new Map(
        files.map((file) => [realPathOf(resolve(this.root, file.path)), file]),
      )
    }
    return this.moduleByRealPath.get(realPathOf(path))
  }

  /** The file that a feature's new definitions go into, with its text and its style. */
  stubsFileFor(featurePath: string): StubsFile | undefined {
    const { project, definitions } = this
    if (!project || !definitions) return undefined
    const name = stubsFileChooser(project, definitions)(featurePath)
    if (name === undefined) return undefined
    const path = resolve(this.root, name)
    let text = this.buffers.textOf(path)
    if (text === undefined && statOf(path)) text = readText(path).text
    const { runner } = runnerForStubs(project, definitions)
    return { name, text, style: stubStyleFor(path, project, definitions, runner) }
  }

  /**
   * A text that changes whenever a file that the definitions import does, such as their fixtures.
   */
  private stampOfImports(): string {
    const modules = this.definitions?.modules.all() ?? []
    return modules.map(({ file }) => stampOf(resolve(this.root, file.path))).join()
  }

  /**
   * A text that changes whenever the configuration, the baseline or a steps file does. If the files
   * can't be listed, the reason is that text.
   */
  private currentStamp(): string {
    const { project } = this
    try {
      const stepFiles = project?.hasSteps ? project.definitionPaths('allow').values() : []
      const paths = [
        resolve(this.root, CONFIG_NAME),
        project?.baselinePath({ updating: false }) ?? '',
        ...stepFiles,
      ]
      return paths.map(stampOf).join()
    } catch (error) {
      return describeFailure(error)
    }
  }
}

/**
 * An error's message for the user. What is no `UserError` is called a fault of the toolkit's own.
 */
export function describeFailure(error: unknown): string {
  return error instanceof UserError
    ? error.message
    : `sumerish-gherkin has a fault: ${String(error)}`
}

/** A text that changes whenever the file does: its path, its time of change and its size. */
export function stampOf(path: string): string {
  const stats = statOf(path)
  return [path, stats?.ctimeMs, stats?.size].join()
}
