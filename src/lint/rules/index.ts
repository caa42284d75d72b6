import { ambiguousStep } from './ambiguous-step.js'
import { disableComment } from './disable-comment.js'
import { exampleShape } from './example-shape.js'
import { gherkinSyntax } from './gherkin-syntax.js'
import { invalidDefinition } from './invalid-definition.js'
import { sizeLimit } from './size-limit.js'
import { STEP_RULES } from './step-rules.js'
import { strayStep } from './stray-step.js'
import { undefinedStep } from './undefined-step.js'
import { unknownPlaceholder } from './unknown-placeholder.js'
import { unusedDefinition } from './unused-definition.js'

export const FILE_RULES = [
  gherkinSyntax,
  strayStep,
  unknownPlaceholder,
  exampleShape,
  sizeLimit,
  disableComment,
] as const
export const BINDING_RULES = [
  undefinedStep,
  ambiguousStep,
  unusedDefinition,
  invalidDefinition,
] as const
export const RULES = [...STEP_RULES, ...FILE_RULES, ...BINDING_RULES] as const

// With its type inferred, the declaration file spells out each name, and so does the API report.
export const RULE_NAMES = RULES.map(({ name }) => name)

export type RuleName = (typeof RULE_NAMES)[number]

export function isRuleName(name: string): name is RuleName {
  return (RULE_NAMES as readonly string[]).includes(name)
}
