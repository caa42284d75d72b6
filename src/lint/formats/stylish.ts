import picocolors from 'picocolors'
import stringWidth from 'string-width'
import { Source, type Place } from '../../parser/source.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { countSeverity, type FileResult, type Finding } from '../finding.js'
import type { FormatContext } from './format.js'

type Colours = ReturnType<typeof picocolors.createColors>

/** How much of a long line is shown before, in and after the marked text. */
const CONTEXT = 60

/** For a person: each finding with its line, a pointer under the wrong text, and the remedy. */
export function* stylish(
  results: readonly FileResult[],
  { colour }: Pick<FormatContext, 'colour'>,
): Iterable<string> {
  const colours = picocolors.createColors(colour)
  for (const { path, findings, text } of results) {
    if (findings.length === 0) continue
    const source = new Source(text ?? '')
    yield findings.map((finding) => printFinding(path, finding, source, colours)).join('')
  }
  const all = results.flatMap(({ findings }) => findings)
  if (all.length === 0) return
  const errors = countSeverity(all, 'error')
  const fixable = all.filter(({ fix }) => fix).length
  const files = results.filter(({ findings }) => findings.length > 0).length
  const counts = `${countOf(errors, 'error')} and ${countOf(all.length - errors, 'warning')} in ${countOf(files, 'file')}.`
  yield colours.bold((errors > 0 ? colours.red : colours.yellow)(counts))
  yield fixable > 0 ? ` 'sumerish lint --fix' fixes ${withCommas(fixable)}.\n` : '\n'
}

function printFinding(path: string, finding: Finding, source: Source, colours: Colours): string {
  const { line, column, severity, message, remedy, rule } = finding
  const paint = severity === 'error' ? colours.red : colours.yellow
  const place = colours.underline(`${printable(path)}:${line}:${column}`)
  const heading = `${place}  ${paint(severity)}  ${printable(message)}  ${colours.dim(rule)}\n`
  const text = source.line(line)
  if (text.trim() === '') return `${heading}    ${printable(remedy)}\n\n`
  const { shown, indent, width } = excerptAround(text, finding)
  const emptyGutter = colours.dim(`  ${' '.repeat(String(line).length)} |`)
  return (
    `${heading}${colours.dim(`  ${line} |`)} ${shown}\n` +
    `${emptyGutter} ${' '.repeat(indent)}${paint('^'.repeat(width))}\n${emptyGutter} ${printable(remedy)}\n\n`
  )
}

/** The part of a line to show for a place, and the indent and width of the pointer under it. */
function excerptAround(
  text: string,
  { column, endColumn }: Place,
): { shown: string; indent: number; width: number } {
  const before = text.slice(0, column - 1).trimStart()
  const marked = text.slice(column - 1, endColumn - 1)
  const left = printable(
    before.length > CONTEXT ? `…${before.slice(-CONTEXT).replace(/^\p{Cs}/u, '')}` : before,
  )
  const middle = shortened(marked, 2 * CONTEXT)
  const right =
    marked.length > 2 * CONTEXT ? '' : shortened(text.slice(endColumn - 1).trimEnd(), CONTEXT)
  return {
    shown: left + middle + right,
    indent: stringWidth(left),
    width: Math.max(1, stringWidth(middle)),
  }
}

/** At most that many units of a text, then `…`. A cut may leave half of an emoji, which goes too. */
function shortened(text: string, most: number): string {
  return printable(text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, '')}…` : text)
}
