import type { Examples } from '@cucumber/messages'
import { ANY_ROLE } from '../grammar/check-step.js'
import { isEnglishStep } from '../grammar/english-step.js'
import { placeOfStep, type FeatureFile, type FeatureStep } from '../parser/gherkin/feature.js'
import { isTemplate, textsOf } from '../parser/gherkin/outline.js'
import type { Place, Source } from '../parser/source.js'
import { OutlineLint } from './lint-outline.js'
import { problemBeforeParsing, recordUse, reportStep, type FileLint } from './report-step.js'
import { FILE_RULES, SCENARIO_RULES } from './rules/index.js'
import { skippedSectionsOf } from './skipped-sections.js'
import { checkForTwin } from './twin-lint.js'

/** Runs the rules on a feature file as a whole, and then on each of its steps. */
export function lintFeature(fileLint: FileLint, feature: FeatureFile): void {
  const { source } = feature
  for (const rule of FILE_RULES) {
    for (const problem of rule.checkFeature?.(feature) ?? []) {
      fileLint.report.add(rule.name, { ...problem, subject: source.line(problem.line).trim() })
    }
  }
  lintScenarios(fileLint, feature)
  // Only playwright-bdd skips sections by their tags.
  const root = feature.document?.feature
  const usesPlaywright = fileLint.bindings?.definitions.usesPlaywright
  const skipped = usesPlaywright && root ? skippedSectionsOf(root) : undefined
  for (const block of feature.blocks) {
    // In an outline, each Examples table has tags of its own.
    const isSkipped = (examples?: Examples): boolean =>
      skipped?.has(examples ?? block.node) === true
    for (const step of block.steps) {
      reportTwin(fileLint, source, step)
      lintFeatureStep(fileLint, source, step, isSkipped)
    }
  }
}

function lintScenarios({ report, cache, positives }: FileLint, feature: FeatureFile): void {
  const { settings } = report
  const isEnglish = (step: FeatureStep): boolean => {
    const [text = step.node.text] = textsOf(step)
    if (problemBeforeParsing(text)) return false
    return isEnglishStep(text, [...cache.check(text, { ...ANY_ROLE, role: step.role })])
  }
  for (const rule of SCENARIO_RULES) {
    if (!settings.severities.has(rule.name)) continue
    for (const problem of rule.checkScenarios(feature, { settings, positives, isEnglish }))
      report.add(rule.name, problem)
  }
}

/** Reports the problems of one step: in its wording, and then in what it binds to. */
function lintFeatureStep(
  fileLint: FileLint,
  source: Source,
  step: FeatureStep,
  isSkipped: (examples?: Examples) => boolean,
): void {
  const { node, role } = step
  const needsHeader = step.opensScenario && fileLint.report.settings.requireHeader
  const context = { role, needsHeader, free: false }
  if (isTemplate(step) && !problemBeforeParsing(node.text)) {
    new OutlineLint(fileLint, source, step, context).lint(isSkipped)
    return
  }
  const locate = (): Place => placeOfStep(source, node)
  const outcome = reportStep(fileLint, node.text, context, locate)
  const needsUse = fileLint.bindings !== undefined || fileLint.uses !== undefined
  if (outcome === 'unparsed' || !needsUse) return
  const state = { sound: outcome === 'sound', isSkipped: isSkipped() }
  for (const problem of recordUse(fileLint, step, node.text, state))
    fileLint.report.add(problem.rule, { ...locate(), ...problem, subject: node.text })
}

function reportTwin({ twins, report, cache }: FileLint, source: Source, step: FeatureStep): void {
  const { node, role } = step
  if (!twins || problemBeforeParsing(node.text)) return
  const rows = textsOf(step)
  const twin = rows.some(problemBeforeParsing) ? undefined : checkForTwin(twins, node.text, rows)
  if (!twin) return
  // A step with another fault has a fix for that first.
  const isFaulty = rows.some((row) => cache.check(row, { ...ANY_ROLE, role }).length > 0)
  const place = placeOfStep(source, node)
  const { fixedText, message, remedy } = twin
  const fix = fixedText === undefined || isFaulty ? undefined : { ...place, text: fixedText }
  report.add('twin-step', { ...place, message, remedy, subject: node.text, fix })
}
