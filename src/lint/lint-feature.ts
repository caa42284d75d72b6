import type { Examples } from '@cucumber/messages'
import { placeOfStep, type FeatureFile, type FeatureStep } from '../parser/gherkin/feature.js'
import { isTemplate } from '../parser/gherkin/outline.js'
import type { Source } from '../parser/source.js'
import { OutlineLint } from './lint-outline.js'
import { problemBeforeParsing, recordUse, reportStep, type FileRun } from './report-step.js'
import { FILE_RULES } from './rules/index.js'
import { skippedSectionsOf } from './skipped-sections.js'

/** Runs the rules on a feature file as a whole, and then on each of its steps. */
export function lintFeature(run: FileRun, feature: FeatureFile): void {
  const { source } = feature
  for (const rule of FILE_RULES) {
    for (const problem of rule.checkFeature?.(feature) ?? []) {
      run.report.add(rule.name, { ...problem, subject: source.line(problem.line).trim() })
    }
  }
  // Only playwright-bdd skips sections by their tags.
  const root = feature.document?.feature
  const skipped =
    run.bindings?.definitions.usesPlaywright && root ? skippedSectionsOf(root) : undefined
  for (const block of feature.blocks) {
    const isSkipped = (examples?: Examples): boolean =>
      skipped?.has(examples ?? block.node) === true
    for (const step of block.steps) lintFeatureStep(run, source, step, isSkipped)
  }
}

function lintFeatureStep(
  run: FileRun,
  source: Source,
  step: FeatureStep,
  isSkipped: (examples?: Examples) => boolean,
): void {
  const { node, role } = step
  const needsHeader = step.opensScenario && run.report.settings.requireHeader
  const context = { role, needsHeader, free: false }
  if (isTemplate(step) && !problemBeforeParsing(node.text)) {
    new OutlineLint(run, source, step, context).lint(isSkipped)
    return
  }
  const sound = reportStep(run, node.text, context, () => placeOfStep(source, node))
  const wasParsed = sound !== undefined
  const needsUse = run.bindings !== undefined || run.uses !== undefined
  if (!wasParsed || !needsUse) return
  for (const problem of recordUse(run, step, node.text, { sound, isSkipped: isSkipped() }))
    run.report.add(problem.rule, { ...placeOfStep(source, node), ...problem, subject: node.text })
}
