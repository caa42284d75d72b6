import { withCommas } from '../../../text/excerpt.js'
import type { Problem, Rule } from '../../rule.js'

export const MAX_FILE_BYTES = 8 * 1024 * 1024
export const MAX_STEP_LENGTH = 65_536

const FILE_LIMIT = `${MAX_FILE_BYTES / 1024 / 1024} MiB`
const STEP_LIMIT = `${withCommas(MAX_STEP_LENGTH)} characters`

export const sizeLimit: Rule<'size-limit'> = {
  name: 'size-limit',
  severity: 'error',
  description: `A file over ${FILE_LIMIT} or a step over ${STEP_LIMIT}. It is not linted; all else is.`,
}

export const FILE_TOO_LARGE: Problem = {
  message: `This file is over the limit of ${FILE_LIMIT}, so it was not linted.`,
  remedy: "Split it, or list it under 'ignore' in the configuration.",
}

export const STEP_TOO_LONG: Problem = {
  message: `This step is over the limit of ${STEP_LIMIT}, so it was not linted.`,
  remedy: 'Move the long value into a doc string.',
}
