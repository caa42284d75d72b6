// The files that differ from where the work branched off a git ref, as they were there. Nothing is checked out.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { excerpt } from '../../text/excerpt.js'
import { UserError } from '../user-error.js'

/** Git's modes for no file, for a symbolic link and for a submodule. None has a text of its own. */
const NO_TEXT = /^(?:000000|120000|160000)$/

export class GitBase {
  readonly commit: string
  /** By real path, each changed file with the id of its old contents. A new file has none. */
  readonly changed = new Map<string, string | undefined>()
  private readonly top: string

  /** Throws unless `cwd` is in a repository that has the ref, and history in common with it. */
  constructor(
    cwd: string,
    readonly ref: string,
  ) {
    const top = git(cwd, ['rev-parse', '--show-toplevel'])?.toString().replace(/\n$/, '')
    if (top === undefined)
      throw new UserError(
        "--since needs a git repository, and git finds none here. 'git status' says why.",
      )
    this.top = top
    this.commit = this.findBase(ref)

    const untracked = this.ask('ls-files', '--others', '--exclude-standard', '-z') ?? ''
    for (const path of untracked.split('\0').filter(Boolean))
      this.changed.set(join(top, path), undefined)
    const listing = this.ask(
      'diff',
      '--raw',
      '--no-abbrev',
      '--no-renames',
      '--no-ext-diff',
      '-z',
      this.commit,
      '--',
    )
    if (listing === undefined)
      throw new UserError(`git can't compare with ${excerpt(ref)}. 'git status' may say why.`)
    // Each change is `:<old mode> <mode> <old id> <id> <status>` and its path, each ended by a NUL.
    for (const [, mode = '', id, path = ''] of listing.matchAll(
      /:(\d+) \d+ (\w+) [^\0]+\0([^\0]+)\0/g,
    ))
      this.changed.set(join(top, path), NO_TEXT.test(mode) ? undefined : id)
  }

  /** The old contents of some changed files, by their real paths. A new file has no entry. */
  read(paths: readonly string[]): Map<string, Buffer> {
    const old = paths.filter((path) => this.changed.get(path) !== undefined)
    const input = old.map((path) => `${this.changed.get(path) ?? ''}\n`).join('')
    const output = git(this.top, ['cat-file', '--batch'], input) ?? Buffer.alloc(0)
    const contents = new Map<string, Buffer>()
    // Each answer is the line `<id> blob <size>`, that many bytes and a line end.
    let offset = 0
    for (const path of old) {
      const start = output.indexOf('\n', offset) + 1
      const size = /^\w+ blob (\d+)/.exec(output.toString('latin1', offset, start))?.[1]
      if (size === undefined)
        throw new UserError(
          `git lacks the old text of ${path}. Fetch the whole history, without a filter.`,
        )
      contents.set(path, output.subarray(start, start + Number(size)))
      offset = start + Number(size) + 1
    }
    return contents
  }

  private findBase(ref: string): string {
    // No ref starts with a hyphen, and git would take such a word for an option.
    const commitOf = (name: string): string | undefined =>
      name.startsWith('-')
        ? undefined
        : this.ask('rev-parse', '--verify', '--quiet', `${name}^{commit}`)?.trim()
    const commit = commitOf(ref)
    const base = commit === undefined ? undefined : this.ask('merge-base', commit, 'HEAD')?.trim()
    if (base !== undefined) return base

    const cause =
      commit === undefined
        ? `git knows no commit ${excerpt(ref)}.`
        : `git finds no commit that ${excerpt(ref)} and HEAD have in common.`
    if (commit === undefined && commitOf(`origin/${ref}`) !== undefined)
      throw new UserError(`${cause} Did you mean ${excerpt(`origin/${ref}`)}?`)
    const isShallow = this.ask('rev-parse', '--is-shallow-repository')?.trim() === 'true'
    const remedy = isShallow
      ? "This clone is shallow. Run 'git fetch --unshallow', or in CI set 'fetch-depth: 0' on GitHub and 'GIT_DEPTH: 0' on GitLab."
      : "Name the branch that this work started from. 'git branch --all' lists them, and 'git fetch' brings any that is missing."
    throw new UserError(`${cause} ${remedy}`)
  }

  private ask(...args: string[]): string | undefined {
    return git(this.top, args)?.toString()
  }
}

/** What a git command prints. Undefined if the command fails. */
function git(cwd: string, args: readonly string[], input?: string): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', args, { cwd, input, maxBuffer: 2 ** 30 })
  if (error)
    throw new UserError(`Can't run git (${error.message}). Install it, or put it on the PATH.`)
  return status === 0 ? stdout : undefined
}
