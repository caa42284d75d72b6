// `sumerish explain` for a terminal.
import picocolors from 'picocolors'
import stringWidth from 'string-width'
import { printWindow } from '../parser/step/header.js'
import { SUFFIXES, type Colour, type Suffix } from '../parser/step/suffixes.js'
import type { Step } from '../parser/step/syntax.js'
import { capitalise } from '../text/capitalise.js'
import { describeProblem } from '../text/problem.js'
import { printable } from '../text/terminal-safe.js'
import { KIND_MEANINGS, WINDOW_MEANINGS, type Explanation } from './explain.js'

/** Terminals have no orange among their sixteen colours, so all are from the table of 256. */
const CODES: Readonly<Record<Colour, number>> = {
  blue: 33,
  purple: 135,
  amber: 178,
  red: 196,
  teal: 37,
  green: 34,
  orange: 208,
}

export function explanationText(step: Step, explanation: Explanation, colour: boolean): string {
  const { bold, dim, red, yellow } = picocolors.createColors(colour)
  const paint = (suffix: Suffix, text: string): string =>
    colour ? `\x1b[38;5;${CODES[SUFFIXES[suffix].colour]}m${text}\x1b[39m` : text
  const { text, role, kind, negated, scope, window, gloss, signatures, chains, findings } =
    explanation
  const { windowWord } = explanation
  const painted = step.chains.map(
    ({ gap, segments }) =>
      printable(gap) +
      segments
        .map((segment) =>
          segment.suffix
            ? paint(segment.suffix, segment.joiner + segment.text)
            : printable(segment.joiner + segment.text),
        )
        .join(''),
  )
  const keyword = role ? `${role} ` : ''
  // The name stands beside the first line only. A field without lines is left out.
  const field = (name: string, lines: readonly string[]): string[] =>
    lines.map((line, index) => `${dim((index === 0 ? name : '').padEnd(11))}${line}`)

  const lines = [
    bold(keyword + printable(step.header?.text ?? '') + painted.join('') + printable(step.ending)),
    '',
    ...field(
      'English',
      gloss === null ? [] : [`${printable(gloss)}  ${dim(`(${explanation.glossLevel ?? ''})`)}`],
    ),
    ...field(
      'Kind',
      kind
        ? [`${kind}${negated ? ', negated' : ''}. ${dim(capitalise(KIND_MEANINGS[kind].meaning))}`]
        : [],
    ),
    ...field('Scope', scope === null ? [] : [printable(scope)]),
    ...field('Window', window === null ? [] : [printWindow(window)]),
    ...field(
      'Waits',
      windowWord === null ? [] : [`${windowWord}. ${dim(WINDOW_MEANINGS[windowWord])}`],
    ),
    ...field('Signature', signatures.map(printable)),
    ...field(
      'Chains',
      chains.flatMap((chain) => [
        printable(chain.root) + dim(chain.head ? '  (the head)' : ''),
        ...chain.suffixes.map(
          ({ suffix, meaning, slot }) =>
            `  ${paint(suffix, `-${suffix}`.padEnd(7))}${meaning.padEnd(11)}${dim(`slot ${slot}`)}`,
        ),
      ]),
    ),
    ...findings.flatMap((finding) => {
      const mark = finding.severity === 'error' ? red : yellow
      const pointer = caretsUnder(text, finding.column, finding.endColumn)
      return [
        '',
        `${mark(finding.severity)}  ${printable(describeProblem(finding))}  ${dim(finding.rule)}`,
        `  ${printable(text)}`,
        `  ${mark(pointer)}`,
      ]
    }),
  ]
  return `${lines.join('\n')}\n`
}

/** A line such as `    ^^^` that points at those columns of the text above it, with at least one caret. */
function caretsUnder(text: string, column: number, endColumn: number): string {
  const widthBefore = stringWidth(printable(text.slice(0, column - 1)))
  const width = stringWidth(printable(text.slice(column - 1, endColumn - 1)))
  return ' '.repeat(widthBefore) + '^'.repeat(Math.max(1, width))
}
