// Listing a rule here makes it run. The rules on one step's wording are listed in grammar/rules.
import { STEP_RULES } from '../../grammar/rules/index.js'
import type { BindingRule, FileRule, ScenarioRule } from '../rule.js'
import { AUDIT_RULES } from './audit.js'
import { ambiguousStep } from './binding/ambiguous-step.js'
import { invalidDefinition } from './binding/invalid-definition.js'
import { lostVerdict } from './binding/lost-verdict.js'
import { uncheckedStep } from './binding/unchecked-step.js'
import { undefinedStep } from './binding/undefined-step.js'
import { unusedDefinition } from './binding/unused-definition.js'
import { verdictAsBoolean } from './binding/verdict-as-boolean.js'
import { disableComment } from './file/disable-comment.js'
import { exampleShape } from './file/example-shape.js'
import { gherkinSyntax } from './file/gherkin-syntax.js'
import { sizeLimit } from './file/size-limit.js'
import { strayStep } from './file/stray-step.js'
import { unknownPlaceholder } from './file/unknown-placeholder.js'
import { duplicateName, duplicateScenario } from './scenario/duplicates.js'
import { englishKeyword, noCheck } from './scenario/keywords.js'
import { longBackground, longChain, longScenario, severalRounds } from './scenario/lengths.js'
import { negativeOnly } from './scenario/negative-only.js'
import { neverRuns, unusedColumn } from './scenario/never-runs.js'
import { screenStep } from './scenario/screen-step.js'
import { twinStep } from './twin-step.js'

const FILE = [
  gherkinSyntax,
  strayStep,
  unknownPlaceholder,
  exampleShape,
  sizeLimit,
  disableComment,
] as const
const SCENARIO = [
  neverRuns,
  noCheck,
  unusedColumn,
  duplicateName,
  duplicateScenario,
  longScenario,
  longBackground,
  longChain,
  severalRounds,
  negativeOnly,
  screenStep,
  englishKeyword,
] as const
const BINDING = [
  undefinedStep,
  ambiguousStep,
  uncheckedStep,
  unusedDefinition,
  invalidDefinition,
  lostVerdict,
  verdictAsBoolean,
] as const

export const RULES = [
  ...STEP_RULES,
  ...FILE,
  ...BINDING,
  twinStep,
  ...SCENARIO,
  ...AUDIT_RULES,
] as const

// With its type inferred, the declaration file spells out each name, and so does the API report.
export const RULE_NAMES = RULES.map(({ name }) => name)

export type RuleName = (typeof RULE_NAMES)[number]

export const FILE_RULES: readonly FileRule<RuleName>[] = FILE
export const SCENARIO_RULES: readonly ScenarioRule<RuleName>[] = SCENARIO
export const BINDING_RULES: readonly BindingRule<RuleName>[] = BINDING

export function isRuleName(name: string): name is RuleName {
  return (RULE_NAMES as readonly string[]).includes(name)
}
