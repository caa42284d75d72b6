import { join, relative, resolve } from 'node:path'
import {
  linesOfEntries,
  PHRASEBOOK_NAME,
  printPhrasebook,
  updateEntries,
  type Entry,
} from '../../migrate/phrasebook/phrasebook.js'
import { translate, type Translation } from '../../migrate/phrasebook/translate.js'
import { planMigration } from '../../migrate/plan.js'
import { countOfMoves, doubtedEntries, whatStays } from '../../migrate/summary.js'
import type { DryRun, DryRunAnswer } from '../../migrate/survey/dry-run.js'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import { excerpt } from '../../text/excerpt.js'
import { countOf } from '../../text/plurals.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { unifiedDiff } from '../../text/unified-diff.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { statOf } from '../../workspace/files/find-files.js'
import {
  MigrationFiles,
  storedPhrasebookIn,
  type StoredPhrasebook,
} from '../../workspace/migration/migration-files.js'
import { UndoJournal } from '../../workspace/files/undo-journal.js'
import { suiteRunnerFor, type SuiteRunner } from '../../workspace/migration/suite-runner.js'
import { requireReadableFeatures } from '../../workspace/migration/unreadable-features.js'
import type { Runner } from '../../workspace/project/config-schema.js'
import { Project } from '../../workspace/project/project.js'
import { runnerOf } from '../../workspace/runners/choose-runner.js'
import { readCucumberArguments } from '../../workspace/runners/cucumber-command.js'
import { cucumberSettingsIn } from '../../workspace/runners/cucumber-config.js'
import { unlessUnreadable, UserError } from '../../workspace/user-error.js'
import { applyMigration, rewriteAndFormat, type Migration } from './migrate-apply.js'
import { adviceOnOutsideCode } from './migrate-root.js'
import { notify, print, useColour } from './output.js'
import { Progress } from './progress.js'

export interface MigrateOptions {
  readonly diff?: boolean
  readonly apply?: boolean
  readonly root?: string
  readonly runner?: Runner
}

/**
 * `sumerish migrate`: surveys the suite by a dry run and plans its move. Then it saves the
 * phrasebook, shows the diff or applies the plan. `args` are for the runner.
 */
export async function migrate(args: readonly string[], options: MigrateOptions): Promise<void> {
  const { diff, apply } = options
  const cwd = process.cwd()
  new UndoJournal(cwd).undoInterrupted(notify)
  const runner = chooseRunner(cwd, args, options)
  const scope = { cwd, root: rootOf(cwd, options), adapter: runner.adapter }
  const files = new MigrationFiles(scope)
  const stored = storedPhrasebookIn(cwd)

  notify(`Loading the project's support code for a dry run of ${runner.name}. No step is run.`)
  const progress = new Progress(process.stderr)
  let lines: string[]
  try {
    progress.show('Matching the steps')
    const answer = await runner.dryRun()
    requireReadableFeatures(answer, cwd)
    const dryRun = requireUsableRun(answer, runner)
    const survey = files.survey(dryRun)
    progress.show('Translating')
    // --diff and --apply go by the stored phrasebook as it is, where there is one.
    const draftsNewPhrases = !stored || !(diff ?? apply)
    const translation = translate(survey, stored?.phrases ?? [], draftsNewPhrases)
    throwIfEntriesRefused(translation, stored)
    const phrases = updateEntries(stored?.phrases ?? [], translation.entries)
    const plan = planMigration(survey, translation.targets, translation.left)
    const phrasebook = { suite: withPathsOfRun(stored?.suite, dryRun), phrases }
    const migration = { scope, runner, files, survey, plan, phrasebook }
    if (apply) lines = await applyMigration(migration, progress)
    else if (diff) lines = await printDiff(migration, progress)
    else lines = savePhrasebook(migration, stored, args.length > 0 || options.root !== undefined)
    lines.push(...adviceOnOutsideCode(migration, args, options))
  } finally {
    progress.clear()
  }
  // The diff has standard output to itself.
  if (diff) lines.forEach(notify)
  else await print(lines.map((line) => `${printable(line)}\n`))
}

function chooseRunner(cwd: string, args: readonly string[], options: MigrateOptions): SuiteRunner {
  const configured = unlessUnreadable(() => new Project(cwd).runner)
  const { valuesOf } = readCucumberArguments(args)
  const hasCucumberArguments = ['import', 'require', 'profile'].some(
    (name) => valuesOf(name).length > 0,
  )
  // A project may run cucumber-js beside another runner.
  const usesCucumber = hasCucumberArguments || cucumberSettingsIn(cwd).isSetUp
  const chosen = options.runner ?? (usesCucumber ? 'cucumber' : configured)
  const { runner, notice } = runnerOf(cwd, chosen)
  if (notice !== undefined) notify(notice)
  return suiteRunnerFor(runner, cwd, args)
}

function rootOf(cwd: string, { root = '.' }: MigrateOptions): string {
  const folder = resolve(cwd, root)
  const holdsCwd = statOf(folder)?.isDirectory() === true && !relative(folder, cwd).startsWith('..')
  if (!holdsCwd)
    throw new UserError(
      `--root ${root} doesn't hold this folder. Name a folder above it, such as '..'.`,
    )
  return folder
}

/** The dry run in an answer. Throws if the run failed, or found nothing to migrate. */
function requireUsableRun(answer: DryRunAnswer, { name, remedies }: SuiteRunner): DryRun {
  if ('failure' in answer)
    throw new UserError(
      `The dry run failed, so nothing was written.\n${answer.failure}\n${remedies.failure}`,
    )
  if (answer.run.scenarios.length === 0)
    throw new UserError(`${name} found no scenarios. ${remedies.scenarios}`)
  if (answer.run.definitions.length === 0)
    throw new UserError(`${name} found no step definitions. ${remedies.definitions}`)
  return answer.run
}

/** The paths of earlier migrations and of this one, since a suite may move in parts. */
function withPathsOfRun(
  earlier: SuitePaths | undefined,
  { suite }: DryRun,
): SuitePaths | undefined {
  const together = (key: keyof SuitePaths): string[] => [
    ...new Set([...(earlier?.[key] ?? []), ...(suite?.[key] ?? [])]),
  ]
  const paths = { features: together('features'), steps: together('steps') }
  return paths.features.length + paths.steps.length > 0 ? paths : undefined
}

/** Throws if the translation has refused entries of the stored phrasebook, naming each by its line. */
function throwIfEntriesRefused(
  { refused }: Translation,
  stored: StoredPhrasebook | undefined,
): void {
  if (refused.length === 0 || !stored) return
  const lineNumbers = linesOfEntries(stored.text)
  const lineOf = (entry: Entry): number => lineNumbers[stored.phrases.indexOf(entry)] ?? 1
  const inFileOrder = refused.toSorted((a, b) => lineOf(a.entry) - lineOf(b.entry))
  const messages = inFileOrder.map((problem) => {
    const place = `${PHRASEBOOK_NAME}:${lineOf(problem.entry)}`
    const sumerish = excerpt(problem.entry.sumerish ?? '')
    return `${place}: ${sumerish} is refused. ${describeProblem(problem)}`
  })
  throw new UserError([...messages, 'Nothing was written.'].join('\n'))
}

/** Writes the phrasebook if it has changed, and gives the lines of the report. */
function savePhrasebook(
  { scope: { cwd }, survey, plan, phrasebook }: Migration,
  stored: StoredPhrasebook | undefined,
  hasArguments: boolean,
): string[] {
  const entries = phrasebook.phrases
  const text = printPhrasebook(phrasebook)
  const wouldCreateEmptyFile = !stored && entries.length === 0
  if (text !== stored?.text && !wouldCreateEmptyFile) writeFile(join(cwd, PHRASEBOOK_NAME), [text])
  // An entry without uses is of a phrase that the suite no longer has.
  const current = entries.filter(({ uses }) => uses !== 0)
  if (current.length === 0)
    return ['No English step is left that could move.', ...whatStays(survey, plan)]
  const drafted = entries.length - (stored?.phrases.length ?? 0)
  const doubted = current.filter(({ doubt }) => doubt !== undefined).length
  const argumentsReminder = hasArguments ? ', with the same arguments' : ''
  return [
    `${PHRASEBOOK_NAME} has ${countOf(current.length, 'phrase')}: ${drafted} newly drafted, ${doubted} marked with a "doubt".`,
    `Applying it would move ${countOfMoves(plan)}.`,
    ...doubtedEntries(current),
    ...whatStays(survey, plan),
    '',
    `Next: edit the "sumerish" that you don't like. Then run 'sumerish migrate --diff' or 'sumerish migrate --apply'${argumentsReminder}.`,
  ]
}

/** Prints what applying would change, and gives the lines of the summary. */
async function printDiff(migration: Migration, progress: Progress): Promise<string[]> {
  const { files, survey, plan } = migration
  const { texts } = await rewriteAndFormat(migration)
  const patches = [...texts].map(([path, text], index) => {
    progress.update(index, texts.size, 'Comparing')
    return unifiedDiff(files.read(path), text, useColour())
  })
  progress.clear()
  await print(patches)
  return [`This would move ${countOfMoves(plan)}. Nothing was written.`, ...whatStays(survey, plan)]
}
