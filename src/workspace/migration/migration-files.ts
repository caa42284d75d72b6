// The files that a migration reads, kept as they were read so that they can be changed safely.
import { dirname, relative, resolve, sep } from 'node:path'
import { PHRASEBOOK_NAME, readPhrasebook, type Entry } from '../../migrate/phrasebook/phrasebook.js'
import { isEnglishDefinition, type DryRun } from '../../migrate/survey/dry-run.js'
import { membersOfRun } from '../../migrate/survey/run-definitions.js'
import { surveySuite, type Survey } from '../../migrate/survey/survey.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { SourceFile } from '../../steps/definitions/source-definition.js'
import { ADAPTER } from '../../steps/discovery/module-names.js'
import { FEATURES } from '../files/file-kinds.js'
import { findFiles, realPathOf, statOf } from '../files/find-files.js'
import { ignoredByGit } from '../files/git.js'
import { readJson, readText, type TextFile } from '../files/read-file.js'
import { encodeLike } from '../files/write-file.js'
import { resolveFrom } from '../project/installed-package.js'
import { supportFilesOf } from '../runners/cucumber-config.js'
import { unlessUnreadable, UserError } from '../user-error.js'
import type { FileChange } from '../files/undo-journal.js'

export interface StoredPhrasebook {
  readonly text: string
  readonly entries: readonly Entry[]
}

export class MigrationFiles {
  private readonly files = new Map<string, TextFile>()

  constructor(private readonly cwd: string) {}

  /** Reads the features and the code that a dry run names, and surveys the suite with them. */
  survey(run: DryRun): Survey {
    const unloadedFeatures = this.readFeaturesLeftOutOf(run)
    const codePaths = run.definitions.filter(isEnglishDefinition).map(({ path }) => path)
    const ownCodePaths = new Set(codePaths.filter((path) => this.isOwn(path)))
    const ignored = ignoredByGit([...ownCodePaths], this.cwd)
    return surveySuite(run, {
      features: [...run.paths.map((path) => this.read(path)), ...unloadedFeatures],
      isDefinedElsewhere: this.matcherOfOtherProfiles(run),
      // A file of definitions, or the reason why it must not be edited.
      codeAt: (path) => {
        const file = ownCodePaths.has(path) ? unlessUnreadable(() => this.read(path)) : undefined
        if (!file) return 'dependency'
        // The next build would undo the edit, and leave the steps undefined.
        const isGenerated = ignored.has(path) || /^\/\/# sourceMappingURL=/m.test(file.text)
        return isGenerated ? 'generated' : file
      },
    })
  }

  /** For new texts by their paths, each file's bytes as they were read and as they will be. */
  changesTo(texts: ReadonlyMap<string, string>): FileChange[] {
    return [...texts].map(([path, text]) => {
      const old = this.fileAt(path)
      return { path, before: old.bytes, after: encodeLike(path, old, text) }
    })
  }

  /** A file's text as it was first read. `path` starts from the working folder. */
  read(path: string): SourceFile {
    return { path, text: this.fileAt(path).text }
  }

  /**
   * Reads the stored phrasebook, and throws if it is invalid. Undefined if there is no such file
   * yet.
   */
  phrasebook(): StoredPhrasebook | undefined {
    const path = resolve(this.cwd, PHRASEBOOK_NAME)
    if (!statOf(path)) return undefined
    const read = readPhrasebook(readJson(path))
    if ('problems' in read)
      throw new UserError(
        read.problems.map((problem) => `${PHRASEBOOK_NAME}: ${problem}`).join('\n'),
      )
    return { text: readText(path).text, entries: read.entries }
  }

  /** Throws unless each of these files of definitions will be able to import the adapter. */
  requireAdapterFor(paths: readonly string[]): void {
    const lacking = paths.find(
      (path) => resolveFrom(dirname(resolve(this.cwd, path)), ADAPTER) === undefined,
    )
    if (lacking !== undefined)
      throw new UserError(
        `${lacking} will import ${ADAPTER}, which is not installed there. Add sumerish-gherkin to the project first.`,
      )
  }

  /**
   * Gives a test of whether a step matches a definition that only other Cucumber profiles load.
   * Those definitions are read from their source, and not run.
   */
  private matcherOfOtherProfiles(run: DryRun): (text: string) => boolean {
    const english = run.definitions.filter(isEnglishDefinition)
    const sumerish = membersOfRun(run)
    const loadedPaths = new Set([...english, ...sumerish].map(({ path }) => path))
    const pathsOfAllProfiles = supportFilesOf(this.cwd)?.values() ?? []
    const files = [...pathsOfAllProfiles]
      .map((path) => relative(this.cwd, path))
      .filter((path) => !loadedPaths.has(path))
      .flatMap((path) => unlessUnreadable(() => this.read(path)) ?? [])
    const { binder } = new SuiteDefinitions(files)
    return (text) => binder.matching(text).length > 0
  }

  /** The features below the working folder that a run didn't load. Another profile may run them. */
  private readFeaturesLeftOutOf(run: DryRun): SourceFile[] {
    const loaded = new Set(run.paths.map((path) => realPathOf(resolve(this.cwd, path))))
    const allFeatures = unlessUnreadable(() => findFiles('.', this.cwd, FEATURES)) ?? []
    return [...allFeatures]
      .filter(([real]) => !loaded.has(real))
      .flatMap(([, path]) => unlessUnreadable(() => this.read(relative(this.cwd, path))) ?? [])
  }

  /** Reads a file once, and from then on gives it as it was. */
  private fileAt(path: string): TextFile {
    const file = this.files.get(path) ?? readText(resolve(this.cwd, path))
    this.files.set(path, file)
    return file
  }

  /** Whether a file really lies in the working folder, and in no installed package. */
  private isOwn(path: string): boolean {
    const folders = relative(realPathOf(this.cwd), realPathOf(resolve(this.cwd, path))).split(sep)
    return !folders.includes('..') && !folders.includes('node_modules')
  }
}
