import { inspect, type InspectOptions, stripVTControlCharacters } from 'node:util'
import { shorten } from '../text/excerpt.js'

const MAX_LINES = 6
const MAX_LINE_LENGTH = 160
const LABEL_WIDTH = 12

/** A value for a message, cut to a few lines: it may be a whole browser. */
export function formatValue(value: unknown): string {
  return firstLines(
    inspectWithoutStacks(value, { depth: 4, breakLength: 90, maxArrayLength: 30 }),
    MAX_LINES,
  )
}

/** Node's `inspect`, without the stack of any error inside the value. */
export function inspectWithoutStacks(value: unknown, options: InspectOptions): string {
  // A line such as `    at run (a.js:1:2)`, up to the ` {` or `,` that `inspect` may put after it.
  const stackFrame = /\n +at .*?(?=(?: \{|,)?$)/gm
  return inspect(value, options).replace(stackFrame, '')
}

/** The "Expected:" and "Seen:" lines that end a failure's message, with the values aligned. */
export function expectedAndSeen(expected: string, seen: string): string[] {
  return [labelled('Expected:', expected), labelled('Seen:', seen)]
}

/** A text after its label. Each further line of the text is indented to stand under the first. */
function labelled(label: string, text: string): string {
  const indent = ' '.repeat(LABEL_WIDTH)
  return `  ${label}`.padEnd(LABEL_WIDTH) + text.replaceAll('\n', `\n${indent}`)
}

/** An error's name and message. It gets more lines than a value, since it may hold a call log. */
export function describeError(error: Error): string {
  return firstLines(stripVTControlCharacters(String(error)), 5 * MAX_LINES)
}

function firstLines(text: string, count: number): string {
  const lines = text.split('\n')
  const shown = lines.slice(0, count).map((line) => shorten(line, MAX_LINE_LENGTH))
  if (lines.length > count) shown.push('…')
  return shown.join('\n')
}
