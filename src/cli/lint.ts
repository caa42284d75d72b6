import { resolve } from 'node:path'
import { countSeverity } from '../lint/finding.js'
import { FORMATS, type FormatName } from '../lint/formats/index.js'
import { countOf } from '../parser/excerpt.js'
import { openLint } from '../workspace/open-lint.js'
import { Project, type Overrides } from '../workspace/project.js'
import { complain, EXIT, notify, print, useColour } from './output.js'

export interface LintOptions extends Overrides {
  readonly fix?: boolean
  readonly format: FormatName
}

export async function lint(paths: readonly string[], options: LintOptions): Promise<void> {
  const project = new Project(process.cwd(), options)
  const files = project.featureFiles(paths)
  const run = await openLint(project, notify)
  const results = run.suite(paths, files, options.fix)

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
