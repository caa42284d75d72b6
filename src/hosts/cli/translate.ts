import { resolve } from 'node:path'
import { toGlossary } from '../../english/words/word.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { addStubs } from '../../steps/stubs/add-to-file.js'
import { addTo, groupBy } from '../../text/lists.js'
import { unifiedDiff } from '../../text/unified-diff.js'
import { isTranslated, planTranslation, type PlannedStub } from '../../translate/plan.js'
import { summaryOf } from '../../translate/summary.js'
import { statOf } from '../../workspace/files/find-files.js'
import { readText, type TextFile } from '../../workspace/files/read-file.js'
import { UndoJournal } from '../../workspace/files/undo-journal.js'
import { encodeLike } from '../../workspace/files/write-file.js'
import type { Overrides, Project } from '../../workspace/project/project.js'
import { runnerForStubs, stubStyleFor } from '../../workspace/runners/stub-style.js'
import { stubsFileChooser } from '../../workspace/runners/stubs-file.js'
import { UserError } from '../../workspace/user-error.js'
import { exitCodeFor, notify, print, useColour } from './output.js'
import { readFeatures, refuseOtherDialects } from './read-features.js'
import {
  existingDefinitions,
  onlySuite,
  refuseWrongOutFile,
  tellIfNotLoaded,
} from './stub-files.js'

export interface TranslateOptions extends Overrides {
  readonly write?: boolean
  readonly stubs?: string
  readonly to: 'sumerish' | 'english'
  readonly out?: string
}

/** A file with its new text. */
interface Change {
  readonly path: string
  /** Undefined for a file that is still to be made. */
  readonly old: TextFile | undefined
  readonly text: string
}

/** `sumerish translate`: shows or writes the Sumerish of a suite's English steps, with their stubs. */
export async function translate(
  paths: readonly string[],
  options: TranslateOptions,
): Promise<void> {
  const { write = false, stubs: stubsPath } = options
  if (options.out !== undefined)
    throw new UserError('--out is for --to english. To name the file for the stubs, use --stubs.')
  if (stubsPath !== undefined) refuseWrongOutFile('--stubs', stubsPath)
  const journal = new UndoJournal(process.cwd())
  if (write) journal.undoInterrupted(notify)

  const suite = onlySuite(paths, options)
  const { project } = suite
  const { features, problems } = readFeatures(suite)
  refuseOtherDialects(features)
  if (write && problems.length > 0)
    throw new UserError([...problems, 'Nothing was written.'].join('\n'))
  const definitions = existingDefinitions(project, stubsPath)
  const plan = planTranslation(features, definitions, toGlossary(project.config.glossary))

  const stubChanges = addStubsToFiles(plan.stubs, project, definitions, stubsPath)
  const featureChanges = features.flatMap(({ path, contents }) => {
    const text = plan.texts.get(path)
    return text === undefined ? [] : { path, old: contents, text }
  })
  const changes = [...featureChanges, ...stubChanges]
  if (write) writeAllOrNothing(changes, journal)
  else
    await print(
      changes.map(({ path, old, text }) =>
        unifiedDiff({ path, text: old?.text }, text, useColour()),
      ),
    )

  const stubPaths = stubChanges.map(({ path }) => path)
  for (const line of [...problems, ...summaryOf(plan, { stubPaths, isWritten: write })])
    notify(line)
  const { runner, notice } = runnerForStubs(project, definitions)
  if (notice !== undefined && stubPaths.length > 0) notify(notice)
  if (write && runner !== 'playwright-bdd') {
    for (const path of stubPaths) tellIfNotLoaded(path, project, runner)
  }
  const hasFindings = problems.length > 0 || !plan.entries.every(isTranslated)
  process.exitCode = exitCodeFor({ hasFailed: false, hasFindings })
}

/** The new text of each file that gets stubs: the named file, or else the file of each feature. */
function addStubsToFiles(
  stubs: readonly PlannedStub[],
  project: Project,
  definitions: SuiteDefinitions,
  namedPath: string | undefined,
): Change[] {
  const { runner } = runnerForStubs(project, definitions)
  const chooseFile = stubsFileChooser(project, definitions)
  const stubsByFeature = groupBy(stubs, (stub) => stub.featurePath)
  const stubsByPath = new Map<string, PlannedStub[]>()
  for (const [featurePath, own] of stubsByFeature) {
    const chosen = namedPath ?? chooseFile(featurePath)
    if (chosen === undefined)
      throw new UserError('No file was found for the stubs. Name a file with --stubs.')
    // Features share their steps, so they share a project's first file of definitions too.
    const isShared = namedPath === undefined && stubsByFeature.size > 1 && !statOf(chosen)
    const path = project.nameOf(isShared ? project.newStepsPath('steps') : resolve(chosen))
    for (const stub of own) addTo(stubsByPath, path, stub)
  }
  return [...stubsByPath].map(([path, own]) => {
    const old = statOf(path) ? readText(path) : undefined
    const style = stubStyleFor(resolve(path), project, definitions, runner)
    return { path, old, text: addStubs({ path, text: old?.text ?? '' }, own, style) }
  })
}

function writeAllOrNothing(changes: readonly Change[], journal: UndoJournal): void {
  if (changes.length === 0) return
  try {
    journal.write(
      changes.map(({ path, old, text }) => ({
        path,
        before: old?.bytes,
        after: old ? encodeLike(path, old, text) : Buffer.from(text),
      })),
    )
    journal.keep()
  } catch (error) {
    throw journal.undoAfter(error)
  }
}
