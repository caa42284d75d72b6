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
  /** The feature files that the run loaded, and any others whose steps may use the same definitions. */
  readonly features: readonly SourceFile[]
  /** Whether support code that only another profile loads has a definition for a step's text. */
  readonly isDefinedElsewhere: (text: string) => boolean
  /** A file of definitions, or why it must not be edited. */
  readonly codeAt: (path: string) => SourceFile | Reason
}

/** Joins a dry run with the suite's files, and sorts its English steps into phrases. */
export function surveySuite(run: DryRun, files: SuiteFiles): Survey {
  const features = featuresOf(run, files.features)
  const findCall = callFinder(files.codeAt)
  const callOf: Survey['callOf'] = (definition) => {
    const callOrReason = findCall(definition)
    // Of several reasons, the user is told first why the whole file can't be edited.
    const isFileRefused = typeof callOrReason === 'string' && callOrReason !== 'computed'
    if (isFileRefused) return callOrReason
    return reasonInDefinition(definition) ?? callOrReason
  }
  const obstacleOf = (definition: EnglishDefinition): Reason | undefined => {
    const callOrReason = callOf(definition)
    return typeof callOrReason === 'string' ? callOrReason : undefined
  }
  const stepsInRun = features.filter(({ isInRun }) => isInRun).flatMap(({ steps }) => steps)
  const { phrases, stuck } = findPhrases(run, stepsInRun, files.isDefinedElsewhere, obstacleOf)
  const existing = sumerishDefinitionsOf(membersOfRun(run))
  return { phrases, stuck, run, features, existing, callOf }
}

const OPTIONS_THAT_CARRY_OVER = ['timeout', 'wrapperOptions']

/** Why a definition's options or function keep it in English, if they do. */
function reasonInDefinition({ optionNames, isGenerator }: EnglishDefinition): Reason | undefined {
  if (optionNames.some((name) => !OPTIONS_THAT_CARRY_OVER.includes(name))) return 'options'
  return isGenerator ? 'generator' : undefined
}
