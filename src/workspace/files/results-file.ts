// Reads a file of Cucumber messages, as `--format message` writes it.
import type { RunToMatch } from '../../review/results/match-results.js'
import { readRun, type Unusable } from '../../review/results/recorded-run.js'
import { UserError } from '../user-error.js'
import { decode } from './encoding.js'
import { readBytes } from './read-file.js'

const HOW_TO_WRITE =
  "Write it with cucumber-js --format message:<file>, or with playwright-bdd's cucumberReporter('message')."
const PROBLEMS: Readonly<Record<Unusable, string>> = {
  foreign: `is not a file of Cucumber messages. ${HOW_TO_WRITE}`,
  'cut-off':
    'is cut off: its run has no end. The run was stopped, or is still going. Run it again.',
  damaged:
    'is damaged: some of its messages are missing or wrong. Write it with --format message:<file>, so that nothing else prints into it.',
}

/** Reads the run that a file of Cucumber messages records. Throws if the file is of no use. */
export function readResults(path: string): RunToMatch {
  const bytes = readBytes(path)
  // PowerShell's `>` writes UTF-16, in which the opening `{` has a zero byte.
  const isUtf16 = bytes.subarray(0, 4).includes(0)
  const run = readRun(isUtf16 ? linesOfUtf16(bytes) : linesOfUtf8(bytes))
  const isUnusable = typeof run === 'string'
  if (isUnusable) {
    const problem = bytes.length === 0 ? `is empty. ${HOW_TO_WRITE}` : PROBLEMS[run]
    throw new UserError(`${path} ${problem}`)
  }
  return { ...run, path }
}

/** The lines of UTF-16 text, without its byte-order mark. Binary bytes have no lines. */
function linesOfUtf16(bytes: Buffer): string[] {
  const text = decode(bytes)?.text
  return text === undefined ? [] : text.replace(/^\uFEFF/, '').split('\n')
}

/** Decodes line by line: with screenshots, the whole file can be too long for one string. */
function* linesOfUtf8(bytes: Buffer): Iterable<string> {
  for (let start = 0; start < bytes.length;) {
    const lineFeed = bytes.indexOf('\n', start)
    const end = lineFeed === -1 ? bytes.length : lineFeed + 1
    yield bytes.toString('utf8', start, end).trim()
    start = end
  }
}
