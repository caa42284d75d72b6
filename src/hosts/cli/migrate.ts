import { join } from 'node:path'
import {
  linesOfEntries,
  PHRASEBOOK_NAME,
  printPhrasebook,
  updateEntries,
  type Entry,
} from '../../migrate/phrasebook/phrasebook.js'
import { translate, type Translation } from '../../migrate/phrasebook/translate.js'
import { planMigration } from '../../migrate/plan.js'
import { rewriteSuite } from '../../migrate/rewrite/rewrite.js'
import { countOfMoves, whatStays } from '../../migrate/summary.js'
import type { DryRun, DryRunAnswer } from '../../migrate/survey/dry-run.js'
import { excerpt } from '../../text/excerpt.js'
import { countOf } from '../../text/plurals.js'
import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import { unifiedDiff } from '../../text/unified-diff.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { MigrationFiles, type StoredPhrasebook } from '../../workspace/migration/migration-files.js'
import { UndoJournal } from '../../workspace/files/undo-journal.js'
import { dryRunIn, requireCucumber } from '../../workspace/runners/start-dry-run.js'
import { UserError } from '../../workspace/user-error.js'
import { applyMigration, type Migration } from './migrate-apply.js'
import { notify, print, useColour } from './output.js'
import { Progress } from './progress.js'

export interface MigrateOptions {
  readonly diff?: boolean
  readonly apply?: boolean
}

/**
 * `sumerish migrate`: surveys the suite by a dry run and plans its move. Then it saves the
 * phrasebook, shows the diff or applies the plan. `args` are for cucumber-js.
 */
export async function migrate(
  args: readonly string[],
  { diff, apply }: MigrateOptions,
): Promise<void> {
  const cwd = process.cwd()
  new UndoJournal(cwd).undoInterrupted(notify)
  requireCucumber(cwd)
  const files = new MigrationFiles(cwd)
  const stored = files.phrasebook()

  notify("Loading the project's support code for a dry run of cucumber-js. No step is run.")
  const progress = new Progress(process.stderr)
  let lines: string[]
  try {
    progress.show('Matching the steps')
    const dryRun = requireUsableRun(await dryRunIn(cwd, args))
    const survey = files.survey(dryRun)
    progress.show('Translating')
    // --diff and --apply go by the stored phrasebook as it is, where there is one.
    const draftsNewPhrases = !stored || !(diff ?? apply)
    const translation = translate(survey, stored?.entries ?? [], draftsNewPhrases)
    throwIfEntriesRefused(translation, stored)
    const entries = updateEntries(stored?.entries ?? [], translation.entries)
    const plan = planMigration(survey, translation.targets, translation.left)
    const migration = { cwd, args, files, survey, plan, entries }
    if (apply) lines = await applyMigration(migration, progress)
    else if (diff) lines = await printDiff(migration, progress)
    else lines = savePhrasebook(migration, stored)
  } finally {
    progress.clear()
  }
  // The diff has standard output to itself.
  if (diff) lines.forEach(notify)
  else await print(lines.map((line) => `${printable(line)}\n`))
}

/** The dry run in an answer. Throws if the run failed, or found nothing to migrate. */
function requireUsableRun(answer: DryRunAnswer): DryRun {
  if ('failure' in answer) {
    throw new UserError(
      `The dry run failed, so nothing was written.\n${answer.failure}\nGet 'cucumber-js --dry-run' to work, and give the same arguments here after '--'.`,
    )
  }
  if (answer.run.scenarios.length === 0)
    throw new UserError(
      "cucumber-js found no scenarios. Give its paths or profile after '--', as in: sumerish migrate -- test/features",
    )
  if (answer.run.definitions.length === 0)
    throw new UserError(
      "cucumber-js found no step definitions. Give its arguments after '--', as in: sumerish migrate -- --import 'steps/*.js'",
    )
  return answer.run
}

/** Throws if the translation has refused entries of the stored phrasebook, naming each by its line. */
function throwIfEntriesRefused(
  { refused }: Translation,
  stored: StoredPhrasebook | undefined,
): void {
  if (refused.length === 0 || !stored) return
  const lineNumbers = linesOfEntries(stored.text)
  const lineOf = (entry: Entry): number => lineNumbers[stored.entries.indexOf(entry)] ?? 1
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
  { cwd, args, survey, plan, entries }: Migration,
  stored: StoredPhrasebook | undefined,
): string[] {
  const text = printPhrasebook(entries)
  const wouldCreateEmptyFile = !stored && entries.length === 0
  if (text !== stored?.text && !wouldCreateEmptyFile) writeFile(join(cwd, PHRASEBOOK_NAME), [text])
  // An entry without uses is of a phrase that the suite no longer has.
  const current = entries.filter(({ uses }) => uses !== 0)
  if (current.length === 0)
    return ['No English step is left that could move.', ...whatStays(survey, plan)]
  const drafted = entries.length - (stored?.entries.length ?? 0)
  const doubted = current.filter(({ doubt }) => doubt !== undefined).length
  const argumentsReminder = args.length > 0 ? ", with the same arguments after '--'" : ''
  return [
    `${PHRASEBOOK_NAME} has ${countOf(current.length, 'phrase')}: ${drafted} newly drafted, ${doubted} marked with a "doubt".`,
    `Applying it would move ${countOfMoves(plan)}.`,
    ...whatStays(survey, plan),
    '',
    `Next: edit the "sumerish" that you don't like. Then run 'sumerish migrate --diff' or 'sumerish migrate --apply'${argumentsReminder}.`,
  ]
}

/** Prints what applying would change, and gives the lines of the summary. */
async function printDiff(
  { files, survey, plan }: Migration,
  progress: Progress,
): Promise<string[]> {
  const { texts } = rewriteSuite(survey, plan)
  const patches = [...texts].map(([path, text], index) => {
    progress.update(index, texts.size, 'Comparing')
    return unifiedDiff(files.read(path), text, useColour())
  })
  progress.clear()
  await print(patches)
  return [`This would move ${countOfMoves(plan)}. Nothing was written.`, ...whatStays(survey, plan)]
}
