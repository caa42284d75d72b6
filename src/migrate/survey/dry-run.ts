// What a runner's dry run says of a suite, as data that can go from one process to another.
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import type { Definer } from '../../steps/patterns/signature.js'

export interface DryRun {
  /** The dialect of a file without a `# language:` line. */
  readonly language: string
  /** The feature files that it loaded. Paths start from the working folder. */
  readonly paths: readonly string[]
  /** The patterns of its files, as far as Cucumber's and Playwright's configurations don't have them. */
  readonly suite?: SuitePaths | undefined
  readonly scenarios: readonly RunScenario[]
  readonly definitions: readonly RunDefinition[]
  /** The parameter types that are not Cucumber's own. */
  readonly types: readonly { readonly name: string; readonly regexps: readonly string[] }[]
}

export interface RunScenario {
  readonly path: string
  /** For an outline, the line of the Examples row. */
  readonly line: number
  readonly steps: readonly RunStep[]
}

export interface RunStep {
  readonly line: number
  readonly text: string
  /** Where the definitions that match it stand in the dry run's list. It runs only if exactly one matches. */
  readonly definitions: readonly number[]
  /** What the matching definition takes from the text. */
  readonly arguments: readonly RunArgument[]
  /** Its data table or doc string, printed. */
  readonly content: string | undefined
}

export interface Capture {
  readonly start: number
  readonly text: string
}

export type ArgumentValue = string | number | bigint | null | undefined

export interface RunArgument {
  /** The name of its parameter type. A group of a regular expression may have none. */
  readonly type: string | undefined
  /** The type is the project's own. Its transformer is never run, so the value is only the text. */
  readonly isCustom: boolean
  /** Missing where an optional group is absent. */
  readonly capture: Capture | undefined
  readonly value: ArgumentValue
}

export type RunDefinition = EnglishDefinition | { readonly members: readonly RunMember[] }

/** A definition that was made with the runner's own functions. */
export interface EnglishDefinition {
  readonly path: string
  readonly line: number
  readonly source: string | RegExp
  /** Undefined for `defineStep` and its like. */
  readonly keyword: Definer | undefined
  /** How many parameters its function has, apart from playwright-bdd's fixtures. */
  readonly length: number
  /** One parameter more than the step gives is a callback, as in cucumber-js. */
  readonly mayTakeCallback: boolean
  /** The names in its first parameter, where that takes playwright-bdd's fixtures. */
  readonly fixtures: readonly string[] | undefined
  /** It is a method with one of playwright-bdd's decorators. */
  readonly isDecorator: boolean
  readonly optionNames: readonly string[]
  /** Only a wrapper that recognises such a function would run its body. */
  readonly isGenerator: boolean
}

/** A Sumerish definition. To Cucumber, its whole family is one. */
export interface RunMember {
  readonly path: string
  readonly line: number
  readonly definer: Definer
  readonly source: string
  readonly plain: boolean
  readonly verify: boolean
  readonly english: string | undefined
}

export function isEnglishDefinition(
  definition: RunDefinition | undefined,
): definition is EnglishDefinition {
  return definition !== undefined && 'source' in definition
}

/** The definitions that match a step of the dry run. */
export function definitionsMatching(step: RunStep, run: DryRun): (RunDefinition | undefined)[] {
  return step.definitions.map((index) => run.definitions[index])
}

/** What the process of a dry run with cucumber-js is asked. */
export interface DryRunRequest {
  /** Those of the runner's own command. */
  readonly args: readonly string[]
  /** Where to look for cucumber-js. */
  readonly folder: string
  readonly webdriverioConfig?: string
}

export type DryRunAnswer = { readonly run: DryRun } | { readonly failure: string }
