// The file of `sumerish audit --record`: a record, with its version and with checksums.
import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import * as v from 'valibot'
import {
  RECORD_FORMAT,
  RECORD_VERSION,
  recordSchema,
  type AuditRecord,
} from '../../audit/record.js'
import { readText } from '../files/read-file.js'
import { writeFile } from '../files/write-file.js'
import { unlessUnreadable, UserError } from '../user-error.js'

const contentsSchema = v.object({
  /** The checksum of each feature and file of definitions that the notes name, by its path. */
  files: v.record(v.string(), v.string()),
  record: recordSchema,
})

export function writeRecord(path: string, record: AuditRecord, cwd: string): void {
  const paths = new Set(record.notes.flatMap((note) => ('path' in note ? note.path : [])))
  const files: Record<string, string> = {}
  for (const named of [...paths].sort()) {
    const checksum = checksumOfFile(resolve(cwd, named))
    if (checksum !== undefined) files[named] = checksum
  }
  const contents = { files, record }
  const checksum = checksumOf(JSON.stringify(contents))
  const heading = { format: RECORD_FORMAT, version: RECORD_VERSION, checksum }
  writeFile(path, [JSON.stringify({ ...heading, contents }), '\n'])
}

/** Reads a record. Throws if it is damaged, or was made from other files than those in `cwd`. */
export function readRecord(path: string, cwd: string): AuditRecord {
  const recordAgain = "Record it again, with 'sumerish audit --record <file>'."
  const text = readText(path).text.replace(/^\uFEFF/, '')
  const { format, version, checksum, contents } = parseIfObject(text)
  // A record that is cut off is no JSON, but still starts like a record.
  if (format !== RECORD_FORMAT && !text.includes(RECORD_FORMAT) && text.trim() !== '')
    throw new UserError(
      `${path} is not the record of an audit. Make one with 'sumerish audit --record <file>'.`,
    )
  if (typeof version === 'number' && version > RECORD_VERSION)
    throw new UserError(
      `${path} has format version ${version}, and this release reads up to ${RECORD_VERSION}. Upgrade sumerish-gherkin.`,
    )
  const isWhole = version === RECORD_VERSION && v.is(contentsSchema, contents)
  if (!isWhole || checksum !== checksumOf(JSON.stringify(contents)))
    throw new UserError(`${path} is damaged: it is cut off, or has been changed. ${recordAgain}`)

  for (const [named, recorded] of Object.entries(contents.files)) {
    // The output of a build may be missing on the machine that judges.
    const current = checksumOfFile(resolve(cwd, named)) ?? recorded
    if (current !== recorded)
      throw new UserError(`${named} has changed since ${path} was recorded. ${recordAgain}`)
  }
  return contents.record
}

/** The fields of a JSON object. Any other text has none. */
function parseIfObject(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) }
  } catch {
    return {}
  }
}

/** The same for a checkout with either kind of line end. Undefined, if the file can't be read. */
function checksumOfFile(path: string): string | undefined {
  return unlessUnreadable(() => checksumOf(readText(path).text.replaceAll('\r\n', '\n')))
}

function checksumOf(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}
