// Loads sumerish.config.json, and says which files it names or ignores.
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileKindOf } from '../../parser/document.js'
import { isLanguage, LANGUAGES } from '../../parser/gherkin/dialects.js'
import type { SourceFile } from '../../steps/definitions/source-definition.js'
import { nearest } from '../../text/did-you-mean.js'
import { CODE_FILES, collect, collectFeatures, isCode } from '../files/file-kinds.js'
import { realPathOf, statOf, type FileSet } from '../files/find-files.js'
import { withSlashes, wouldTakeIn } from '../files/globs.js'
import { ignoreList } from '../files/ignore-list.js'
import { newPathMatching, portablePath } from '../files/paths.js'
import { readJson, readText } from '../files/read-file.js'
import { UserError } from '../user-error.js'
import { problemsInConfig, type Config, type Runner } from './config-schema.js'

export const CONFIG_NAME = 'sumerish.config.json'
const BASELINE_NAME = 'sumerish-baseline.json'

/** What the command line may say in place of the configuration. Its paths start from `cwd`. */
export interface Overrides {
  readonly config?: string | undefined
  readonly steps?: readonly string[] | undefined
  readonly language?: string | undefined
  readonly runner?: Runner | undefined
  /** False for none. */
  readonly baseline?: string | false | undefined
  /** The configuration was found below the working folder, as that of a monorepo's package. */
  readonly isNested?: boolean
  /** An editor's text of the file at an absolute path, which counts in place of the saved one. */
  readonly unsavedText?: (path: string) => string | undefined
}

/** A folder's configuration, and the files that it names. */
export class Project {
  readonly config: Config = {}
  /** Where the configuration's paths start from. */
  readonly root: string
  readonly configPath: string | undefined
  readonly language: string | undefined
  private ignores: ((path: string) => boolean) | undefined

  /** Reads the configuration that `overrides` names, or else the nearest. Throws if it is invalid. */
  constructor(
    readonly cwd: string,
    private readonly overrides: Overrides = {},
  ) {
    const file = overrides.config === undefined ? findConfig(cwd) : resolve(cwd, overrides.config)
    this.configPath = file
    this.root = file === undefined ? cwd : dirname(file)
    if (file !== undefined) {
      const value = readJson(file)
      const problems = problemsInConfig(value).map((problem) => `${this.nameOf(file)}: ${problem}`)
      if (problems.length > 0) throw new UserError(problems.join('\n'))
      this.config = value as Config
    }
    this.language = overrides.language ?? this.config.language
    if (this.language !== undefined) requireLanguage(this.language)
  }

  /** A path as the user sees it: from the working folder. */
  nameOf(path: string): string {
    // For a file below the working folder, cutting is quicker than `relative`.
    const prefix = this.cwd + sep
    return path.startsWith(prefix) ? path.slice(prefix.length) : relative(this.cwd, path)
  }

  /** A path as the configuration would spell it, whatever the system and the working folder. */
  keyOf(path: string): string {
    return portablePath(this.root, resolve(this.cwd, path))
  }

  /** Whether the configuration's `ignore` takes in a file. */
  isIgnored(path: string): boolean {
    const { ignore = [] } = this.config
    if (ignore.length === 0) return false
    this.ignores ??= ignoreList(ignore.map((entry) => this.toIgnoreEntry(entry)))
    return this.ignores(this.keyOf(path))
  }

  /**
   * An entry of `ignore` as a .gitignore would have it. A whole path on disk is made to start at
   * the root: in `/home/shop`, `!/home/shop/old` gives `!/old`.
   */
  private toIgnoreEntry(entry: string): string {
    const isOnDisk = (glob: string): boolean =>
      isAbsolute(glob) && resolve(glob).startsWith(this.root + sep)
    const fromRoot = (glob: string): string => (isOnDisk(glob) ? `/${this.keyOf(glob)}` : glob)
    // The expression takes all of an entry but a leading `!`.
    return withSlashes(entry).replace(/(?!^!).*/, fromRoot)
  }

  /**
   * The feature files that the paths name, or without paths the whole suite. Ignored files are
   * included. Throws if a path matches no file.
   */
  featureFiles(paths: readonly string[]): FileSet {
    const code = paths.find((path) => isCode(path) && statOf(resolve(this.cwd, path))?.isFile())
    if (code !== undefined) {
      throw new UserError(
        `${code} is code, not a feature file. If it came from a --steps glob, put that glob in quotes.`,
      )
    }
    const { features = ['features'] } = this.config
    if (paths.length === 0 && features.length === 0) {
      throw new UserError(
        `'features' in ${CONFIG_NAME} is empty. Name a file, folder or glob there.`,
      )
    }
    const hasPaths = paths.length > 0
    const patterns = hasPaths ? paths : features
    const root = hasPaths ? this.cwd : this.root
    return collectFeatures(patterns, root, (pattern) => {
      const remedy = hasPaths
        ? 'Check the path.'
        : `Give a path, or set 'features' in ${CONFIG_NAME}.`
      throw new UserError(`No feature file matches '${pattern}'. ${remedy}`)
    })
  }

  /** Refuses a file of code that is not among the step definitions. `path` is absolute. */
  requireStepsFile(path: string): void {
    if (this.hasSteps && this.definitionPaths('allow').has(realPathOf(path))) return
    throw new UserError(
      `${this.nameOf(path)} is code, and 'steps' doesn't cover it. Add it to 'steps' in ${CONFIG_NAME}, or leave it out. If it came from a --steps glob, put that glob in quotes.`,
    )
  }

  /**
   * Whether `files`, which the user named with `paths`, are all the features that the suite has.
   */
  isWholeSuite(paths: readonly string[], files: FileSet): boolean {
    if (paths.length === 0) return true
    const suite = this.wholeSuite()
    if (suite.size > 0) {
      const isLeftOut = ([real, path]: [string, string]): boolean =>
        !files.has(real) && fileKindOf(path) === 'gherkin' && !this.isIgnored(path)
      return ![...suite].some(isLeftOut)
    }
    // With nothing to compare, a folder is taken for a suite, and a list of files for a part of one.
    // `a.feature:12` and `@rerun.txt` name files too.
    const namesFile = (path: string): boolean =>
      statOf(resolve(this.cwd, path))?.isFile() === true || /:\d+$|^@/.test(path)
    return !paths.some(namesFile)
  }

  /** Whether the configuration has no `features`, and some of these features lie outside `features/`. */
  hasUnconfiguredFeatures(files: FileSet): boolean {
    if (this.config.features) return false
    const suite = this.wholeSuite()
    return [...files].some(([real, path]) => !suite.has(real) && fileKindOf(path) === 'gherkin')
  }

  /**
   * The paths of the files that aren't ignored, sorted. Tells the user if every file is ignored.
   */
  withoutIgnored(files: FileSet, notify: (notice: string) => void): string[] {
    const kept = [...files.values()].filter((path) => !this.isIgnored(path)).sort()
    if (kept.length === 0 && files.size > 0)
      notify("Every file is under 'ignore' in the configuration, so none was read.")
    return kept
  }

  /** The paths of the suite's feature files that `ignore` takes in. */
  ignoredFiles(): string[] {
    const { ignore = [] } = this.config
    if (ignore.length === 0) return []
    return [...this.wholeSuite().values()].filter((path) => this.isIgnored(path))
  }

  /** All the files of the configuration's `features`, or else of `features/`. It may be empty. */
  wholeSuite(): FileSet {
    return collectFeatures(this.config.features ?? ['features'], this.root, () => undefined)
  }

  /**
   * The path of the baseline to use, if any: the option's, the setting's, or else a file of the
   * usual name. That file must exist, unless an update is about to make it.
   */
  baselinePath({ updating }: { readonly updating: boolean }): string | undefined {
    const { baseline } = this.overrides
    if (baseline === false) return undefined
    if (baseline !== undefined) return resolve(this.cwd, baseline)
    if (this.config.baseline !== undefined) return resolve(this.root, this.config.baseline)
    const own = join(this.root, BASELINE_NAME)
    if (statOf(own)) return own
    const shared = this.baselineAbove(updating)
    if (shared !== undefined) return shared
    return updating ? own : undefined
  }

  /**
   * The monorepo's baseline, for a package without its own: the nearest from the working folder up.
   */
  private baselineAbove(updating: boolean): string | undefined {
    const above = findUpward(this.cwd, BASELINE_NAME)
    if (above === undefined) return undefined
    const isRunInsidePackage = this.configPath !== undefined && !this.isNested
    if (!isRunInsidePackage) return above
    // In the package's own folder, an update starts a baseline for the package.
    if (updating) return undefined
    const isOfOtherProject = statOf(join(dirname(above), CONFIG_NAME)) !== undefined
    return isOfOtherProject ? undefined : above
  }

  /** The runner that the user has chosen, by option or setting, if any. */
  get runner(): Runner | undefined {
    return this.overrides.runner ?? this.config.runner
  }

  /**
   * Whether the configuration was found below the working folder, as that of a monorepo's package.
   */
  get isNested(): boolean {
    return this.overrides.isNested === true
  }

  /** Whether `--steps` or the configuration says where the step definitions are. */
  get hasSteps(): boolean {
    return (this.overrides.steps ?? this.config.steps ?? []).length > 0
  }

  /** The files of step definitions. `missing` says what to do where a pattern matches no file. */
  definitionPaths(missing: 'refuse' | 'allow'): FileSet {
    const { steps } = this.overrides
    // Unless it is told otherwise, Cucumber loads the code in the features' folders.
    const patterns = steps ?? this.config.steps ?? this.config.features ?? ['features']
    const startFolder = steps ? this.cwd : this.root
    const found = collect(patterns, startFolder, CODE_FILES, (pattern) => {
      if (missing === 'allow') return
      const remedy =
        "Check the glob, or write the first definitions with 'sumerish stubs --out <file>'."
      throw new UserError(`No file of step definitions matches '${pattern}'. ${remedy}`)
    })
    if (this.hasSteps) return found
    // The patterns are those of the features, and may name a feature file outright.
    return new Map([...found].filter(([, path]) => isCode(path)))
  }

  /** Whether `steps` covers a file of code, which needn't exist. */
  wouldBeStepsFile(path: string): boolean {
    const { steps } = this.overrides
    return wouldTakeIn(steps ?? this.config.steps ?? [], steps ? this.cwd : this.root, path)
  }

  /** An absolute path for a new file of step definitions, which the linter and Cucumber will find. */
  newStepsPath(stem: string): string {
    const [flag] = this.overrides.steps ?? []
    if (flag !== undefined) return resolve(this.cwd, newPathMatching(flag, stem))
    const [setting] = this.config.steps ?? []
    if (setting !== undefined) return resolve(this.root, newPathMatching(setting, stem))
    // Without a configuration, Cucumber loads the JavaScript below the features.
    return resolve(this.root, 'features', 'step_definitions', `${stem}.js`)
  }

  /**
   * Reads the source of steps files, in the order of their paths. An editor's unsaved text counts
   * in place of the saved file.
   */
  readDefinitions(files: FileSet): SourceFile[] {
    return [...files.values()].sort().map((path) => ({
      path: this.nameOf(path),
      text: this.unsavedText(path) ?? readText(path).text,
    }))
  }

  /** The editor's text of the file at an absolute path, if an editor has it open. */
  unsavedText(path: string): string | undefined {
    return this.overrides.unsavedText?.(path)
  }
}

/** Throws unless Gherkin has a dialect of this code, and suggests a code that it has. */
function requireLanguage(language: string): void {
  if (isLanguage(language)) return
  // Any two letters are close to some code, so a suggestion for them would mean nothing.
  const near = language.length > 2 ? nearest(language, LANGUAGES) : undefined
  throw new UserError(
    `Gherkin has no language '${language}'. Use a code such as '${near ?? 'fr'}'.`,
  )
}

/** The configuration that a folder comes under: its own, or else the nearest above it. */
export function findConfig(folder: string): string | undefined {
  return findUpward(folder, CONFIG_NAME)
}

/** The folder of a file's nearest configuration, or else the file's own folder. */
export function projectRootOf(file: string): string {
  return dirname(findConfig(dirname(file)) ?? file)
}

/** The path of `name` in the folder, or else in the nearest folder above it that has one. */
export function findUpward(folder: string, name: string): string | undefined {
  const path = join(folder, name)
  if (statOf(path)) return path
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder), name)
}
