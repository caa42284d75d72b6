// Listing a rule here makes it run. The rules on one step's wording are listed in grammar/rules.
import { STEP_RULES } from '../../grammar/rules/index.js'
import type { BindingRule, FileRule } from '../rule.js'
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
import { twinStep } from './twin-step.js'

const FILE = [
  gherkinSyntax,
  strayStep,
  unknownPlaceholder,
  exampleShape,
  sizeLimit,
  disableComment,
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

export const RULES = [...STEP_RULES, ...FILE, ...BINDING, twinStep, ...AUDIT_RULES] as const

// With its type inferred, the declaration file spells out each name, and so does the API report.
export const RULE_NAMES = RULES.map(({ name }) => name)

export type RuleName = (typeof RULE_NAMES)[number]

export const FILE_RULES: readonly FileRule<RuleName>[] = FILE
export const BINDING_RULES: readonly BindingRule<RuleName>[] = BINDING

export function isRuleName(name: string): name is RuleName {
  return (RULE_NAMES as readonly string[]).includes(name)
}
