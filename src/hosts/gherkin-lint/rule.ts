// The rule `sumerish`, for gherkin-lint and gplint.
import { resolve } from 'node:path'
import type { Finding } from '../../lint/finding.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { configOfFile, projectOfFile } from '../../workspace/project/choose-projects.js'
import type { ProjectLint } from '../../workspace/project/project-lint.js'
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

/** The lint of each project. It is undefined where the project failed to open, which is reported once. */
const lintByProject = new Map<string, ProjectLint | undefined>()

/** The hosts' ASTs come from older parsers, so the file's text goes through our own. */
export function run(first: unknown, second: unknown, third?: Options): HostError[] {
  const { file, options } = readArguments(first, second, third)
  const config =
    typeof options.config === 'string' && options.config !== '' ? options.config : undefined
  const isReported = ({ severity }: Finding): boolean =>
    severity === 'error' || options.warnings === true

  const errors: HostError[] = []
  // A host can only place an error in the file at hand. So the problems of a project's definitions
  // and configuration are reported at the top of its first feature file.
  const reportAtTop = (message: string): void => {
    errors.push({ rule: name, message: printable(message), line: 1, column: 1 })
  }
  const cwd = process.cwd()
  const path = resolve(file.relativePath)
  const key = [cwd, config, configOfFile(cwd, path)].join('\n')
  if (!lintByProject.has(key)) {
    try {
      const opened = openLintWith(SuiteDefinitions, projectOfFile(cwd, { config }, path), notify)
      lintByProject.set(key, opened)
      for (const { path: stepsFile, findings } of opened.lintDefinitions()) {
        for (const finding of findings.filter(isReported))
          reportAtTop(`${stepsFile}:${finding.line}: ${messageOf(finding)}`)
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      lintByProject.set(key, undefined)
      reportAtTop(`Nothing was linted. ${error.message.replaceAll('\n', ' ')}`)
    }
  }

  for (const finding of findingsIn(lintByProject.get(key), file).filter(isReported)) {
    errors.push({
      rule: name,
      message: messageOf(finding),
      line: finding.line,
      column: finding.column,
    })
  }
  return errors
}

/** gherkin-lint calls `run(feature, file, options)`, and gplint `run({ feature, file }, options)`. */
function readArguments(
  first: unknown,
  second: unknown,
  third: Options | undefined,
): { file: HostFile; options: Options } {
  const isGherkinLint = typeof second === 'object' && second !== null && 'relativePath' in second
  if (isGherkinLint) return { file: second as HostFile, options: third ?? {} }
  return { file: (first as { file: HostFile }).file, options: second ?? {} }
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
