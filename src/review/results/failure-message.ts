// A failure's message, taken apart: what was expected, what was seen, and the stack.

type Side = 'expected' | 'seen'

export interface FailureLine {
  readonly text: string
  readonly side: Side | undefined
}

export interface FailureMessage {
  /** The lines of a diff start with their sign. */
  readonly lines: readonly FailureLine[]
  /** Empty where there is none. */
  readonly stack: string
}

/** The line that opens a diff, as Cucumber, Node and Playwright write it, and what its `+` stands for. */
const DIFF_LEGENDS: readonly (readonly [RegExp, Side])[] = [
  [/^ *\+ expected - actual$/, 'expected'],
  [/^ *\+ actual - expected/, 'seen'],
  [/^ *- Expected\b/, 'seen'],
]
const SIDE_LABELS: readonly (readonly [RegExp, Side])[] = [
  [/^ *Expected(?: \w+)?: /, 'expected'],
  [/^ *(?:Seen|Received)(?: \w+)?: /, 'seen'],
]
/** A value of several lines stays to the right of its label. */
const CONTINUATION = /^ {10}/

export function readFailure(message: string): FailureMessage {
  const all = message.split('\n')
  const stackStart = all.findIndex((line, index) => index > 0 && /^\s+at \S.*\d\)? *$/.test(line))
  const end = stackStart === -1 ? all.length : stackStart
  const lines = withSides(withoutRepeatedDiff(all.slice(0, end)))
  while (lines.at(-1)?.text.trim() === '') lines.pop()
  return { lines, stack: all.slice(end).join('\n') }
}

/** Cucumber adds a diff even to two short values that the message has just shown. */
function withoutRepeatedDiff(lines: readonly string[]): readonly string[] {
  const legend = lines.findIndex((line) => line.trim() === '+ expected - actual')
  if (legend === -1) return lines
  const before = lines.slice(0, legend)
  const diff = lines.slice(legend + 1).filter((line) => line.trim() !== '')
  const hasBothSides = SIDE_LABELS.every(([label]) => before.some((line) => label.test(line)))
  return hasBothSides && diff.length <= 2 ? before : lines
}

function withSides(lines: readonly string[]): FailureLine[] {
  let diff: { readonly plus: Side; readonly indent: string } | undefined
  let side: Side | undefined
  return lines.map((line) => {
    const plus = DIFF_LEGENDS.find(([legend]) => legend.test(line))?.[1]
    if (plus) diff = { plus, indent: /^ */.exec(line)?.[0] ?? '' }
    // Playwright's log of its calls is a list, whose items start as a diff's lines do.
    if (line === 'Call log:') diff = undefined
    if (!diff) {
      const labelled = SIDE_LABELS.find(([label]) => label.test(line))?.[1]
      side = labelled ?? (CONTINUATION.test(line) ? side : undefined)
      return { text: line, side }
    }
    const text = line.startsWith(diff.indent) ? line.slice(diff.indent.length) : line
    const hasBothSigns = plus !== undefined && text.startsWith('+')
    return { text, side: hasBothSigns ? undefined : sideOfSign(text.charAt(0), diff.plus) }
  })
}

function sideOfSign(sign: string, plus: Side): Side | undefined {
  if (sign === '+') return plus
  if (sign !== '-') return undefined
  return plus === 'seen' ? 'expected' : 'seen'
}
