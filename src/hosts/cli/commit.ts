import { basename } from 'node:path'
import { Linter } from '../../lint/linter.js'
import { readCommit } from '../../parser/free/commit-message.js'
import { Source } from '../../parser/source.js'
import { commentMark, stagedChanges } from '../../workspace/files/git.js'
import { readBytes } from '../../workspace/files/read-file.js'
import { Project, type Overrides } from '../../workspace/project/project.js'
import { commitTemplate } from './commit-template.js'
import { writeLintReport } from './lint-report.js'
import { EXIT, print } from './output.js'

export interface CommitOptions extends Overrides {
  readonly check?: string
}

/** `sumerish commit`: prints a template, or with `--check` lints the message in a file. */
export async function commit(options: CommitOptions): Promise<void> {
  const { check: path } = options
  if (path === undefined) {
    // With `auto`, git has no fixed mark for comments, so the template takes the usual one.
    const mark = commentMark().replace(/^auto$/, '#')
    await print([commitTemplate(stagedChanges(), mark)])
    return
  }
  // Git hands a hook this file for a merge, whatever its message says.
  if (basename(path) === 'MERGE_MSG') return
  const { config } = new Project(process.cwd(), options)
  // The diff that `git commit -v` appends can hold any bytes, so `readText` might refuse the file.
  const text = readBytes(path).toString()
  const message = readCommit(new Source(text), commentMark())
  const { findings } = new Linter({ rules: config.rules }).lint(message)
  const hasErrors = findings.some(({ severity }) => severity === 'error')
  process.exitCode = hasErrors ? EXIT.findings : EXIT.ok
  // `lint --fix` doesn't take commit messages, so the report must not offer it.
  const withoutFixes = findings.map((finding) => ({ ...finding, fix: undefined }))
  await writeLintReport([{ path, text, findings: withoutFixes }], {})
}
