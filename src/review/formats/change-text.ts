// The review of a change, for a terminal.
import picocolors from 'picocolors'
import { printable } from '../../text/terminal-safe.js'
import { WEAKENINGS, type Change, type ChangedSection, type Weakening } from '../change/model.js'
import { linesToShow, printLine, summaryOf, titleOf, whyLeftOut } from '../change/words.js'
import type { FileLine, Review } from '../model.js'
import { OUTCOMES } from '../results/outcomes.js'
import { firstLinesOf, totalsOf } from './figures.js'
import { measureLines, runLines, type Colours } from './text.js'

export function changeText(review: Review, change: Change, colour: boolean): string {
  const colours = picocolors.createColors(colour)
  const { weakenings, sections, findings, unparsed, since } = change
  const under = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [colours.bold(heading), ...lines] : []
  const findingLines = findings.map(
    (note) =>
      `  ${note.level}  ${printable(`${note.message} ${note.remedy}`)}  ${placeOf(note, colours)}`,
  )
  const paragraphs = [
    [
      colours.bold(`Since ${printable(since)}: ${summaryOf(change).join(' ')}`),
      ...unparsed.map((file) => `${printable(file.path)} ${whyLeftOut(file)}`),
      ...runLines(review, [], colours),
    ],
    under(
      'What weakens the suite',
      weakenings.flatMap((weakening) => weakeningLines(weakening, colours)),
    ),
    ...sections.map((section) => sectionLines(section, colours)),
    under('New findings', findingLines),
    under(`The whole suite: ${totalsOf(review)}`, measureLines(review, colours)),
  ]
  const shown = paragraphs.filter((lines) => lines.length > 0)
  return `${shown.map((lines) => lines.join('\n')).join('\n\n')}\n`
}

function placeOf({ path, line }: FileLine, { dim }: Colours): string {
  return dim(`${printable(path)}:${line}`)
}

function weakeningLines(weakening: Weakening, colours: Colours): string[] {
  const { kind, name, before, after } = weakening
  const title = [WEAKENINGS[kind], name].filter(Boolean).join(': ')
  return [
    `  ${printable(title)}  ${placeOf(weakening, colours)}`,
    ...(before === null ? [] : [colours.red(`    - ${printable(before)}`)]),
    ...(after === null ? [] : [colours.green(`    + ${printable(after)}`)]),
  ]
}

function sectionLines(section: ChangedSection, colours: Colours): string[] {
  const { result } = section
  const outcome = result ? `  ${OUTCOMES[result.outcome]}` : ''
  const paint = { kept: String, added: colours.green, removed: colours.red }
  return [
    `${colours.bold(printable(titleOf(section)))}  ${placeOf(section, colours)}${outcome}`,
    ...linesToShow(section).map((line) => paint[line.mark](`  ${printable(printLine(line))}`)),
    ...firstLinesOf(result?.message ?? '').map((line) => `    > ${printable(line)}`),
  ]
}
