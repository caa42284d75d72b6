// Changes many files, or none. Their old contents go into one file first, so that even after a kill
// the next run can put them back.
import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as v from 'valibot'
import { statOf } from '../files/find-files.js'
import { readBytes, readJson } from '../files/read-file.js'
import { temporaryFor, writeFile } from '../files/write-file.js'
import { explainingFailure, errorCodeOf, unlessUnreadable, UserError } from '../user-error.js'

const JOURNAL_NAME = '.sumerish-undo.json'
/** After this long, a process with the writer's id is taken for another program. */
const MAX_RUN_MS = 15 * 60_000

const journalSchema = v.object({
  pid: v.number(),
  files: v.array(v.object({ path: v.string(), before: v.string(), hashAfter: v.string() })),
})
type Journal = v.InferOutput<typeof journalSchema>

export interface FileChange {
  /** From the journal's folder. */
  readonly path: string
  readonly before: Buffer
  readonly after: Buffer
}

export class UndoJournal {
  private readonly path: string

  constructor(private readonly folder: string) {
    this.path = join(folder, JOURNAL_NAME)
  }

  /**
   * Saves the files' old contents in the journal, and then writes their new ones. Until `keep` is
   * called, `undo` takes the changes back, even in another process.
   */
  write(changes: readonly FileChange[], onFile: (done: number) => void): void {
    const stale = changes.find(
      ({ path, before }) => !readBytes(resolve(this.folder, path)).equals(before),
    )
    if (stale) throw new UserError(`${stale.path} was changed meanwhile. Run the command again.`)
    const files = changes.map(({ path, before, after }) => ({
      path,
      before: before.toString('base64'),
      hashAfter: hashOf(after),
    }))
    writeFile(this.path, [JSON.stringify({ pid: process.pid, files } satisfies Journal)])
    for (const [index, { path, after }] of changes.entries()) {
      onFile(index)
      writeFile(resolve(this.folder, path), [after])
    }
  }

  /** Makes the changes final, by removing the journal. */
  keep(): void {
    explainingFailure('write', this.path, () => {
      rmSync(this.path, { force: true })
    })
  }

  /**
   * Puts back the files that the journal lists, and gives how many had changed. Undefined if there
   * is no journal.
   */
  undo(): number | undefined {
    const stats = statOf(this.path)
    if (!stats) return undefined
    const { success, output } = v.safeParse(journalSchema, readJson(this.path))
    if (!success)
      throw new UserError(
        `${JOURNAL_NAME} is damaged. Put your files back from version control, and remove it.`,
      )
    const { pid, files } = output
    const isRecent = Date.now() - stats.mtimeMs < MAX_RUN_MS
    // A journal whose writer is still at work must be left to that writer.
    if (pid !== process.pid && isRecent && isRunning(pid))
      throw new UserError(
        `Another migration is running here, as process ${pid}. Wait for it to end.`,
      )
    const changed = files.flatMap(({ path, before, hashAfter }) => {
      const file = resolve(this.folder, path)
      const old = Buffer.from(before, 'base64')
      const now = unlessUnreadable(() => readBytes(file))
      // A file is either still as it was, or as the migration wrote it. Anything else is a user's edit.
      if (now?.equals(old)) return []
      if (now && hashOf(now) === hashAfter) return { file, old }
      throw new UserError(
        `An earlier migration was interrupted, and ${path} has been edited since, so nothing was put back.\nUndo that edit and run the command again, or remove ${JOURNAL_NAME} to keep every file as it is now.`,
      )
    })
    // A killed writer may have left a temporary file behind.
    for (const { path } of files)
      rmSync(temporaryFor(resolve(this.folder, path), pid), { force: true })
    for (const { file, old } of changed) writeFile(file, [old])
    this.keep()
    return changed.length
  }
}

function hashOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex')
}

function isRunning(pid: number): boolean {
  try {
    // An id below 1 would name a group of processes.
    // Signal 0 only asks whether the process exists. EPERM means that it does, as another user's.
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return errorCodeOf(error) === 'EPERM'
  }
}
