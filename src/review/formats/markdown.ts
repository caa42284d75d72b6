import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { code, prose } from '../../text/safe-markdown.js'
import type { Note, Review, ReviewedFile, ReviewedStep } from '../model.js'
import { sectionsOf } from '../walk.js'
import { fractionOf, percentOf, totalsOf } from './figures.js'

/** GitHub refuses a comment of over 65,536 characters. */
const MAX_CHARACTERS = 60_000
const MAX_ITEMS = 10

export function reviewMarkdown(review: Review): string {
  const { measures, topics, duplicates, files } = review
  const blocks = [
    '## Feature review',
    `${totalsOf(review)}.`,
    [
      '| Measure | Count | Share | Threshold | From |',
      '|---|--:|--:|---|---|',
      ...measures.map(
        (one) =>
          `| ${one.title}${one.better === 'more' ? ' (more is better)' : ''} | ${fractionOf(one)} | ${prose(percentOf(one))} | ${one.threshold} | ${one.source} |`,
      ),
    ].join('\n'),
    '### Fix these first',
    topics
      .slice(0, MAX_ITEMS)
      .map(({ title, count, advice, places }) =>
        [
          `1. **${title}: ${withCommas(count)}.** ${prose(advice)}`,
          ...places.map(({ path, line, text }) => `   - ${code(`${path}:${line}`)} ${code(text)}`),
        ].join('\n'),
      )
      .join('\n') || 'Nothing to fix.',
  ]
  if (duplicates.length > 0) {
    const items = duplicates.slice(0, MAX_ITEMS).map(
      ({ steps, differBy }) =>
        `- ${listOf(
          steps.slice(0, 3).map(({ text }) => code(text)),
          'and',
        )} differ by ${listOf(differBy, 'and')}.`,
    )
    blocks.push(`### ${countOf(duplicates.length, 'likely duplicate')}`, items.join('\n'))
  }
  blocks.push('### The features')
  let length = blocks.join('\n\n').length
  for (const [index, file] of files.entries()) {
    const block = fileBlock(file)
    length += block.length + 2
    if (length > MAX_CHARACTERS) {
      blocks.push(
        `${countOf(files.length - index, 'more file')} would not fit in a comment. The HTML report has them all.`,
      )
      break
    }
    blocks.push(block)
  }
  return `${blocks.join('\n\n')}\n`
}

function fileBlock({ path, feature }: ReviewedFile): string {
  const sections = sectionsOf(feature).flatMap(({ type, keyword, name, steps, notes }) => [
    ...(keyword === '' || (type === 'examples' && notes.length === 0)
      ? []
      : [`**${prose(`${keyword}: ${name}`.trim())}**`]),
    [...notes.map(noteItem), ...steps.flatMap(stepItems)].join('\n'),
  ])
  return [
    `<details><summary>\n\n${code(path)}\n\n</summary>`,
    ...sections.filter(Boolean),
    '</details>',
  ].join('\n\n')
}

function stepItems({ keyword, text, readings, notes }: ReviewedStep): string[] {
  const shown = notes.filter(({ topic }) => topic !== 'not-sumerish')
  return [
    `- ${prose(keyword)} ${code(text)} ${prose(readings.join(' / '))}`.trimEnd(),
    ...shown.map((note) => `  ${noteItem(note)}`),
  ]
}

function noteItem({ level, line, message, remedy }: Note): string {
  return `- *${level}, line ${line}:* ${prose(`${message} ${remedy}`)}`
}
