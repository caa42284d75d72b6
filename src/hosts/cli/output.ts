// The exit codes, colour, and what goes to standard output and to standard error.
import { once } from 'node:events'
import { isatty } from 'node:tty'
import { printable } from '../../text/terminal-safe.js'

export const EXIT = { ok: 0, findings: 1, failure: 2 } as const

/**
 * Whether to colour standard output: as `NO_COLOR` or `FORCE_COLOR` says, or else if it is a
 * capable terminal.
 */
export function useColour(): boolean {
  const { NO_COLOR = '', FORCE_COLOR, TERM } = process.env
  if (NO_COLOR !== '') return false
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0'
  return isatty(process.stdout.fd) && TERM !== 'dumb'
}

/** How many characters are gathered for one write. */
const CHUNK_LENGTH = 65_536

/**
 * Writes results to standard output, gathered into chunks, and waits where the reader is slower.
 */
export async function print(pieces: Iterable<string>): Promise<void> {
  let buffer = ''
  for (const piece of pieces) {
    buffer += piece
    if (buffer.length < CHUNK_LENGTH) continue
    if (!process.stdout.write(buffer)) await once(process.stdout, 'drain')
    buffer = ''
  }
  if (buffer !== '') process.stdout.write(buffer)
}

/** Writes a notice to standard error, where it never spoils a report. */
export function notify(notice: string): void {
  process.stderr.write(`${printable(notice)}\n`)
}

/** Writes an error's message to standard error, with `sumerish:` before each line. */
export function complain(message: string): void {
  for (const line of message.split('\n')) notify(`sumerish: ${line}`)
}

/**
 * The exit code of a command. A failure to do the work counts for more than what the work has
 * found.
 */
export function exitCodeFor(outcome: { hasFailed: boolean; hasFindings: boolean }): number {
  if (outcome.hasFailed) return EXIT.failure
  return outcome.hasFindings ? EXIT.findings : EXIT.ok
}
