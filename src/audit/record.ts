// All that an audit has seen on one machine. `--record` writes it, and `--from` reads it.
import * as v from 'valibot'
import { noteSchema } from './notes.js'

export const RECORD_FORMAT = 'sumerish-audit-record'
export const RECORD_VERSION = 1

export const recordSchema = v.object({
  /** How many scenarios the project's features have, whether they ran or not. 0 if that isn't known. */
  scenarioCount: v.number(),
  /** The runner was given arguments, which may have chosen a part of the suite. */
  hasArguments: v.boolean(),
  /** The runner has called its run as written a failure. */
  hasRunnerFailed: v.boolean(),
  notes: v.array(noteSchema),
})

export type AuditRecord = v.InferOutput<typeof recordSchema>
