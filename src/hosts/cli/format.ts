import { formatFeature, indentUnitOf } from '../../parser/gherkin/format-feature.js'
import { countOf } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { rewriteFile } from '../../workspace/files/write-file.js'
import { suitesOf } from '../../workspace/project/choose-projects.js'
import type { Overrides } from '../../workspace/project/project.js'
import { complain, exitCodeFor, notify, print } from './output.js'
import { readFeatures } from './read-features.js'

export interface FormatOptions extends Overrides {
  readonly check?: boolean
}

/** `sumerish format`: indents features and aligns their tables, and prints the path of each that changes. */
export async function format(paths: readonly string[], options: FormatOptions): Promise<void> {
  const { check = false } = options
  const suites = suitesOf(process.cwd(), options, paths, notify).map(readFeatures)
  const problems = suites.flatMap((suite) => suite.problems)
  const features = suites.flatMap((suite) => suite.features)
  const changed: string[] = []
  for (const { path, contents, file } of features) {
    const edits = formatFeature(file, indentUnitOf(file))
    if (edits.length === 0) continue
    if (!check) rewriteFile(path, contents, file.source.edit(edits))
    changed.push(path)
  }

  await print(changed.map((path) => `${printable(path)}\n`))
  problems.forEach(complain)
  const share = `${changed.length} of ${countOf(features.length, 'file')}`
  if (!check) notify(`Formatted ${share}.`)
  else if (changed.length > 0) notify(`${share} would change. Run 'sumerish format'.`)
  process.exitCode = exitCodeFor({
    hasFailed: problems.length > 0,
    hasFindings: check && changed.length > 0,
  })
}
