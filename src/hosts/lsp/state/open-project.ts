import { basename, relative, resolve } from 'node:path'
import { toGlossary, type Glossary } from '../../../english/words/word.js'
import { SuiteDefinitions } from '../../../steps/binding/suite-definitions.js'
import type { SourceFile } from '../../../steps/definitions/source-definition.js'
import type { StubStyle } from '../../../steps/stubs/add-to-file.js'
import { realPathOf, statOf } from '../../../workspace/files/find-files.js'
import { pathTakenInBy } from '../../../workspace/files/paths.js'
import { readText } from '../../../workspace/files/read-file.js'
import type { Notify, ProjectLint } from '../../../workspace/project/project-lint.js'
import { CONFIG_NAME, Project, projectRootOf } from '../../../workspace/project/project.js'
import { openLintWith } from '../../../workspace/project/set-up-lint.js'
import { runnerForStubs, stubStyleFor } from '../../../workspace/runners/stub-style.js'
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
  readonly run: ProjectLint | undefined
  /** Why there is no `run`. */
  readonly failure: string | undefined
  readonly glossary: Glossary
  private readonly project: Project | undefined
  private readonly stamp: string
  private readonly importsStamp: string
  private modules: Map<string, SourceFile> | undefined

  constructor(
    readonly root: string,
    notify: Notify,
    private readonly buffers: Buffers,
  ) {
    let stamp: string | undefined
    try {
      this.project = new Project(root, { unsavedText: buffers.textOf })
      // Taken first, so that a change during the reading shows as one.
      stamp = this.currentStamp()
      // A project's first feature comes before its first definition.
      this.run = openLintWith(SuiteDefinitions, this.project, notify, { missing: 'allow' })
    } catch (error) {
      this.failure = describeFailure(error)
    }
    this.stamp = stamp ?? this.currentStamp()
    this.importsStamp = this.stampOfImports()
    this.glossary = toGlossary(this.project?.config.glossary)
  }

  get definitions(): SuiteDefinitions | undefined {
    return this.run?.options.definitions
  }

  get language(): string | undefined {
    return this.project?.language
  }

  /** Whether opening the project now could give another result. */
  isStale(): boolean {
    if (this.currentStamp() !== this.stamp) return true
    // A failure to open can come from any file that was read, such as a package.json. So try again.
    if (!this.run)
      return new OpenProject(this.root, () => undefined, this.buffers).failure !== this.failure
    try {
      return (
        this.stampOfImports() !== this.importsStamp ||
        this.run.options.imports?.hasChanged() === true
      )
    } catch {
      // Opening the project anew shows why.
      return true
    }
  }

  readonly uriOf = (path: string): string => this.buffers.uriOf(resolve(this.root, path))

  /** The open files of this project that aren't on disk yet. */
  newFiles(): string[] {
    return this.buffers.paths().filter((path) => !statOf(path) && projectRootOf(path) === this.root)
  }

  nameOf(path: string): string {
    return relative(this.root, path)
  }

  /** The steps file or imported module at an absolute path, as it was read. */
  moduleAt(path: string): SourceFile | undefined {
    this.modules ??= new Map(
      this.definitions?.modules
        .all()
        .map(({ file }) => [realPathOf(resolve(this.root, file.path)), file]),
    )
    return this.modules.get(realPathOf(path))
  }

  /** The file of definitions that is named like the feature, or else the one with the most, or a new one. */
  targetFor(feature: string): StubsFile | undefined {
    const { project, definitions } = this
    if (!project || !definitions) return undefined
    const stemOf = (path: string): string => basename(path).replace(/\..*/, '').toLowerCase()
    const broken = new Set(definitions.unparsed.map(({ place }) => place.path))
    const definitionCountIn = (path: string): number =>
      definitions.valid.sumerish.filter(({ place }) => place.path === path).length
    const paths = [...project.definitionPaths('allow').values()]
      .map((path) => project.nameOf(path))
      .filter((path) => !broken.has(path))
    const namesake = paths.find((path) => stemOf(path) === stemOf(feature))
    const fullest = (): string | undefined =>
      paths
        .map((path) => ({ path, count: definitionCountIn(path) }))
        .sort((a, b) => b.count - a.count)[0]?.path
    const path =
      namesake ?? fullest() ?? pathTakenInBy(project.config.steps?.[0] ?? '', stemOf(feature))
    if (broken.has(path)) return undefined
    const absolute = resolve(this.root, path)
    return {
      name: path,
      text: this.buffers.textOf(absolute) ?? (statOf(absolute) && readText(absolute).text),
      style: stubStyleFor(
        absolute,
        project,
        definitions,
        runnerForStubs(project, definitions).runner,
      ),
    }
  }

  /** Differs once a file that the definitions import, such as their fixtures, has changed. */
  private stampOfImports(): string {
    const modules = this.definitions?.modules.all() ?? []
    return modules.map(({ file }) => stampOf(resolve(this.root, file.path))).join()
  }

  /** Differs once the configuration, the baseline or a steps file has changed. */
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

/** A fault of the toolkit's own is shown too. It must not end the server. */
export function describeFailure(error: unknown): string {
  return error instanceof UserError
    ? error.message
    : `sumerish-gherkin has a fault: ${String(error)}`
}

/** Differs once the file has changed. */
export function stampOf(path: string): string {
  const stats = statOf(path)
  return [path, stats?.ctimeMs, stats?.size].join()
}
