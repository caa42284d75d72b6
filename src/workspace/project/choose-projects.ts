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

/** As `suitesOf`, where a path may also name a steps file, as those from lint-staged do. */
export function suitesToLint(
  cwd: string,
  overrides: Overrides,
  paths: readonly string[],
  notify: (notice: string) => void,
): Suite[] {
  const code = paths.filter((path) => isCode(path) && statOf(resolve(cwd, path))?.isFile())
  const others = paths.filter((path) => !code.includes(path))
  // `suitesOf` would take an empty list of paths for the whole suite.
  const namesOnlyCode = code.length > 0 && others.length === 0
  const suites: Suite[] = namesOnlyCode ? [] : suitesOf(cwd, overrides, others, notify)
  for (const path of code) {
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
  const nested = (config: string): Project =>
    new Project(cwd, { ...overrides, config, isNested: true })
  const mayBeMonorepoRoot =
    project.configPath === undefined &&
    paths.length === 0 &&
    (!statOf(join(cwd, 'features')) || isWorkspace(cwd))
  const packages = mayBeMonorepoRoot ? configsBelow(cwd).map(nested) : []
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
  // Without any file there is no group, and the working folder's project is the one suite.
  const [first = { project, paths, files }, ...rest] = [...groups].map(([config, own]) =>
    config === undefined
      ? { project, paths, files: own }
      : { project: nested(config), paths: [...own.values()], files: own },
  )
  return [first, ...rest]
}

function isWorkspace(folder: string): boolean {
  const { workspaces } = manifestIfAny(join(folder, 'package.json'))
  return workspaces !== undefined || statOf(join(folder, 'pnpm-workspace.yaml')) !== undefined
}

/** Where a package doesn't say where its features are, and has no `features/`, all that it holds count. */
function featuresOfMonorepo(root: Project, packages: readonly Project[]): FileSet {
  const named = packages.filter(
    (project) => project.config.features ?? statOf(join(project.root, 'features')),
  )
  const others = [...groupByNearestConfig(findFiles('.', root.cwd, FEATURES))].filter(
    ([config]) => !named.some(({ configPath }) => configPath === config),
  )
  const files = new Map([
    ...named.flatMap((project) => [...project.featureFiles([])]),
    ...others.flatMap(([, own]) => [...own]),
  ])
  // Without any, the root's own search throws the error that says so.
  return files.size > 0 ? files : root.featureFiles([])
}

/** The configurations below a folder. */
function configsBelow(folder: string): string[] {
  return [...findFiles('.', folder, CONFIGS).values()].sort()
}

/** The files by the path of their nearest configuration. Those with none are under `undefined`. */
function groupByNearestConfig(files: FileSet): Map<string | undefined, FileSet> {
  const configByFolder = new Map<string, string | undefined>()
  const groups = new Map<string | undefined, FileSet>()
  for (const [real, path] of files) {
    // Quicker than `dirname`, which a large suite would notice.
    const folder = path.slice(0, path.lastIndexOf(sep))
    if (!configByFolder.has(folder)) configByFolder.set(folder, findConfig(dirname(path)))
    const config = configByFolder.get(folder)
    groups.set(config, (groups.get(config) ?? new Map<string, string>()).set(real, path))
  }
  return groups
}

/** The configuration that counts for a file: the working folder's, or else the file's nearest. */
export function configOfFile(cwd: string, file: string): string | undefined {
  return findConfig(cwd) ?? findConfig(dirname(file))
}

/** The project of one file. An option or the working folder's configuration comes before its nearest. */
export function projectOfFile(cwd: string, overrides: Overrides, file: string): Project {
  const config = overrides.config ?? configOfFile(cwd, file)
  const isNested = overrides.config === undefined && config !== findConfig(cwd)
  return new Project(cwd, isNested ? { ...overrides, config, isNested } : overrides)
}
