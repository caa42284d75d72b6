// Writes the findings in the chosen format, to standard output or to a file.
import { extname, resolve } from 'node:path'
import { countSeverity, type FileResult } from '../../lint/finding.js'
import { FORMATS, type FormatName } from '../../lint/formats/index.js'
import { countOf } from '../../text/plurals.js'
import { FEATURES, isCode } from '../../workspace/files/file-kinds.js'
import { realPathOf, statOf, type FileSet } from '../../workspace/files/find-files.js'
import { portablePath } from '../../workspace/files/paths.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { version } from '../../workspace/own-package.js'
import type { Project } from '../../workspace/project/project.js'
import { UserError } from '../../workspace/user-error.js'
import { notify, print, useColour } from './output.js'

export interface ReportOptions {
  readonly format?: FormatName
  readonly output?: string
  readonly maxWarnings?: number
}

const FORMAT_BY_ENDING = new Map<string, FormatName>([
  ['.json', 'json'],
  ['.xml', 'junit'],
  ['.sarif', 'sarif'],
])

/**
 * Prints the report, or writes it to `--output`. Its format is that of `--format`, else that of the
 * file's ending.
 */
export async function writeLintReport(
  results: readonly FileResult[],
  { format, output }: ReportOptions,
): Promise<void> {
  const ending = extname(output ?? '').toLowerCase()
  const name = format ?? FORMAT_BY_ENDING.get(ending) ?? 'stylish'
  // A program or a file needs a report even of a clean run, but a person at a terminal doesn't.
  const isForPerson = name === 'stylish' && output === undefined
  if (isForPerson && results.every(({ findings }) => findings.length === 0)) return
  // GitHub places a finding by its path from the checkout, whatever the job's working folder.
  const repository = process.env.GITHUB_WORKSPACE ?? '.'
  const loadFormat = FORMATS[name]
  const render = await loadFormat()
  const pieces = render(results, {
    absolute: (path) => resolve(path),
    inRepository: (path) => portablePath(repository, path),
    colour: output === undefined && useColour(),
    version: version(),
  })
  if (output === undefined) await print(pieces)
  else writeFile(output, pieces)
}

/**
 * Refuses an output that is a folder or a file of the suite. A slip such as `--output
 * features/*.feature` must not cost a file.
 */
export function checkOutput(
  flag: string,
  output: string,
  project: Project,
  files: FileSet | undefined,
): void {
  if (statOf(output)?.isDirectory())
    throw new UserError(`${flag} ${output} is a folder. Name a file in it.`)
  const real = realPathOf(resolve(output))
  const configAndBaseline = [project.configPath, project.baselinePath({ updating: true })]
  const isConfigOrBaseline = configAndBaseline.some(
    (path) => path !== undefined && realPathOf(path) === real,
  )
  const isNamedLikeInput = FEATURES.inFolder(output) || isCode(output)
  if (isNamedLikeInput || files?.has(real) || isConfigOrBaseline) {
    throw new UserError(
      `${flag} ${output} names a file of the suite, not a report. Choose another name.`,
    )
  }
}

/** Prints what a person could not tell from the report alone, and gives whether the run passes. */
export function tellTotals(
  results: readonly FileResult[],
  { maxWarnings = Infinity, output }: ReportOptions,
): boolean {
  const findings = results.flatMap((result) => result.findings)
  const errors = countSeverity(findings, 'error')
  const warnings = findings.length - errors
  if (output !== undefined)
    notify(
      `${countOf(errors, 'error')} and ${countOf(warnings, 'warning')}, reported in ${output}.`,
    )
  if (warnings > maxWarnings)
    notify(`Too many warnings: ${warnings}, where --max-warnings allows ${maxWarnings}.`)
  return errors === 0 && warnings <= maxWarnings
}
