import { inspect, type InspectOptions, stripVTControlCharacters } from 'node:util'
import { shorten } from '../text/excerpt.js'

const MAX_LINES = 6
const MAX_LINE_LENGTH = 160

/** A value for a message, cut to a few lines: it may be a whole browser. */
export function formatValue(value: unknown): string {
  return firstLines(
    inspectWithoutStacks(value, { depth: 4, breakLength: 90, maxArrayLength: 30 }),
    MAX_LINES,
  )
}

/** An error's stack is no part of its value. */
export function inspectWithoutStacks(value: unknown, options: InspectOptions): string {
  return inspect(value, options).replace(/\n +at .*?(?=(?: \{|,)?$)/gm, '')
}

/** The two lines that end a failure's message. */
export function expectedAndSeen(expected: string, seen: string): string[] {
  const labelled = (label: string, text: string): string =>
    `  ${label.padEnd(10)}${text.replaceAll('\n', `\n${' '.repeat(12)}`)}`
  return [labelled('Expected:', expected), labelled('Seen:', seen)]
}

/** An error's name and message. It gets more lines than a value, since it may hold a call log. */
export function describeError(error: Error): string {
  return firstLines(stripVTControlCharacters(String(error)), 5 * MAX_LINES)
}

function firstLines(text: string, count: number): string {
  const lines = text.split('\n')
  const shown = lines.slice(0, count).map((line) => shorten(line, MAX_LINE_LENGTH))
  return [...shown, ...(lines.length > count ? ['…'] : [])].join('\n')
}
