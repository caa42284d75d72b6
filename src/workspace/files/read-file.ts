import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { MAX_FILE_BYTES } from '../../limits.js'
import type { UnreadReason } from '../../lint/rule.js'
import { attempt, UserError } from '../user-error.js'
import { decode, type Decoded } from './encoding.js'

export interface TextFile extends Decoded {
  readonly bytes: Buffer
}

export type Contents = TextFile | UnreadReason

const SCRATCH = Buffer.allocUnsafe(65_536)

export function contentsOf(bytes: Buffer): Contents {
  if (bytes.length > MAX_FILE_BYTES) return 'too-large'
  const decoded = decode(bytes)
  return decoded ? { text: decoded.text, encoding: decoded.encoding, bytes } : 'binary'
}

/** Reads a file that is to be linted. One over the limit is never loaded. */
export function readContents(path: string): Contents {
  return attempt('read', path, () => {
    const descriptor = openSync(path, 'r')
    try {
      // Most files end within the scratch buffer, and reading to the end costs less than a stat.
      let length = 0
      while (length < SCRATCH.length) {
        const count = readSync(descriptor, SCRATCH, length, SCRATCH.length - length, null)
        if (count === 0) return contentsOf(Buffer.from(SCRATCH.subarray(0, length)))
        length += count
      }
      if (fstatSync(descriptor).size > MAX_FILE_BYTES) return 'too-large'
      return contentsOf(Buffer.concat([SCRATCH, readFileSync(descriptor)]))
    } finally {
      closeSync(descriptor)
    }
  })
}

export function readBytes(path: string): Buffer {
  return attempt('read', path, () => readFileSync(path))
}

/** Reads a file that must be text, such as a configuration or step definitions. */
export function readText(path: string): TextFile {
  const bytes = readBytes(path)
  const decoded = decode(bytes)
  if (!decoded)
    throw new UserError(`Can't read ${path}: it is a binary file. Save it as UTF-8 text.`)
  return { ...decoded, bytes }
}

export function readJson(path: string): unknown {
  const text = readText(path).text.replace(/^\uFEFF/, '')
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as SyntaxError
    const position = /position (\d+)/.exec(message)?.[1]
    const line =
      position === undefined ? '' : `:${text.slice(0, Number(position)).split('\n').length}`
    const reason =
      text.trim() === ''
        ? 'it is empty'
        : message.replace(/ in JSON at position.*/, '').replace(/\s+/g, ' ')
    const remedy = /^<{7} /m.test(text)
      ? 'Resolve its merge conflict'
      : 'JSON needs double quotes, and allows no comments and no comma before } or ]'
    throw new UserError(`${path}${line} is not valid JSON: ${reason}. ${remedy}.`)
  }
}
