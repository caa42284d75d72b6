import { STEP_RULES } from '../../grammar/rules/index.js'
import { ambiguousStep } from './binding/ambiguous-step.js'
import { invalidDefinition } from './binding/invalid-definition.js'
import { undefinedStep } from './binding/undefined-step.js'
import { unusedDefinition } from './binding/unused-definition.js'
import { disableComment } from './file/disable-comment.js'
import { exampleShape } from './file/example-shape.js'
import { gherkinSyntax } from './file/gherkin-syntax.js'
import { sizeLimit } from './file/size-limit.js'
import { strayStep } from './file/stray-step.js'
import { unknownPlaceholder } from './file/unknown-placeholder.js'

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
