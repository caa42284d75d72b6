// Finds and reads files of Cucumber messages, as `--format message` writes them.
import { closeSync, openSync, readSync } from 'node:fs'
import { relative } from 'node:path'
import type { RunToMatch } from '../../review/results/match-results.js'
import { readRuns, type MessageLine, type Unusable } from '../../review/results/recorded-run.js'
import { explainingFailure, UserError } from '../user-error.js'
import { decode } from './encoding.js'
import { findFiles, statOf, type Search } from './find-files.js'
import { readBytes } from './read-file.js'

const HOW_TO_WRITE =
  "Write it with cucumber-js --format message:<file>, or with playwright-bdd's cucumberReporter('message')."
const PROBLEMS: Readonly<Record<Unusable['fault'], string>> = {
  foreign: `is not a file of Cucumber messages. ${HOW_TO_WRITE}`,
  'cut-off':
    "is cut off: its run has no end. Cucumber leaves it so when a BeforeAll or AfterAll hook fails, and the run's own output then says why. Otherwise the run was stopped, or is still going.",
  damaged:
    'is damaged: some of its messages are missing or wrong. Write it with --format message:<file>, so that nothing else prints into it.',
}
const CHUNK_BYTES = 1 << 20

export const MESSAGE_FILES: Search = {
  inFolder: (name) => /\.(?:ndjson|jsonl)$/i.test(name),
  inGlob: () => true,
}

/** The files that some names, folders and globs stand for, each once and from the working folder. */
export function findResults(patterns: readonly string[], cwd: string): string[] {
  const files = patterns.flatMap((pattern) => {
    const found = findFiles(pattern, cwd, MESSAGE_FILES)
    if (found.size > 0) return [...found]
    const problem = statOf(pattern)
      ? `${pattern} has no file that ends in .ndjson or .jsonl`
      : `${pattern} does not exist, and matches no file`
    throw new UserError(`${problem}. ${HOW_TO_WRITE}`)
  })
  return [...new Map(files).values()].map((path) => relative(cwd, path))
}

/** Reads the runs that a file of Cucumber messages records. Throws if the file is of no use. */
export function readResults(path: string): RunToMatch[] {
  const runs = explainingFailure('read', path, () => readRuns(linesOf(path)))
  if (Array.isArray(runs)) return runs.map((run) => ({ ...run, path }))
  const stats = statOf(path)
  if (stats?.isFile() && stats.size === 0) throw new UserError(`${path} is empty. ${HOW_TO_WRITE}`)
  if (runs.cause === undefined) throw new UserError(`${path} ${PROBLEMS[runs.fault]}`)
  const [cause = ''] = runs.cause.split('\n')
  throw new UserError(`${path} is cut off: its run stopped early. Mend this first:\n${cause}`)
}

function linesOf(path: string): Iterable<MessageLine> {
  // PowerShell's `>` writes UTF-16, in which the opening `{` has a zero byte.
  const canBeStreamed = statOf(path)?.isFile() && !readPart(path, 0, 4).includes(0)
  if (canBeStreamed) return streamedLines(path)
  const text = decode(readBytes(path))?.text ?? ''
  return text.split('\n').map((line) => ({ text: line.trim(), readAgain: () => line.trim() }))
}

function* streamedLines(path: string): Iterable<MessageLine> {
  let start = 0
  let parts: Buffer[] = []
  const takeLine = (): MessageLine => {
    const bytes = Buffer.concat(parts)
    const line = { text: bytes.toString().trim(), readAgain: readerOf(path, start, bytes.length) }
    start += bytes.length
    parts = []
    return line
  }
  for (let position = 0; ; position += CHUNK_BYTES) {
    let rest = readPart(path, position, CHUNK_BYTES)
    if (rest.length === 0) break
    for (let end = rest.indexOf('\n'); end !== -1; end = rest.indexOf('\n')) {
      parts.push(rest.subarray(0, end + 1))
      rest = rest.subarray(end + 1)
      yield takeLine()
    }
    parts.push(rest)
  }
  yield takeLine()
}

function readerOf(path: string, start: number, length: number): () => string {
  return () =>
    explainingFailure('read', path, () => readPart(path, start, length))
      .toString()
      .trim()
}

/** Up to `length` bytes of a file. There are fewer only at its end. */
function readPart(path: string, start: number, length: number): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const bytes = Buffer.allocUnsafe(length)
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start))
  } finally {
    closeSync(descriptor)
  }
}
