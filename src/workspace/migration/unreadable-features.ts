// Feature files that this toolkit reads, and that a runner silently misreads.
import { relative, resolve } from 'node:path'
import type { DryRunAnswer } from '../../migrate/survey/dry-run.js'
import { FEATURES } from '../files/file-kinds.js'
import { findFiles } from '../files/find-files.js'
import { readText } from '../files/read-file.js'
import { unlessUnreadable, UserError } from '../user-error.js'

/** Throws if a feature of the dry run is in UTF-16, or ends its lines with CR alone. */
export function requireReadableFeatures(answer: DryRunAnswer, cwd: string): void {
  const problems = suspectsIn(answer, cwd).flatMap((path) => {
    const file = unlessUnreadable(() => readText(resolve(cwd, path)))
    if (file?.encoding.startsWith('UTF-16'))
      return `${path} is in UTF-16, and the runner reads only UTF-8. Save it as UTF-8.`
    if (file?.text.includes('\r') && !file.text.trimEnd().includes('\n'))
      return `${path} ends its lines with CR alone, so the runner takes it for one line. Save it with LF or CRLF.`
    return []
  })
  if (problems.length > 0) throw new UserError([...problems, 'Nothing was written.'].join('\n'))
}

/** The features that a run loaded, or that its failure names. Without any scenario, each feature is suspect. */
function suspectsIn(answer: DryRunAnswer, cwd: string): readonly string[] {
  if ('run' in answer && answer.run.scenarios.length > 0) return answer.run.paths
  const found = unlessUnreadable(() => findFiles('.', cwd, FEATURES))?.values() ?? []
  const all = [...found].map((path) => relative(cwd, path))
  return 'run' in answer ? all : all.filter((path) => answer.failure.includes(path))
}
