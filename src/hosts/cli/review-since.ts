// `sumerish review --since`: the suites as they were, beside the suites as they are.
import { dirname, resolve } from 'node:path'
import type { ChangeToReview } from '../../review/change/review-change.js'
import type { SuiteToReview } from '../../review/suite.js'
import { FEATURES, isCode } from '../../workspace/files/file-kinds.js'
import { findFiles, statOf } from '../../workspace/files/find-files.js'
import type { GitBase } from '../../workspace/files/git-base.js'
import { wouldTakeIn } from '../../workspace/files/globs.js'
import { suitesOf, type Suite } from '../../workspace/project/choose-projects.js'
import {
  CONFIG_NAME,
  findUpward,
  Project,
  type Overrides,
} from '../../workspace/project/project.js'
import { lintSuiteBefore } from '../../workspace/project/suite-before.js'
import { notify } from './output.js'
import { toSuiteToReview, type LintedSuite } from './review-lint.js'

/** The whole of each suite that the paths lie in. A path may name what has been deleted. */
export function wholeSuitesOf(
  cwd: string,
  overrides: Overrides,
  paths: readonly string[],
  base: GitBase,
): [Suite, ...Suite[]] {
  const deleted = deletedFeatures(base)
  const isGone = (path: string): boolean =>
    deleted.some((file) => wouldTakeIn([path], cwd, file)) &&
    findFiles(path, cwd, FEATURES).size === 0
  const remaining = paths.filter((path) => !isGone(path))
  // Where only deleted files are named and there is no suite to go by, the working folder is the suite.
  const areAllGone = paths.length > 0 && remaining.length === 0
  if (areAllGone && new Project(cwd, overrides).wholeSuite().size === 0) remaining.push('.')
  const [first, ...others] = suitesOf(cwd, overrides, remaining, notify)
  const widened = ({ project, files }: Suite): Suite => ({
    project,
    paths: [],
    files: new Map([...project.wholeSuite(), ...files]),
  })
  return paths.length === 0 ? [first, ...others] : [widened(first), ...others.map(widened)]
}

function deletedFeatures(base: GitBase): string[] {
  return [...base.changed.keys()].filter((path) => FEATURES.inFolder(path) && !statOf(path))
}

export function changeSince(
  base: GitBase,
  suites: readonly LintedSuite[],
  after: readonly SuiteToReview[],
  paths: readonly string[],
): ChangeToReview {
  const cwd = process.cwd()
  const deleted = deletedFeatures(base)
  const changedPaths = new Set<string>()
  const before = suites.map(({ suite, lint, results }) => {
    const { project, files } = suite
    const ownDeleted = deleted.filter((path) => ownerOf(path, suites, paths) === suite)
    const changed = [...files].filter(([real]) => base.changed.has(real)).map(([, path]) => path)
    for (const path of [...changed, ...ownDeleted]) changedPaths.add(project.nameOf(path))
    return toSuiteToReview(lintSuiteBefore({ lint, files, results, deleted: ownDeleted }, base))
  })
  const isWanted = (path: string): boolean =>
    paths.length === 0 || isCode(path) || wouldTakeIn(paths, cwd, resolve(cwd, path))
  return { since: base.ref, base: base.commit, before, after, changedPaths, isWanted }
}

/** The suite that a deleted feature was in. */
function ownerOf(
  path: string,
  suites: readonly LintedSuite[],
  paths: readonly string[],
): Suite | undefined {
  const cwd = process.cwd()
  const all = suites.map(({ suite }) => suite)
  const owner = all.find(({ project }) =>
    wouldTakeIn(project.config.features ?? ['features'], project.root, path),
  )
  if (owner) return owner
  if (wouldTakeIn(paths, cwd, path)) return all[0]
  // At the root of a monorepo each feature counts that no package has a say in, as after a package was deleted.
  const isMonorepo = paths.length === 0 && all.some(({ project }) => project.isNested)
  const isInNoPackage = findUpward(dirname(path), CONFIG_NAME) === undefined
  return isMonorepo && isInNoPackage && wouldTakeIn(['.'], cwd, path) ? all[0] : undefined
}
