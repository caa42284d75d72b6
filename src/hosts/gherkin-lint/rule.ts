// The rule `sumerish`, for gherkin-lint and gplint.
import { dirname, resolve } from 'node:path'
import type { Finding } from '../../lint/finding.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { projectOfFile } from '../../workspace/project/choose-projects.js'
import type { ProjectLint } from '../../workspace/project/project-lint.js'
import { CONFIG_NAME, findUpward } from '../../workspace/project/project.js'
import { openLintWith } from '../../workspace/project/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'

export const name = 'sumerish'

/** The hosts refuse an option that isn't listed here. */
export const availableConfigs = { warnings: false, config: '' }

interface Options {
  readonly warnings?: unknown
  readonly config?: unknown
}

interface HostFile {
  readonly relativePath: string
  readonly lines: readonly string[]
}

interface HostError {
  readonly rule: typeof name
  readonly message: string
  readonly line: number
  readonly column: number
}

/** One for each project. Nothing, once its failure to open has been reported. */
const runs = new Map<string, ProjectLint | undefined>()

/**
 * gherkin-lint calls `(feature, file, options)`, and gplint `({ feature, file }, options)`. Their
 * ASTs come from older parsers, so the file's text goes through our own.
 */
export function run(first: unknown, second: unknown, third?: Options): HostError[] {
  const isGplint = typeof second !== 'object' || second === null || !('relativePath' in second)
  const file = (isGplint ? (first as { file: HostFile }).file : second) as HostFile
  const options = (isGplint ? (second as Options | undefined) : third) ?? {}
  const config =
    typeof options.config === 'string' && options.config !== '' ? options.config : undefined
  const counts = ({ severity }: Finding): boolean =>
    severity === 'error' || options.warnings === true

  const errors: HostError[] = []
  const path = resolve(file.relativePath)
  const key = [
    process.cwd(),
    config,
    findUpward(process.cwd(), CONFIG_NAME) ?? findUpward(dirname(path), CONFIG_NAME),
  ].join('\n')
  // A host can only place a finding in the file at hand, so the first file gets what is about none.
  const elsewhere = (message: string): number =>
    errors.push({ rule: name, message: printable(message), line: 1, column: 1 })
  if (!runs.has(key)) {
    try {
      const opened = openLintWith(
        SuiteDefinitions,
        projectOfFile(process.cwd(), { config }, path),
        notify,
      )
      runs.set(key, opened)
      for (const { path: where, findings } of opened.lintDefinitions()) {
        for (const finding of findings.filter(counts))
          elsewhere(`${where}:${finding.line}: ${messageOf(finding)}`)
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      runs.set(key, undefined)
      elsewhere(`Nothing was linted. ${error.message.replaceAll('\n', ' ')}`)
    }
  }

  for (const finding of findingsIn(runs.get(key), file).filter(counts)) {
    errors.push({
      rule: name,
      message: messageOf(finding),
      line: finding.line,
      column: finding.column,
    })
  }
  return errors
}

function findingsIn(
  lint: ProjectLint | undefined,
  { relativePath, lines }: HostFile,
): readonly Finding[] {
  const path = resolve(relativePath)
  if (!lint || lint.project.isIgnored(path)) return []
  const text = lines.join('\n')
  // The hosts read everything as UTF-8, and so spoil a file that isn't.
  const reread = text.includes('\uFFFD') ? lint.lintFile(path) : undefined
  return (reread ?? lint.lintDocument(path, lint.parse(path, text))).findings
}

function messageOf(finding: Finding): string {
  return printable(`${describeProblem(finding)} (${finding.rule})`)
}

function notify(notice: string): void {
  console.error(printable(notice))
}
