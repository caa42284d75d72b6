// The files that a migration reads, kept as they were read so that they can be changed safely.
import { dirname, relative, resolve, sep } from 'node:path'
import {
  PHRASEBOOK_NAME,
  readPhrasebook,
  type Phrasebook,
} from '../../migrate/phrasebook/phrasebook.js'
import { isEnglishDefinition, type DryRun } from '../../migrate/survey/dry-run.js'
import { membersOfRun } from '../../migrate/survey/run-definitions.js'
import { surveySuite, type Survey } from '../../migrate/survey/survey.js'
import type { Reason } from '../../migrate/reasons.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { SourceFile } from '../../steps/definitions/source-definition.js'
import { remembering } from '../../text/remember.js'
import { FEATURES } from '../files/file-kinds.js'
import { findFiles, realPathOf, statOf } from '../files/find-files.js'
import { ignoredByGit } from '../files/git.js'
import { readJson, readText, type TextFile } from '../files/read-file.js'
import { encodeLike } from '../files/write-file.js'
import { ImportResolver } from '../project/import-resolver.js'
import { nearestManifest } from '../project/manifest.js'
import { supportFilesOf } from '../runners/cucumber-config.js'
import { unlessUnreadable, UserError } from '../user-error.js'
import type { FileChange } from '../files/undo-journal.js'
import { checksNull } from './null-checks.js'

export interface StoredPhrasebook extends Phrasebook {
  readonly text: string
}

/** Reads the phrasebook of a folder, and throws if it is invalid. Undefined if there is none yet. */
export function storedPhrasebookIn(folder: string): StoredPhrasebook | undefined {
  const path = resolve(folder, PHRASEBOOK_NAME)
  if (!statOf(path)) return undefined
  const read = readPhrasebook(readJson(path))
  if ('problems' in read)
    throw new UserError(read.problems.map((problem) => `${PHRASEBOOK_NAME}: ${problem}`).join('\n'))
  return { ...read, text: readText(path).text }
}

export interface MigrationScope {
  readonly cwd: string
  /** The folder whose code may be rewritten, and whose features may use that code. */
  readonly root: string
  /** The module of ours that the new definitions come from. */
  readonly adapter: string
}

export class MigrationFiles {
  private readonly files = new Map<string, TextFile>()
  private readonly cwd: string

  constructor(private readonly scope: MigrationScope) {
    this.cwd = scope.cwd
  }

  /** Reads the features and the code that a dry run names, and surveys the suite with them. */
  survey(run: DryRun): Survey {
    const { cwd, adapter } = this.scope
    const nameOf = (path: string): string => relative(realPathOf(cwd), path)
    const imports = new ImportResolver({ cwd, nameOf, unsavedText: () => undefined }, new Map())
    const codePaths = new Set(run.definitions.filter(isEnglishDefinition).map(({ path }) => path))
    const ownPaths = [...codePaths].filter((path) => this.whyNotOwn(path) === undefined)
    const ignored = ignoredByGit(ownPaths, cwd)
    return surveySuite(run, {
      features: [...run.paths.map((path) => this.read(path)), ...this.readFeaturesLeftOutOf(run)],
      isDefinedElsewhere: this.matcherOfOtherProfiles(run),
      codeAt: (path) => this.codeAt(path, ignored),
      adapter,
      resolve: imports.resolve,
      checksNull: remembering((path) => checksNull(resolve(cwd, path))),
      packageOf: (path) => nearestManifest(dirname(resolve(cwd, path))).name,
    })
  }

  /** A file of definitions, or the reason why it must not be edited. */
  private codeAt(path: string, ignored: ReadonlySet<string>): SourceFile | Reason {
    const reason = this.whyNotOwn(path)
    if (reason !== undefined) return reason
    const file = unlessUnreadable(() => this.read(path))
    if (!file) return statOf(resolve(this.cwd, path))?.isFile() ? 'binary' : 'dependency'
    // The next build would undo the edit, and leave the steps undefined.
    const isGenerated = ignored.has(path) || /^\/\/# sourceMappingURL=/m.test(file.text)
    return isGenerated ? 'generated' : file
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

  /** The features below the root that a run didn't load. Another profile may run them. */
  private readFeaturesLeftOutOf(run: DryRun): SourceFile[] {
    const loaded = new Set(run.paths.map((path) => realPathOf(resolve(this.cwd, path))))
    const allFeatures = unlessUnreadable(() => findFiles('.', this.scope.root, FEATURES)) ?? []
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

  /** Why a file is not the project's own: it really lies in an installed package, or outside the root. */
  private whyNotOwn(path: string): Reason | undefined {
    const real = realPathOf(resolve(this.cwd, path))
    const folders = relative(realPathOf(this.scope.root), real).split(sep)
    if (folders.includes('node_modules')) return 'dependency'
    return folders.includes('..') ? 'outside' : undefined
  }
}
