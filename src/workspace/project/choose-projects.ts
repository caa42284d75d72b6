// Which projects a command is about. In a monorepo, each package can have a configuration of its own.
import { basename, dirname, join, resolve, sep } from 'node:path'
import { FEATURES, isCode } from '../files/file-kinds.js'
import { findFiles, statOf, type FileSet, type Search } from '../files/find-files.js'
import { manifestIfAny } from './manifest.js'
import { CONFIG_NAME, findConfig, Project, type Overrides } from './project.js'

/** A project, and those of its files that the paths name. Without paths, that is all of them. */
export interface Suite {
  readonly project: Project
  readonly paths: readonly string[]
  readonly files: FileSet
}

const CONFIGS: Search = {
  inFolder: (name) => name === CONFIG_NAME,
  inGlob: (name) => basename(name) === CONFIG_NAME,
}

/**
 * The suites that `sumerish lint` is to check. Unlike in `suitesOf`, a path may also name a steps
 * file, as those from lint-staged do.
 */
export function suitesToLint(
  cwd: string,
  overrides: Overrides,
  paths: readonly string[],
  notify: (notice: string) => void,
): Suite[] {
  const codePaths = paths.filter((path) => isCode(path) && statOf(resolve(cwd, path))?.isFile())
  const featurePaths = paths.filter((path) => !codePaths.includes(path))
  // `suitesOf` would take an empty list of paths for the whole suite.
  const namesOnlyCode = codePaths.length > 0 && featurePaths.length === 0
  const suites: Suite[] = namesOnlyCode ? [] : suitesOf(cwd, overrides, featurePaths, notify)
  for (const path of codePaths) {
    const project = projectOfFile(cwd, overrides, resolve(cwd, path))
    project.requireStepsFile(resolve(cwd, path))
    // Any lint of a project includes its definitions.
    const isLinted = suites.some((suite) => suite.project.configPath === project.configPath)
    if (!isLinted) suites.push({ project, paths: [path], files: new Map() })
  }
  return suites
}

/**
 * The features that the paths name, by project. There is one project, unless neither an option nor
 * the working folder gives a configuration: then each file goes by its nearest.
 */
export function suitesOf(
  cwd: string,
  overrides: Overrides,
  paths: readonly string[],
  notify: (notice: string) => void,
): [Suite, ...Suite[]] {
  const project = new Project(cwd, overrides)
  const openPackage = (config: string): Project =>
    new Project(cwd, { ...overrides, config, isNested: true })
  const mayBeMonorepoRoot =
    project.configPath === undefined &&
    paths.length === 0 &&
    (!statOf(join(cwd, 'features')) || isWorkspace(cwd))
  const packages = mayBeMonorepoRoot ? configsBelow(cwd).map(openPackage) : []
  const files =
    packages.length > 0 ? featuresOfMonorepo(project, packages) : project.featureFiles(paths)
  if (overrides.config !== undefined) return [{ project, paths, files }]

  const groups = groupByNearestConfig(files)
  if (project.configPath !== undefined) {
    for (const config of groups.keys()) {
      if (config === undefined || config === project.configPath) continue
      notify(
        `${project.nameOf(config)} is not used, since the working folder has a configuration. To use it, run the command in its folder or add --config.`,
      )
    }
    return [{ project, paths, files }]
  }
  const [first, ...rest] = [...groups].map(([config, ownFiles]): Suite => {
    if (config === undefined) return { project, paths, files: ownFiles }
    return { project: openPackage(config), paths: [...ownFiles.values()], files: ownFiles }
  })
  // Without any file there is no group, and the working folder's project is the one suite.
  return first ? [first, ...rest] : [{ project, paths, files }]
}

/** Whether a folder declares itself the root of a monorepo, in package.json or for pnpm. */
function isWorkspace(folder: string): boolean {
  const { workspaces } = manifestIfAny(join(folder, 'package.json'))
  return workspaces !== undefined || statOf(join(folder, 'pnpm-workspace.yaml')) !== undefined
}

/**
 * The feature files of a whole monorepo. A package that sets `features`, or has a `features/`
 * folder, gives just those. Elsewhere every feature file counts.
 */
function featuresOfMonorepo(root: Project, packages: readonly Project[]): FileSet {
  const withKnownFeatures = packages.filter(
    ({ config, root: folder }) =>
      config.features !== undefined || statOf(join(folder, 'features')) !== undefined,
  )
  const allByConfig = groupByNearestConfig(findFiles('.', root.cwd, FEATURES))
  const known = withKnownFeatures.flatMap((project) => [...project.featureFiles([])])
  for (const { configPath } of withKnownFeatures) allByConfig.delete(configPath)
  const elsewhere = [...allByConfig.values()].flatMap((files) => [...files])
  const files = new Map([...known, ...elsewhere])
  // Without any file, the root's own search throws the error that says so.
  return files.size > 0 ? files : root.featureFiles([])
}

/** The configurations below a folder. */
function configsBelow(folder: string): string[] {
  return [...findFiles('.', folder, CONFIGS).values()].sort()
}

/**
 * Groups files by the path of their nearest configuration. Files without a configuration are under
 * `undefined`.
 */
function groupByNearestConfig(files: FileSet): Map<string | undefined, FileSet> {
  const configByFolder = new Map<string, string | undefined>()
  const groups = new Map<string | undefined, FileSet>()
  for (const [real, path] of files) {
    // Quicker than `dirname`, which a large suite would notice.
    const folder = path.slice(0, path.lastIndexOf(sep))
    if (!configByFolder.has(folder)) configByFolder.set(folder, findConfig(dirname(path)))
    const config = configByFolder.get(folder)
    const group = groups.get(config) ?? new Map<string, string>()
    group.set(real, path)
    groups.set(config, group)
  }
  return groups
}

/** The configuration that counts for a file: the working folder's, or else the file's nearest. */
export function configOfFile(cwd: string, file: string): string | undefined {
  return findConfig(cwd) ?? findConfig(dirname(file))
}

/**
 * Opens the project of one file. Its configuration is that of `--config`, else the working
 * folder's, else the file's nearest.
 */
export function projectOfFile(cwd: string, overrides: Overrides, file: string): Project {
  if (overrides.config !== undefined) return new Project(cwd, overrides)
  const config = configOfFile(cwd, file)
  if (config === findConfig(cwd)) return new Project(cwd, overrides)
  return new Project(cwd, { ...overrides, config, isNested: true })
}
