// The entry `sumerish-gherkin`.
export { bind, fix, gloss, lint, parseFeature, stubs } from './api.js'
export type {
  BindResult,
  GlossOptions,
  LintOptions,
  LocatedStep,
  ParsedFeature,
  StubOptions,
} from './api.js'
export type { Severity } from './grammar/rule.js'
export type { Finding } from './lint/finding.js'
export type { RuleName } from './lint/rules/index.js'
export type { RuleSettings } from './lint/settings.js'
export type { FeatureOptions } from './parser/gherkin/feature.js'
export { headOf, type Head, type Kind, type Role } from './parser/step/head.js'
export { parseStep } from './parser/step/parse-step.js'
export { SUFFIXES, type Suffix } from './parser/step/suffixes.js'
export {
  printStep,
  type Chain,
  type Header,
  type Segment,
  type Step,
} from './parser/step/syntax.js'
export type { SourceFile } from './steps/definitions/source-definition.js'
