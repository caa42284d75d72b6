// Changes many files, or none. Their old contents go into one file first, so that even after a kill
// the next run can put them back.
import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import * as v from 'valibot'
import { countOf } from '../../text/plurals.js'
import { statOf } from './find-files.js'
import { readBytes, readJson } from './read-file.js'
import { temporaryFor, writeFile } from './write-file.js'
import { explainingFailure, errorCodeOf, unlessUnreadable, UserError } from '../user-error.js'

const JOURNAL_NAME = '.sumerish-undo.json'
/** After this long, a process with the writer's id is taken for another program. */
const MAX_RUN_MS = 15 * 60_000

const journalSchema = v.object({
  pid: v.number(),
  files: v.array(
    v.object({ path: v.string(), before: v.optional(v.string()), hashAfter: v.string() }),
  ),
})
type Journal = v.InferOutput<typeof journalSchema>

export interface FileChange {
  /** From the journal's folder. */
  readonly path: string
  /** Undefined for a file that is still to be made. */
  readonly before: Buffer | undefined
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
  write(changes: readonly FileChange[], onFile?: (done: number) => void): void {
    const stale = changes.find(({ path, before }) => !areSame(this.bytesOf(path), before))
    if (stale) throw new UserError(`${stale.path} was changed meanwhile. Run the command again.`)
    const files = changes.map(({ path, before, after }) => ({
      path,
      before: before?.toString('base64'),
      hashAfter: hashOf(after),
    }))
    writeFile(this.path, [JSON.stringify({ pid: process.pid, files } satisfies Journal)])
    for (const [index, { path, after }] of changes.entries()) {
      onFile?.(index)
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
        `Another migration or translation is running here, as process ${pid}. Wait for it to end.`,
      )
    const changed = files.flatMap(({ path, before, hashAfter }) => {
      const file = resolve(this.folder, path)
      const old = before === undefined ? undefined : Buffer.from(before, 'base64')
      const now = this.bytesOf(path)
      // A file is either still as it was, or as it was written. Anything else is a user's edit.
      if (areSame(now, old)) return []
      if (now && hashOf(now) === hashAfter) return { file, old }
      throw new UserError(
        `An earlier rewrite was interrupted, and ${path} has been edited since, so nothing was put back.\nUndo that edit and run the command again, or remove ${JOURNAL_NAME} to keep every file as it is now.`,
      )
    })
    // A killed writer may have left a temporary file behind.
    const writable = files.filter(({ path }) =>
      statOf(dirname(resolve(this.folder, path)))?.isDirectory(),
    )
    for (const { path } of writable)
      rmSync(temporaryFor(resolve(this.folder, path), pid), { force: true })
    for (const { file, old } of changed) {
      if (old) writeFile(file, [old])
      else rmSync(file)
    }
    this.keep()
    return changed.length
  }

  /** Puts back what a killed command has left half written, and says so. */
  undoInterrupted(notify: (notice: string) => void): void {
    const count = this.undo()
    if (count !== undefined)
      notify(`An earlier rewrite was interrupted. Put ${countOf(count, 'file')} back.`)
  }

  /**
   * Puts the files back after an error, and gives the error to throw. A `UserError` gains a line on
   * whether the files are back.
   */
  undoAfter(error: unknown): unknown {
    let outcome = 'Every file is as it was.'
    try {
      this.undo()
    } catch (undoError) {
      if (!(undoError instanceof UserError)) return undoError
      outcome = `${undoError.message}\nSo not every file is back yet. The next run of this command puts them back.`
    }
    return error instanceof UserError ? new UserError(`${error.message}\n${outcome}`) : error
  }

  private bytesOf(path: string): Buffer | undefined {
    return unlessUnreadable(() => readBytes(resolve(this.folder, path)))
  }
}

function areSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b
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
