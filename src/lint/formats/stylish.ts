import picocolors from 'picocolors'
import stringWidth from 'string-width'
import { Source, type Place } from '../../parser/source.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { countSeverity, type FileResult, type Finding } from '../finding.js'
import type { FormatContext } from './format.js'

type Colours = ReturnType<typeof picocolors.createColors>

/** How many characters of a long line are shown on either side of the marked text. */
const MAX_CONTEXT = 60
/** How many characters of the marked text itself are shown. */
const MAX_MARKED = 120

/** The report for a person: each finding with its line, a pointer under the wrong text, and the remedy. */
export function* stylish(
  results: readonly FileResult[],
  { colour }: Pick<FormatContext, 'colour'>,
): Iterable<string> {
  const colours = picocolors.createColors(colour)
  const filesWithFindings = results.filter(({ findings }) => findings.length > 0)
  if (filesWithFindings.length === 0) return
  for (const { path, findings, text } of filesWithFindings) {
    const source = new Source(text ?? '')
    yield findings.map((finding) => printFinding(path, finding, source, colours)).join('')
  }

  const allFindings = filesWithFindings.flatMap(({ findings }) => findings)
  const errors = countSeverity(allFindings, 'error')
  const warnings = allFindings.length - errors
  const totals = `${countOf(errors, 'error')} and ${countOf(warnings, 'warning')} in ${countOf(filesWithFindings.length, 'file')}.`
  const paint = errors > 0 ? colours.red : colours.yellow
  yield colours.bold(paint(totals))
  const fixable = allFindings.filter(({ fix }) => fix).length
  yield fixable > 0 ? ` 'sumerish lint --fix' fixes ${withCommas(fixable)}.\n` : '\n'
}

/** A finding's heading, its line of the file with `^^^` under the wrong text, and its remedy. */
function printFinding(path: string, finding: Finding, source: Source, colours: Colours): string {
  const { line, column, severity, message, remedy, rule } = finding
  const paint = severity === 'error' ? colours.red : colours.yellow
  const place = colours.underline(`${printable(path)}:${line}:${column}`)
  const heading = `${place}  ${paint(severity)}  ${printable(message)}  ${colours.dim(rule)}`
  const text = source.line(line)
  if (text.trim() === '') return `${heading}\n    ${printable(remedy)}\n\n`

  const { shown, indent, width } = excerptAround(text, finding)
  const numberedGutter = colours.dim(`  ${line} |`)
  const emptyGutter = colours.dim(`  ${' '.repeat(String(line).length)} |`)
  const pointer = ' '.repeat(indent) + paint('^'.repeat(width))
  const lines = [
    heading,
    `${numberedGutter} ${shown}`,
    `${emptyGutter} ${pointer}`,
    `${emptyGutter} ${printable(remedy)}`,
  ]
  return `${lines.join('\n')}\n\n`
}

/** The part of a line to show for a place, and the indent and width of the pointer under it. */
function excerptAround(
  text: string,
  { column, endColumn }: Place,
): { shown: string; indent: number; width: number } {
  const before = text.slice(0, column - 1).trimStart()
  const marked = text.slice(column - 1, endColumn - 1)
  const after = text.slice(endColumn - 1).trimEnd()
  const left = printable(keepEnd(before, MAX_CONTEXT))
  const middle = printable(keepStart(marked, MAX_MARKED))
  const isMarkedCut = marked.length > MAX_MARKED
  const right = isMarkedCut ? '' : printable(keepStart(after, MAX_CONTEXT))
  return {
    shown: left + middle + right,
    indent: stringWidth(left),
    width: Math.max(1, stringWidth(middle)),
  }
}

/** Cuts a long text to its start and `…`. Half an emoji (`\p{Cs}`) that the cut leaves goes too. */
function keepStart(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  const start = text.slice(0, maxLength).replace(/\p{Cs}$/u, '')
  return `${start}…`
}

/** Cuts a long text to `…` and its end. Half an emoji (`\p{Cs}`) that the cut leaves goes too. */
function keepEnd(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  const end = text.slice(-maxLength).replace(/^\p{Cs}/u, '')
  return `…${end}`
}
