import { spawnSync } from 'node:child_process'
import { UserError } from '../user-error.js'

export interface Change {
  /** Git's letter for it, such as `A`, `M` or `D`. */
  readonly status: string
  /** From the repository's root. */
  readonly path: string
}

/** What a git command prints. Undefined if the command fails. */
function git(...args: string[]): string | undefined {
  const { status, stdout, error } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (error)
    throw new UserError(`Can't run git (${error.message}). Install it, or put it on the PATH.`)
  return status === 0 ? stdout : undefined
}

/** The changes that are staged for the next commit. */
export function stagedChanges(): Change[] {
  // Outside a repository `git diff` compares plain files, so `rev-parse` is asked first.
  const isInRepository = git('rev-parse', '--git-dir') !== undefined
  const listing = isInRepository
    ? git('diff', '--cached', '--name-status', '--no-renames', '--no-relative', '-z')
    : undefined
  if (listing === undefined)
    throw new UserError(
      "This folder is not in a git repository that git can read. 'git status' says why.",
    )
  // With `-z`, each change is its status and its path, each ended by a NUL: `M\0src/a.ts\0`.
  const changes = [...listing.matchAll(/([^\0]+)\0([^\0]+)\0/g)]
  return changes.map(([, status = '', path = '']) => ({ status, path }))
}

/**
 * What starts a comment in a commit message: `#`, unless git is set otherwise. It gives `auto`
 * where git chooses for each message.
 */
export function commentMark(): string {
  const settings = git('config', '--get-regexp', '^core\\.comment(char|string)$') ?? ''
  // Each line is a key and its value, as in `core.commentchar ;`. The last line wins.
  const lastSetting = settings.trimEnd().split('\n').at(-1) ?? ''
  const value = lastSetting.replace(/^\S+ ?/, '')
  return value === '' ? '#' : value
}

/** Those of the paths that git ignores. Outside a repository the set is empty. */
export function ignoredByGit(paths: readonly string[], cwd: string): Set<string> {
  const input = paths.join('\0')
  const { status, stdout } = spawnSync('git', ['check-ignore', '-z', '--stdin'], {
    cwd,
    input,
    encoding: 'utf8',
  })
  return new Set(status === 0 ? stdout.split('\0') : [])
}

/** The files below `cwd` that are new or differ from what is staged. Outside a repository there are none. */
export function unstagedFiles(cwd: string): string[] {
  const args = ['ls-files', '--modified', '--others', '--exclude-standard', '-z']
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return status === 0 ? stdout.split('\0').filter(Boolean) : []
}
