import { stripVTControlCharacters } from 'node:util'
import { shorten } from '../../text/excerpt.js'

const MAX_LENGTH = 160

/** The start of a runner's failure message, without colours, for the summary of an audit. */
export function firstLineOfFailure(message = ''): string {
  const [firstLine = ''] = stripVTControlCharacters(message).trim().split('\n')
  return shorten(firstLine, MAX_LENGTH)
}
