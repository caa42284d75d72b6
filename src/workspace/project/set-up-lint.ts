// Sets up the lint of a project: its baseline, and its definitions where it has any.
import type { RuleSettings } from '../../lint/settings.js'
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

/** The code that reads definitions is heavy, so it is loaded only where there are any. */
export async function openLint(
  project: Project,
  notify: Notify,
  options: OpenOptions = {},
): Promise<ProjectLint> {
  const reader = project.hasSteps
    ? (await import('../../steps/binding/suite-definitions.js')).SuiteDefinitions
    : undefined
  return openLintWith(reader, project, notify, options)
}

/** For a host that can't wait for an import, and so passes in the class that reads definitions. */
export function openLintWith(
  reader: typeof SuiteDefinitions | undefined,
  project: Project,
  notify: Notify,
  { updating = false, missing = 'refuse', keepParsed, rules, ofRun }: OpenOptions = {},
): ProjectLint {
  const path = project.baselinePath({ updating })
  const baseline = path === undefined ? undefined : new BaselineFile(project, path, updating)
  const lintOptions = { baseline, keepParsed, rules }
  if (!reader || !project.hasSteps) return new ProjectLint(project, notify, lintOptions)
  const files = ofRun?.files ?? project.definitionPaths(missing)
  const { definitions, imports } = openDefinitions(reader, project, files, ofRun?.loaded)
  tellWhatIsUnread(definitions, notify)
  return new ProjectLint(project, notify, { ...lintOptions, definitions, imports })
}

/** Reads the definitions in some of a project's files, and in the modules that those import. */
export function openDefinitions(
  reader: typeof SuiteDefinitions,
  project: Project,
  files: FileSet,
  loaded?: LoadedDefinitions,
): { definitions: SuiteDefinitions; imports: ImportResolver } {
  const imports = new ImportResolver(project, files)
  const definitions = new reader(project.readDefinitions(files), imports.resolve, loaded)
  return { definitions, imports }
}

/** Says how many steps could not be checked, and mainly why. */
export function tellWhatIsUnchecked(
  unchecked: ReadonlyMap<Doubt, number> = new Map(),
  notify: Notify,
): void {
  // The doubt that has kept the most steps from being checked comes first.
  const [first, ...others] = [...unchecked].sort((a, b) => b[1] - a[1])
  if (!first) return
  const [{ place, reason }] = first
  const total = [...unchecked.values()].reduce((sum, count) => sum + count)
  const verb = others.length === 1 ? 'is' : 'are'
  const more = others.length > 0 ? ` There ${verb} ${countOf(others.length, 'other cause')}.` : ''
  notify(
    `${countOf(total, 'step')} went unchecked: whether a definition serves ${total === 1 ? 'it' : 'them'} is unknown. ${printPlace(place)}: ${reason}.${more}`,
  )
}

/** Passes on the notices from reading the definitions, each only once. */
export function tellWhatIsUnread({ notices }: SuiteDefinitions, notify: Notify): void {
  const lines = notices.map(({ place, message }) => `${printPlace(place)}: ${message}`)
  for (const line of new Set(lines)) notify(line)
}
