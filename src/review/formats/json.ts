// The review as JSON, in pieces: with a run's screenshots, it can be too long for one string.
import { toJson } from '../../text/safe-json.js'
import type { Review } from '../model.js'
import { Attachment } from '../results/attachment.js'

/** The keys on the way from a review to its attachments. */
const OPENED_KEYS = new Set('files feature children results steps retries attachments'.split(' '))
const PIECE_LENGTH = 65_536

export function* reviewJson(review: Review): Iterable<string> {
  let piece = ''
  for (const token of review.run ? tokensOf(review) : [toJson(review)]) {
    piece += token
    if (piece.length < PIECE_LENGTH) continue
    yield piece
    piece = ''
  }
  yield `${piece}\n`
}

function* tokensOf(value: unknown): Iterable<string> {
  if (typeof value !== 'object' || value === null || value instanceof Attachment) {
    yield toJson(value)
    return
  }
  const isList = Array.isArray(value)
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  yield isList ? '[' : '{'
  for (const [index, [key, item]] of entries.entries()) {
    if (index > 0) yield ','
    if (!isList) yield `${toJson(key)}:`
    if (isList || OPENED_KEYS.has(key)) yield* tokensOf(item)
    else yield toJson(item)
  }
  yield isList ? ']' : '}'
}
