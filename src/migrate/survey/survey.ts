// All that a migration knows of a suite before it has read the phrasebook.
import type { SourceFile, SumerishDefinition } from '../../steps/definitions/source-definition.js'
import {
  callFinder,
  type DefinitionCall,
  type DefinitionPlace,
} from '../../steps/editing/find-call.js'
import { bddSourceOf } from '../code/bdd-source.js'
import { ProjectCode, type CodeSources } from '../code/project-code.js'
import type { Reason } from '../reasons.js'
import { isEnglishDefinition, type DryRun, type EnglishDefinition } from './dry-run.js'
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
  readonly codeAt: SuiteFiles['codeAt']
  readonly project: ProjectCode
}

export interface SuiteFiles extends CodeSources {
  /** The feature files that the run loaded, and any others whose steps may use the same definitions. */
  readonly features: readonly SourceFile[]
  /** Whether support code that only another profile loads has a definition for a step's text. */
  readonly isDefinedElsewhere: (text: string) => boolean
  /** A file of definitions, or why it must not be edited. */
  readonly codeAt: (path: string) => SourceFile | Reason
}

/** Joins a dry run with the suite's files, and sorts its English steps into phrases. */
export function surveySuite(dryRun: DryRun, files: SuiteFiles): Survey {
  const { codeAt } = files
  const project = new ProjectCode(files)
  const findCall = callFinder(codeAt)
  const run = withLinesOfSource(dryRun, findCall)
  const features = featuresOf(run, files.features)
  const callOf: Survey['callOf'] = (definition) => {
    const callOrReason = findCall(definition)
    // Of several reasons, the user is told first why the whole file can't be edited.
    const isFileRefused = typeof callOrReason === 'string' && callOrReason !== 'computed'
    if (isFileRefused) return callOrReason
    const reason = reasonInDefinition(definition)
    if (reason !== undefined || callOrReason === 'computed') return reason ?? 'computed'
    return reasonInDefiner(callOrReason, project, codeAt) ?? callOrReason
  }
  const obstacleOf = (definition: EnglishDefinition): Reason | undefined => {
    const callOrReason = callOf(definition)
    return typeof callOrReason === 'string' ? callOrReason : undefined
  }
  const stepsInRun = features.filter(({ isInRun }) => isInRun).flatMap(({ steps }) => steps)
  const { phrases, stuck } = findPhrases(run, stepsInRun, files.isDefinedElsewhere, obstacleOf)
  const existing = sumerishDefinitionsOf(membersOfRun(run))
  return { phrases, stuck, run, features, existing, callOf, codeAt, project }
}

/** A loader such as `ts-node/esm` gives the lines of the compiled code, so each call is looked up. */
function withLinesOfSource(
  run: DryRun,
  findCall: (place: DefinitionPlace) => DefinitionCall | Reason,
): DryRun {
  const located = <Place extends DefinitionPlace>(place: Place): Place => {
    const found = findCall(place)
    if (typeof found === 'string') return place
    return { ...place, line: found.file.parsed.placeOf(found.call).line }
  }
  const definitions = run.definitions.map((definition) =>
    isEnglishDefinition(definition)
      ? located(definition)
      : { members: definition.members.map(located) },
  )
  return { ...run, definitions }
}

/** Why the `createBdd` that a playwright-bdd definition comes from can't be handed over, if it can't. */
function reasonInDefiner(
  { call: { callee }, file }: DefinitionCall,
  project: ProjectCode,
  codeAt: SuiteFiles['codeAt'],
): Reason | undefined {
  if (!project.isForPlaywright) return undefined
  const source = callee.type === 'Identifier' ? bddSourceOf(callee.name, file, project) : undefined
  if (!source) return 'create-bdd'
  const sourceFile = codeAt(source.path)
  return typeof sourceFile === 'string' ? sourceFile : undefined
}

const OPTIONS_THAT_CARRY_OVER = ['timeout', 'wrapperOptions']

/** Why a definition's options or function keep it in English, if they do. */
function reasonInDefinition(definition: EnglishDefinition): Reason | undefined {
  const { optionNames, isGenerator, isDecorator } = definition
  if (isDecorator) return 'decorator'
  if (optionNames.some((name) => !OPTIONS_THAT_CARRY_OVER.includes(name))) return 'options'
  return isGenerator ? 'generator' : undefined
}
