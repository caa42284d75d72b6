// The exit codes, colour, and what goes to standard output and to standard error.
import { once } from 'node:events'
import { isatty } from 'node:tty'
import { printable } from '../../text/terminal-safe.js'

export const EXIT = { ok: 0, findings: 1, failure: 2 } as const

export function useColour(): boolean {
  const { NO_COLOR = '', FORCE_COLOR, TERM } = process.env
  if (NO_COLOR !== '') return false
  return FORCE_COLOR === undefined
    ? isatty(process.stdout.fd) && TERM !== 'dumb'
    : FORCE_COLOR !== '0'
}

/** How many characters are gathered for one write. */
const CHUNK_LENGTH = 65_536

/** Results go to standard output. */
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

/** Notices go to standard error, so that they never spoil a report. */
export function notify(notice: string): void {
  process.stderr.write(`${printable(notice)}\n`)
}

export function complain(message: string): void {
  for (const line of message.split('\n')) notify(`sumerish: ${line}`)
}

/** A failure to do the work counts for more than what the work has found. */
export function exitCodeFor(outcome: { hasFailed: boolean; hasFindings: boolean }): number {
  if (outcome.hasFailed) return EXIT.failure
  return outcome.hasFindings ? EXIT.findings : EXIT.ok
}
