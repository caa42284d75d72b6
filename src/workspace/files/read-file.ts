import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { MAX_FILE_BYTES } from '../../limits.js'
import type { UnreadReason } from '../../lint/rule.js'
import { explainingFailure, UserError } from '../user-error.js'
import { decode, type Decoded } from './encoding.js'

export interface TextFile extends Decoded {
  readonly bytes: Buffer
}

export type Contents = TextFile | UnreadReason

const SCRATCH = Buffer.allocUnsafe(65_536)

/** Decodes the bytes of a file that is to be linted, or says why it can't be linted. */
export function contentsOf(bytes: Buffer): Contents {
  if (bytes.length > MAX_FILE_BYTES) return 'too-large'
  const decoded = decode(bytes)
  return decoded ? { text: decoded.text, encoding: decoded.encoding, bytes } : 'binary'
}

/**
 * Reads a file that is to be linted, or says why it can't be. A file over the size limit is never
 * loaded whole.
 */
export function readContents(path: string): Contents {
  return explainingFailure('read', path, () => {
    const descriptor = openSync(path, 'r')
    try {
      // Most files end within the scratch buffer, and reading to the end costs less than a stat.
      let length = 0
      while (length < SCRATCH.length) {
        const count = readSync(descriptor, SCRATCH, length, SCRATCH.length - length, null)
        if (count === 0) return contentsOf(Buffer.from(SCRATCH.subarray(0, length)))
        length += count
      }
      // The scratch buffer is full, so the file's size is checked before the rest is read.
      if (fstatSync(descriptor).size > MAX_FILE_BYTES) return 'too-large'
      return contentsOf(Buffer.concat([SCRATCH, readFileSync(descriptor)]))
    } finally {
      closeSync(descriptor)
    }
  })
}

export function readBytes(path: string): Buffer {
  return explainingFailure('read', path, () => readFileSync(path))
}

/** Reads a file that must be text, such as a configuration or step definitions. */
export function readText(path: string): TextFile {
  const bytes = readBytes(path)
  const decoded = decode(bytes)
  if (!decoded)
    throw new UserError(`Can't read ${path}: it is a binary file. Save it as UTF-8 text.`)
  return { ...decoded, bytes }
}

/**
 * Reads and parses a JSON file. A syntax error becomes a `UserError` with its line and a remedy.
 */
export function readJson(path: string): unknown {
  // `JSON.parse` refuses a byte-order mark.
  const text = readText(path).text.replace(/^\uFEFF/, '')
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new UserError(describeJsonError(path, text, error as SyntaxError))
  }
}

/**
 * Rewords an error of `JSON.parse`, such as "Expected ',' … in JSON at position 12", for the user.
 */
function describeJsonError(path: string, text: string, { message }: SyntaxError): string {
  let place = path
  const offset = /position (\d+)/.exec(message)?.[1]
  if (offset !== undefined) {
    const line = text.slice(0, Number(offset)).split('\n').length
    place = `${path}:${line}`
  }
  const complaint = message.replace(/ in JSON at position.*/, '').replace(/\s+/g, ' ')
  const reason = text.trim() === '' ? 'it is empty' : complaint
  const hasConflictMarker = /^<{7} /m.test(text)
  const remedy = hasConflictMarker
    ? 'Resolve its merge conflict'
    : 'JSON needs double quotes, and allows no comments and no comma before } or ]'
  return `${place} is not valid JSON: ${reason}. ${remedy}.`
}
