// All that a migration knows of a suite before it has read the phrasebook.
import type { SourceFile, SumerishDefinition } from '../../steps/definitions/source-definition.js'
import { callFinder, type DefinitionCall } from '../../steps/editing/find-call.js'
import type { Reason } from '../reasons.js'
import type { DryRun, EnglishDefinition } from './dry-run.js'
import { findPhrases, type Phrasing } from './phrases.js'
import { membersOfRun, sumerishDefinitionsOf } from './run-definitions.js'
import { featuresOf, type SuiteFeature } from './suite-steps.js'

export interface Survey extends Phrasing {
  readonly run: DryRun
  readonly features: readonly SuiteFeature[]
  /** The Sumerish definitions that the suite has already. */
  readonly existing: readonly SumerishDefinition[]
  /** For each English definition, its call in the source, or why it can't be rewritten. */
  readonly callOf: (definition: EnglishDefinition) => DefinitionCall | Reason
}

export interface SuiteFiles {
  /** Those that the run loaded, and any others whose steps may use the same definitions. */
  readonly features: readonly SourceFile[]
  /** Whether support code that only another profile loads has a definition for a step's text. */
  readonly isDefinedElsewhere: (text: string) => boolean
  /** A file of definitions, or why it must not be edited. */
  readonly codeAt: (path: string) => SourceFile | Reason
}

export function surveySuite(run: DryRun, files: SuiteFiles): Survey {
  const features = featuresOf(run, files.features)
  const findCall = callFinder(files.codeAt)
  const callOf: Survey['callOf'] = (definition) => {
    const call = findCall(definition)
    // Why a file can't be edited at all says most.
    const isFileRefused = typeof call === 'string' && call !== 'computed'
    return isFileRefused ? call : (reasonInDefinition(definition) ?? call)
  }
  const steps = features.flatMap((feature) => (feature.isInRun ? feature.steps : []))
  const phrasing = findPhrases(run, steps, files.isDefinedElsewhere, (definition) => {
    const call = callOf(definition)
    return typeof call === 'string' ? call : undefined
  })
  return { ...phrasing, run, features, existing: sumerishDefinitionsOf(membersOfRun(run)), callOf }
}

const OPTIONS_THAT_CARRY_OVER = ['timeout', 'wrapperOptions']

/** Why a definition's options or function keep it in English, if they do. */
function reasonInDefinition({ optionNames, isGenerator }: EnglishDefinition): Reason | undefined {
  if (optionNames.some((name) => !OPTIONS_THAT_CARRY_OVER.includes(name))) return 'options'
  return isGenerator ? 'generator' : undefined
}
