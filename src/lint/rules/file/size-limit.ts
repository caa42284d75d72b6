import { MAX_FILE_BYTES, MAX_STEP_LENGTH } from '../../../limits.js'
import { withCommas } from '../../../text/plurals.js'
import type { Problem } from '../../../text/problem.js'
import type { FileRule } from '../../rule.js'

const FILE_LIMIT = `${MAX_FILE_BYTES / 1024 / 1024} MiB`
const STEP_LIMIT = `${withCommas(MAX_STEP_LENGTH)} characters`

const FILE_TOO_LARGE: Problem = {
  message: `This file is over the limit of ${FILE_LIMIT}, so it was not linted.`,
  remedy: "Split it, or list it under 'ignore' in the configuration.",
}

export const STEP_TOO_LONG: Problem = {
  message: `This step is over the limit of ${STEP_LIMIT}, so it was not linted.`,
  remedy: 'Move the long value into a doc string.',
}

export const sizeLimit: FileRule<'size-limit'> = {
  name: 'size-limit',
  severity: 'error',
  summary: `A file over ${FILE_LIMIT} or a step over ${STEP_LIMIT}.`,
  details: 'It is not linted; all else is.',
  hidesSteps: true,
  checkUnreadFile: (reason) => (reason === 'too-large' ? FILE_TOO_LARGE : undefined),
  checkStepText: (text) => (text.length > MAX_STEP_LENGTH ? STEP_TOO_LONG : undefined),
}
