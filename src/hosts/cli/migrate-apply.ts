// `sumerish migrate --apply`: rewrites the suite, proves it, and otherwise puts it back.
import { join } from 'node:path'
import {
  matchEntries,
  PHRASEBOOK_NAME,
  printPhrasebook,
  updateEntries,
  type Entry,
} from '../../migrate/phrasebook/phrasebook.js'
import type { MigrationPlan } from '../../migrate/plan.js'
import { findDifferences } from '../../migrate/proof.js'
import { rewriteSuite } from '../../migrate/rewrite/rewrite.js'
import { countOfMoves, listed, twinsThatCouldGo, whatStays } from '../../migrate/summary.js'
import type { Survey } from '../../migrate/survey/survey.js'
import { countOf } from '../../text/plurals.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { MigrationFiles } from '../../workspace/migration/migration-files.js'
import { UndoJournal } from '../../workspace/files/undo-journal.js'
import { dryRunIn } from '../../workspace/runners/start-dry-run.js'
import { UserError } from '../../workspace/user-error.js'
import type { Progress } from './progress.js'

export interface Migration {
  readonly cwd: string
  /** For cucumber-js. */
  readonly args: readonly string[]
  readonly files: MigrationFiles
  readonly survey: Survey
  readonly plan: MigrationPlan
  readonly entries: readonly Entry[]
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Writes and proves the migration, and gives the lines of its report. On a failure or a signal it
 * undoes every write.
 */
export async function applyMigration(migration: Migration, progress: Progress): Promise<string[]> {
  const { cwd, files, survey, plan } = migration
  if (plan.moves.length === 0)
    return ['No step moved, and nothing was written.', ...whatStays(survey, plan)]
  const { texts, keywords: correctedKeywords } = rewriteSuite(survey, plan)
  files.requireAdapterFor([...texts.keys()].filter(isCode))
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
    const phrasebook = printPhrasebook(entriesAfter(migration, surveyAfter))
    writeFile(join(cwd, PHRASEBOOK_NAME), [phrasebook])
    journal.keep()
  } catch (error) {
    throw journal.undoAfter(error)
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt)
  }

  const corrected =
    correctedKeywords > 0 ? ` Corrected ${countOf(correctedKeywords, 'keyword')}.` : ''
  const report = [
    `Moved ${countOfMoves(plan)}, in ${countOf(changes.length, 'file')}.${corrected}`,
    `Proved: in ${countOf(surveyAfter.run.scenarios.length, 'scenario')}, each step reaches the same function with the same values.`,
    ...whatStays(survey, plan, surveyAfter),
    '',
    'Next: run the suite.',
  ]
  if (plan.staying.size > 0)
    report.push(
      'To have the linter accept the English that is left: sumerish lint --update-baseline',
    )
  // The report ends with the checks whose separate `-no` definition, their "twin", could go.
  return [...report, ...twinsThatCouldGo(surveyAfter)]
}

/** Makes a second dry run, and gives the suite as it now is. Throws unless every step runs as before. */
async function prove({ cwd, args, survey, plan }: Migration, signal: AbortSignal): Promise<Survey> {
  const answer = await dryRunIn(cwd, args, signal)
  if (signal.aborted) throw new UserError('The migration was interrupted.')
  if ('failure' in answer)
    throw new UserError(
      `The proof failed: the rewritten suite doesn't load.\n${answer.failure}\n${SEE_THE_DIFF}`,
    )
  const after = new MigrationFiles(cwd).survey(answer.run)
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
function entriesAfter({ entries, plan }: Migration, after: Survey): Entry[] {
  const moved = new Set(plan.moves.map(({ target }) => target.sumerish))
  const marked = entries.map((entry) =>
    moved.has(entry.sumerish ?? '') ? { ...entry, uses: 0 } : entry,
  )
  return updateEntries(marked, matchEntries(after.phrases, marked))
}
