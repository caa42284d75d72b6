// Sets up the lint of a project: its baseline, and its definitions where it has any.
import { toSettings, type RuleSettings } from '../../lint/settings.js'
import type { TwinFamilies } from '../../lint/twin-families.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { printPlace, type Doubt } from '../../steps/definitions/source-definition.js'
import type { LoadedDefinitions } from '../../steps/discovery/loaded-definitions.js'
import { countOf } from '../../text/plurals.js'
import type { FileSet } from '../files/find-files.js'
import { BaselineFile } from './baseline-file.js'
import { ImportResolver } from './import-resolver.js'
import { ProjectLint, type Notify, type ProjectLintOptions } from './project-lint.js'
import type { Project } from './project.js'

export interface OpenOptions extends Pick<ProjectLintOptions, 'keepParsed'> {
  /** The baseline is about to be updated. */
  readonly updating?: boolean
  /** What to do where `steps` matches no file. */
  readonly missing?: 'refuse' | 'allow'
  /** In place of the configuration's `steps`: the files that a run loads and, once it has, what they defined. */
  readonly ofRun?: { readonly files: FileSet; readonly loaded: LoadedDefinitions | undefined }
  /** In place of the configuration's. */
  readonly rules?: RuleSettings | undefined
}

/** The parts of a lint that are slow to load. */
interface HeavyParts {
  readonly Definitions: typeof SuiteDefinitions | undefined
  readonly Twins: typeof TwinFamilies | undefined
}

/** Sets up the lint of a project, and imports only the heavy parts that the project needs. */
export async function openLint(
  project: Project,
  notify: Notify,
  options: OpenOptions = {},
): Promise<ProjectLint> {
  const Definitions = project.hasSteps
    ? (await import('../../steps/binding/suite-definitions.js')).SuiteDefinitions
    : undefined
  const { severities } = toSettings(options.rules ?? project.config.rules)
  const Twins = severities.has('twin-step')
    ? (await import('../../lint/twin-families.js')).TwinFamilies
    : undefined
  return openLintWith({ Definitions, Twins }, project, notify, options)
}

/**
 * Sets up the lint of a project, with its baseline and definitions. The caller passes in the heavy
 * parts, so that a host that can't wait for an import can call this too.
 */
export function openLintWith(
  { Definitions, Twins }: HeavyParts,
  project: Project,
  notify: Notify,
  { updating = false, missing = 'refuse', keepParsed, rules, ofRun }: OpenOptions = {},
): ProjectLint {
  const path = project.baselinePath({ updating })
  const baseline = path === undefined ? undefined : new BaselineFile(project, path, updating)
  const lintOptions = { baseline, keepParsed, rules, Twins }
  if (!Definitions || !project.hasSteps) return new ProjectLint(project, notify, lintOptions)
  const files = ofRun?.files ?? project.definitionPaths(missing)
  const { definitions, imports } = openDefinitions(Definitions, project, files, ofRun?.loaded)
  tellWhatIsUnread(definitions, notify)
  return new ProjectLint(project, notify, { ...lintOptions, definitions, imports })
}

/** Reads the definitions in some of a project's files, and in the modules that those import. */
export function openDefinitions(
  Definitions: typeof SuiteDefinitions,
  project: Project,
  files: FileSet,
  loaded?: LoadedDefinitions,
): { definitions: SuiteDefinitions; imports: ImportResolver } {
  const imports = new ImportResolver(project, files)
  const definitions = new Definitions(project.readDefinitions(files), imports.resolve, loaded)
  return { definitions, imports }
}

/**
 * Says how many steps could not be checked, and mainly why. `unchecked` has the number of steps for
 * each doubt.
 */
export function tellWhatIsUnchecked(
  unchecked: ReadonlyMap<Doubt, number> = new Map(),
  notify: Notify,
): void {
  const [commonest, ...others] = [...unchecked].sort(([, countA], [, countB]) => countB - countA)
  if (!commonest) return
  const [{ place, reason }] = commonest
  const total = [...unchecked.values()].reduce((sum, count) => sum + count)
  const pronoun = total === 1 ? 'it' : 'them'
  const sentences = [
    `${countOf(total, 'step')} went unchecked: whether a definition serves ${pronoun} is unknown.`,
    `${printPlace(place)}: ${reason}.`,
  ]
  if (others.length > 0) {
    const verb = others.length === 1 ? 'is' : 'are'
    sentences.push(`There ${verb} ${countOf(others.length, 'other cause')}.`)
  }
  notify(sentences.join(' '))
}

/** Passes on the notices from reading the definitions, each only once. */
export function tellWhatIsUnread({ notices }: SuiteDefinitions, notify: Notify): void {
  const lines = notices.map(({ place, message }) => `${printPlace(place)}: ${message}`)
  for (const line of new Set(lines)) notify(line)
}
