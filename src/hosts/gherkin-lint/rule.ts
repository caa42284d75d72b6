// The rule `sumerish`, for gherkin-lint and gplint.
import { resolve } from 'node:path'
import type { Finding } from '../../lint/finding.js'
import { withTranslations } from '../../lint/translate-findings.js'
import { TwinFamilies } from '../../lint/twin-families.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { adviserOf } from '../../workspace/project/adviser.js'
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

/**
 * The rule's entry, which the host calls for each feature file. It lints the file's text and not
 * the host's AST, which comes from an older parser.
 */
export function run(first: unknown, second: unknown, third?: Options): HostError[] {
  const { file, options } = readArguments(first, second, third)
  const config =
    typeof options.config === 'string' && options.config !== '' ? options.config : undefined
  const isReported = ({ severity }: Finding): boolean =>
    severity === 'error' || options.warnings === true

  const errors: HostError[] = []
  const cwd = process.cwd()
  const path = resolve(file.relativePath)
  const projectKey = [cwd, config, configOfFile(cwd, path)].join('\n')
  if (!lintByProject.has(projectKey)) {
    const { lint, problems } = openProjectOf(path, config, isReported)
    lintByProject.set(projectKey, lint)
    // A host can only place an error in the file at hand. So the problems of a project's definitions
    // and configuration are reported at the top of its first feature file.
    for (const problem of problems)
      errors.push({ rule: name, message: printable(problem), line: 1, column: 1 })
  }

  for (const finding of findingsIn(lintByProject.get(projectKey), file).filter(isReported)) {
    const { line, column } = finding
    errors.push({ rule: name, message: messageOf(finding), line, column })
  }
  return errors
}

/**
 * Sets up the lint of a file's project. `problems` are the findings in its definitions, or why
 * there is no `lint`.
 */
function openProjectOf(
  path: string,
  config: string | undefined,
  isReported: (finding: Finding) => boolean,
): { lint: ProjectLint | undefined; problems: string[] } {
  try {
    const project = projectOfFile(process.cwd(), { config }, path)
    const lint = openLintWith(
      { Definitions: SuiteDefinitions, Twins: TwinFamilies },
      project,
      notify,
    )
    const problems: string[] = []
    for (const { path: stepsFile, findings } of lint.lintDefinitions()) {
      for (const finding of findings.filter(isReported))
        problems.push(`${stepsFile}:${finding.line}: ${messageOf(finding)}`)
    }
    return { lint, problems }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const reason = error.message.replaceAll('\n', ' ')
    return { lint: undefined, problems: [`Nothing was linted. ${reason}`] }
  }
}

/**
 * Picks the file and the options out of either host's arguments. gherkin-lint calls `run(feature,
 * file, options)`, and gplint `run({ feature, file }, options)`.
 */
function readArguments(
  first: unknown,
  second: unknown,
  third: Options | undefined,
): { file: HostFile; options: Options } {
  const isGherkinLint = typeof second === 'object' && second !== null && 'relativePath' in second
  if (isGherkinLint) return { file: second as HostFile, options: third ?? {} }
  return { file: (first as { file: HostFile }).file, options: second ?? {} }
}

/**
 * Lints a file that the host has read. An ignored file has no findings, nor has a file whose
 * project failed to open.
 */
function findingsIn(
  lint: ProjectLint | undefined,
  { relativePath, lines }: HostFile,
): readonly Finding[] {
  const path = resolve(relativePath)
  if (!lint || lint.project.isIgnored(path)) return []
  const text = lines.join('\n')
  // The hosts read everything as UTF-8, which leaves U+FFFD in the text of a file that isn't.
  const isSpoiled = text.includes('\uFFFD')
  const fromDisk = isSpoiled ? lint.lintFile(path) : undefined
  if (fromDisk) return fromDisk.findings
  const document = lint.parse(path, text)
  return withTranslations(lint.lintDocument(path, document).findings, document, adviserOf(lint))
}

function messageOf(finding: Finding): string {
  return printable(`${describeProblem(finding)} (${finding.rule})`)
}

function notify(notice: string): void {
  console.error(printable(notice))
}
