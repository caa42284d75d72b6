// The findings of an audit for each file, as lint would give them.
import { resolve } from 'node:path'
import type { Evidence } from '../../audit/evidence.js'
import { findingsInCode, findingsInFeature, type FindingOptions } from '../../audit/findings.js'
import { judge, type AuditProblem } from '../../audit/judge.js'
import type { FileResult } from '../../lint/finding.js'
import { toSettings } from '../../lint/settings.js'
import { readFeature } from '../../parser/gherkin/feature.js'
import { Source } from '../../parser/source.js'
import { addTo } from '../../text/lists.js'
import { readText } from '../files/read-file.js'
import type { Project } from '../project/project.js'
import { cucumberSettingsIn } from '../runners/cucumber-config.js'
import { unlessUnreadable } from '../user-error.js'

/** A result for each feature and each file of checks that the audit has seen, unless it is ignored. */
export function auditResults(
  project: Project,
  evidence: Evidence,
  { isComplete }: Pick<FindingOptions, 'isComplete'>,
): FileResult[] {
  const settings = toSettings(project.config.rules)
  const options = { settings, isComplete }
  const language = project.language ?? cucumberSettingsIn(project.cwd).language
  const problemsByPath = new Map<string, AuditProblem[]>()
  for (const problem of judge(evidence, (rule) => settings.severities.has(rule)))
    addTo(problemsByPath, problem.path, problem)

  const features = new Set(
    [...evidence.scenarios.values()].flatMap(({ place }) => place?.path ?? []),
  )
  const code = new Set(
    [...evidence.checks.values()].flatMap(({ definition }) => definition?.path ?? []),
  )
  const results: FileResult[] = []
  for (const path of [...[...features].sort(), ...[...code].sort()]) {
    const absolute = resolve(project.cwd, path)
    if (project.isIgnored(absolute)) continue
    const text = unlessUnreadable(() => readText(absolute).text) ?? ''
    const problems = problemsByPath.get(path) ?? []
    const name = project.nameOf(absolute)
    // Parsing every feature of a large suite again would take a while.
    const mayHaveFindings = problems.length > 0 || text.includes('sumerish-')
    if (!mayHaveFindings) results.push({ path: name, findings: [] })
    else if (code.has(path))
      results.push({
        path: name,
        text,
        findings: findingsInCode(new Source(text), problems, options),
      })
    else {
      const feature = readFeature(text, { path, language })
      results.push({ path: name, text, findings: findingsInFeature(feature, problems, options) })
    }
  }
  return results
}
