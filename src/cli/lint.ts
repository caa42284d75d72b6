import { resolve } from 'node:path'
import { countSeverity } from '../lint/finding.js'
import { FORMATS, type FormatName } from '../lint/formats/index.js'
import { countOf } from '../parser/excerpt.js'
import { ProjectLint } from '../workspace/lint-files.js'
import { Project, type Overrides } from '../workspace/project.js'
import { complain, EXIT, notify, print, useColour } from './output.js'
import { loadBindings, withoutIgnored } from './suite.js'

export interface LintOptions extends Overrides {
  readonly fix?: boolean
  readonly format: FormatName
}

export async function lint(paths: readonly string[], options: LintOptions): Promise<void> {
  const project = new Project(process.cwd(), options)
  const files = project.featureFiles(paths)
  const bindings = project.hasSteps
    ? await loadBindings(project, project.definitionPaths('refuse'))
    : undefined
  const run = new ProjectLint(project, notify, bindings)
  const results = withoutIgnored(project, files).flatMap(
    (path) => run.file(path, options.fix) ?? [],
  )
  if (bindings) results.push(...run.definitions(project.isWholeSuite(paths, files)))

  for (const { message } of run.failures) complain(message)
  const failed = results.some(({ findings }) => countSeverity(findings, 'error') > 0)
  process.exitCode = run.failures.length > 0 ? EXIT.failure : failed ? EXIT.findings : EXIT.ok
  if (
    process.stderr.isTTY &&
    process.exitCode === EXIT.ok &&
    results.every(({ findings }) => findings.length === 0)
  ) {
    notify(`No findings in ${countOf(results.length, 'file')}.`)
  }
  const format = await FORMATS[options.format]()
  await print(format(results, { absolute: (path) => resolve(path), colour: useColour() }))
}
