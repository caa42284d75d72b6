// The temporary folder through which `sumerish audit` and the runner's processes talk. The command
// leaves a brief there, and each process writes its notes to a file of its own, a line for each.
import { randomUUID } from 'node:crypto'
import { openSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Note, Run } from '../../audit/notes.js'
import { writePastMocks } from './write-past-mocks.js'

/** Names the folder to the part of this package that runs inside the runner. It switches nothing on. */
export const FOLDER_VARIABLE = 'SUMERISH_AUDIT_FOLDER'

export interface Brief {
  readonly run: Run
  /** The folder that the audit runs in. The paths in notes start from there. */
  readonly root: string
}

/** Results have files of their own, so that progress can be counted without reading the rest. */
type Topic = 'results' | 'probes'

export class AuditFolder {
  constructor(readonly path: string) {}

  /** The folder that the command has named to the runner. */
  static ofThisRun(): AuditFolder {
    const path = process.env[FOLDER_VARIABLE]
    if (path === undefined) throw new Error("This file is only for 'sumerish audit' to load.")
    return new AuditFolder(path)
  }

  writeBrief(brief: Brief): void {
    writeFileSync(join(this.path, 'brief.json'), JSON.stringify(brief))
  }

  readBrief(): Brief {
    return JSON.parse(readFileSync(join(this.path, 'brief.json'), 'utf8')) as Brief
  }

  /** The texts of all the suite's steps, also of those that other shards run. */
  writeStepTexts(texts: readonly string[]): void {
    writeFileSync(join(this.path, 'steps.json'), JSON.stringify(texts))
  }

  readStepTexts(): string[] {
    return JSON.parse(readFileSync(join(this.path, 'steps.json'), 'utf8')) as string[]
  }

  /** Starts a file, and gives the function that adds a note. It writes at once, since a worker may be killed. */
  openNotes(topic: Topic): (note: Note) => void {
    const file = openSync(join(this.path, `${topic}-${randomUUID()}.ndjson`), 'a')
    return (note) => {
      writePastMocks(file, `${JSON.stringify(note)}\n`)
    }
  }

  hasNotes(topic: Topic): boolean {
    return this.filesOfNotes(topic).some((path) => statSync(path).size > 0)
  }

  /** The notes so far, on one topic or on both. */
  readNotes(topic?: Topic): Note[] {
    return this.filesOfNotes(topic).flatMap((path) => {
      const lines = readFileSync(path, 'utf8').split('\n')
      // What follows the last line break is nothing, or a note that is still being written.
      return lines.slice(0, -1).map((line) => JSON.parse(line) as Note)
    })
  }

  private filesOfNotes(topic = ''): string[] {
    return readdirSync(this.path)
      .filter((name) => name.startsWith(topic) && name.endsWith('.ndjson'))
      .map((name) => join(this.path, name))
  }
}
