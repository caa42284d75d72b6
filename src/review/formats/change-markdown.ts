// The review of a change, as a comment on a pull request.
import { shorten } from '../../text/excerpt.js'
import { countOf } from '../../text/plurals.js'
import { code, codeBlock, prose } from '../../text/safe-markdown.js'
import { WEAKENINGS, type Change, type ChangedSection, type Weakening } from '../change/model.js'
import { linesToShow, printLine, summaryOf, titleOf, whyLeftOut } from '../change/words.js'
import type { Review } from '../model.js'
import { OUTCOMES } from '../results/outcomes.js'
import { firstLinesOf, totalsOf } from './figures.js'
import { measuresTable, placeAsCode, runBlocks } from './markdown.js'

/** Each list's share of a comment, which GitHub refuses from 65,536 characters. */
const ROOM = { unparsed: 2000, weakenings: 20_000, findings: 6000, all: 56_000 }
const MAX_LINES_OF_SECTION = 60
const MAX_TEXT_LENGTH = 300

export function changeMarkdown(review: Review, change: Change): string {
  const { weakenings, sections, findings, unparsed, since } = change
  const unparsedItems = unparsed.map((file) => `- ${code(file.path)} ${whyLeftOut(file)}`)
  const findingItems = findings.map(({ level, message, remedy, path, line }) => {
    return `- *${level}:* ${prose(`${message} ${remedy}`)} ${placeAsCode(path, line)}`
  })
  const opening = [
    `## Changes to the features since ${code(since)}`,
    summaryOf(change).join(' '),
    fitting(unparsedItems, ROOM.unparsed, 'file'),
    ...runBlocks(review),
    ...under(
      'What weakens the suite',
      fitting(weakenings.map(weakeningItem), ROOM.weakenings, 'weakening'),
    ),
  ]
  const closing = [
    ...under('New findings', fitting(findingItems, ROOM.findings, 'finding')),
    `<details><summary>The whole suite: ${totalsOf(review)}</summary>`,
    measuresTable(review.measures),
    '</details>',
  ]
  const roomLeft = ROOM.all - [...opening, ...closing].join('\n\n').length
  const changes = under(
    'What changed',
    fitting(sections.map(sectionBlock), roomLeft, 'change', '\n\n'),
  )
  return `${[...opening, ...changes, ...closing].filter(Boolean).join('\n\n')}\n`
}

function under(heading: string, block: string): string[] {
  return block === '' ? [] : [`### ${heading}`, block]
}

/** As many of the items as have room, and a sentence on the others. */
function fitting(items: readonly string[], room: number, noun: string, gap = '\n'): string {
  let length = 0
  const firstLeftOut = items.findIndex((item) => {
    length += item.length + gap.length
    return length > room
  })
  if (firstLeftOut === -1) return items.join(gap)
  const leftOut = countOf(items.length - firstLeftOut, `more ${noun}`)
  return `${items.slice(0, firstLeftOut).join(gap)}\n\n**${leftOut} would not fit in a comment.** The HTML report has them all.`
}

function weakeningItem({ kind, name, path, line, before, after }: Weakening): string {
  return [
    `1. **${WEAKENINGS[kind]}** ${prose(shorten(name, MAX_TEXT_LENGTH))} ${placeAsCode(path, line)}`,
    ...(before === null ? [] : [`   - before: ${code(before)}`]),
    ...(after === null ? [] : [`   - now: ${code(after)}`]),
  ].join('\n')
}

function sectionBlock(section: ChangedSection): string {
  const { path, line, result } = section
  const outcome = result ? ` **${OUTCOMES[result.outcome]}**` : ''
  const all = linesToShow(section).map(printLine)
  const lines = all.slice(0, MAX_LINES_OF_SECTION)
  if (all.length > lines.length)
    lines.push(`  … and ${countOf(all.length - lines.length, 'more line')}`)
  const messageLines = firstLinesOf(result?.message ?? '')
  return [
    `**${prose(shorten(titleOf(section), MAX_TEXT_LENGTH))}** ${placeAsCode(path, line)}${outcome}`,
    codeBlock(lines, 'diff'),
    ...(messageLines.length > 0 ? [codeBlock(messageLines, 'diff')] : []),
  ].join('\n\n')
}
