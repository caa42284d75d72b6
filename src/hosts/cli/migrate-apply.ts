// `sumerish migrate --apply`: rewrites the suite, proves it, and otherwise puts it back.
import { join } from 'node:path'
import {
  matchEntries,
  PHRASEBOOK_NAME,
  printPhrasebook,
  updateEntries,
  type Entry,
  type Phrasebook,
} from '../../migrate/phrasebook/phrasebook.js'
import type { MigrationPlan } from '../../migrate/plan.js'
import { findDifferences } from '../../migrate/proof.js'
import { rewriteSuite, type Rewritten } from '../../migrate/rewrite/rewrite.js'
import { countOfMoves, listed, twinsThatCouldGo, whatStays } from '../../migrate/summary.js'
import type { Survey } from '../../migrate/survey/survey.js'
import { countOf } from '../../text/plurals.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { MigrationFiles, type MigrationScope } from '../../workspace/migration/migration-files.js'
import { formatLikeBefore } from '../../workspace/migration/project-prettier.js'
import { requireAdapterFor, type SuiteRunner } from '../../workspace/migration/suite-runner.js'
import { UndoJournal } from '../../workspace/files/undo-journal.js'
import { packageManagerOf } from '../../workspace/project/package-manager.js'
import { UserError } from '../../workspace/user-error.js'
import type { Progress } from './progress.js'

export interface Migration {
  readonly scope: MigrationScope
  readonly runner: SuiteRunner
  readonly files: MigrationFiles
  readonly survey: Survey
  readonly plan: MigrationPlan
  readonly phrasebook: Phrasebook
}

/** The new text of each file, with the code formatted by the project's Prettier. */
export async function rewriteAndFormat({
  scope,
  files,
  survey,
  plan,
}: Migration): Promise<Rewritten> {
  const rewritten = rewriteSuite(survey, plan)
  const texts = new Map(rewritten.texts)
  for (const [path, text] of texts) {
    if (isCode(path))
      texts.set(path, (await formatLikeBefore(scope.cwd, files.read(path), text)) ?? text)
  }
  return { ...rewritten, texts }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Writes and proves the migration, and gives the lines of its report. On a failure or a signal it
 * undoes every write.
 */
export async function applyMigration(migration: Migration, progress: Progress): Promise<string[]> {
  const { scope, runner, files, survey, plan } = migration
  const { cwd } = scope
  if (plan.moves.length === 0)
    return ['No step moved, and nothing was written.', ...whatStays(survey, plan)]
  const { texts, keywords: correctedKeywords } = await rewriteAndFormat(migration)
  requireAdapterFor([...texts.keys()].filter(isCode), runner, cwd)
  const changes = files.changesTo(texts)

  const journal = new UndoJournal(cwd)
  const interruption = new AbortController()
  const interrupt = (): void => {
    interruption.abort()
  }
  for (const name of SIGNALS) process.on(name, interrupt)
  let surveyAfter: Survey
  try {
    journal.write(changes, (done) => {
      progress.update(done, changes.length, 'Writing')
    })
    progress.show('Proving, by a second dry run')
    surveyAfter = await prove(migration, interruption.signal)
    const phrases = entriesAfter(migration, surveyAfter)
    writeFile(join(cwd, PHRASEBOOK_NAME), [printPhrasebook({ ...migration.phrasebook, phrases })])
    journal.keep()
  } catch (error) {
    throw journal.undoAfter(error)
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt)
  }

  const corrected =
    correctedKeywords > 0 ? ` Corrected ${countOf(correctedKeywords, 'keyword')}.` : ''
  return [
    `Moved ${countOfMoves(plan)}, in ${countOf(changes.length, 'file')}.${corrected}`,
    `Proved: in ${countOf(surveyAfter.run.scenarios.length, 'scenario')}, each step reaches the same function with the same values.`,
    ...whatStays(survey, plan, surveyAfter),
    ...twinsThatCouldGo(surveyAfter),
    '',
    ...nextSteps(migration),
  ]
}

/** What the team can do with a suite that has moved. */
function nextSteps({ scope, plan }: Migration): string[] {
  const commands = [
    ['init', 'sets up the linter'],
    ...(plan.staying.size > 0
      ? [['lint --update-baseline', 'accepts the English that is left']]
      : []),
    ['audit', 'shows that each check can fail'],
    ['review', 'gives the suite in plain English'],
  ]
  const { exec } = packageManagerOf(scope.cwd)
  const width = Math.max(...commands.map(([command = '']) => command.length))
  const lines = commands.map(
    ([command = '', purpose = '']) => `  ${exec} sumerish ${command.padEnd(width)}  # ${purpose}`,
  )
  return ['Next: run the suite. Then:', ...lines]
}

/** Makes a second dry run, and gives the suite as it now is. Throws unless every step runs as before. */
async function prove(
  { scope, runner, survey, plan }: Migration,
  signal: AbortSignal,
): Promise<Survey> {
  const answer = await runner.dryRun(signal)
  if (signal.aborted) throw new UserError('The migration was interrupted.')
  if ('failure' in answer)
    throw new UserError(
      `The proof failed: the rewritten suite doesn't load.\n${answer.failure}\n${SEE_THE_DIFF}`,
    )
  const after = new MigrationFiles(scope).survey(answer.run)
  const differences = findDifferences(survey, plan, after)
  if (differences.length > 0)
    throw new UserError([...listed('The proof failed', differences), REMEDY].join('\n'))
  return after
}

const SEE_THE_DIFF = "'sumerish migrate --diff' shows the code that it had written."
const REMEDY = `To leave the phrases concerned in English, set their "sumerish" to null in ${PHRASEBOOK_NAME}.`

/**
 * The phrasebook after the migration: a moved phrase has no uses left, and the others' definitions
 * may be on new lines.
 */
function entriesAfter({ phrasebook, plan }: Migration, after: Survey): Entry[] {
  const moved = new Set(plan.moves.map(({ target }) => target.sumerish))
  const marked = phrasebook.phrases.map((entry) =>
    moved.has(entry.sumerish ?? '') ? { ...entry, uses: 0 } : entry,
  )
  return updateEntries(marked, matchEntries(after.phrases, marked))
}
