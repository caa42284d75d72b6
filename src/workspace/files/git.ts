import { spawnSync } from 'node:child_process'
import { UserError } from '../user-error.js'

export interface Change {
  /** Git's letter for it, such as `A`, `M` or `D`. */
  readonly status: string
  /** From the repository's root. */
  readonly path: string
}

/** What a git command prints. Nothing, where it fails. */
function git(...args: string[]): string | undefined {
  const { status, stdout, error } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (error)
    throw new UserError(`Can't run git (${error.message}). Install it, or put it on the PATH.`)
  return status === 0 ? stdout : undefined
}

export function stagedChanges(): Change[] {
  // Outside a repository `git diff` compares plain files, so `rev-parse` is asked first.
  const listing =
    git('rev-parse', '--git-dir') &&
    git('diff', '--cached', '--name-status', '--no-renames', '--no-relative', '-z')
  if (listing === undefined)
    throw new UserError(
      "This folder is not in a git repository that git can read. 'git status' says why.",
    )
  // With `-z`, each change is its status and its path, each ended by a NUL.
  return [...listing.matchAll(/([^\0]+)\0([^\0]+)\0/g)].map(([, status = '', path = '']) => ({
    status,
    path,
  }))
}

/** What starts a comment in a commit message. With `auto`, git chooses for each message. */
export function commentMark(): string {
  // Each line is a key and its value, as in `core.commentchar ;`. The last line wins.
  const mark = git('config', '--get-regexp', '^core\\.comment(char|string)$')
    ?.trimEnd()
    .split('\n')
    .at(-1)
    ?.replace(/^\S+ ?/, '')
  return mark === undefined || mark === '' ? '#' : mark
}

/** Those of the paths that git ignores. None, outside a repository. */
export function ignoredByGit(paths: readonly string[], cwd: string): Set<string> {
  const input = paths.join('\0')
  const { status, stdout } = spawnSync('git', ['check-ignore', '-z', '--stdin'], {
    cwd,
    input,
    encoding: 'utf8',
  })
  return new Set(status === 0 ? stdout.split('\0') : [])
}
