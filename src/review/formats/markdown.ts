import { capitalise } from '../../text/capitalise.js'
import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { code, prose } from '../../text/safe-markdown.js'
import type {
  Duplicate,
  Measure,
  Note,
  Review,
  ReviewedFile,
  ReviewedStep,
  Topic,
} from '../model.js'
import { failuresOf } from '../results/failures.js'
import { casesOf, countOutcomes, OUTCOMES, printCounts, type Case } from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'
import {
  dateOfRun,
  detailsOfResult,
  fractionOf,
  howCounted,
  percentOf,
  totalsOf,
} from './figures.js'

/** GitHub refuses a comment of over 65,536 characters. */
const MAX_CHARACTERS = 60_000
const MAX_ITEMS = 10
const MAX_MESSAGE_LINES = 6

export function reviewMarkdown(review: Review): string {
  const { measures, topics, duplicates, files } = review
  const blocks = [
    '## Feature review',
    `${totalsOf(review)}.`,
    ...resultBlocks(review),
    measuresTable(measures),
    '### Fix these first',
    topics.slice(0, MAX_ITEMS).map(topicItem).join('\n') || 'Nothing to fix.',
  ]
  if (duplicates.length > 0) {
    const items = duplicates.slice(0, MAX_ITEMS).map(duplicateItem)
    blocks.push(`### ${countOf(duplicates.length, 'likely duplicate')}`, items.join('\n'))
  }
  blocks.push(
    '### The features',
    'Each reading is marked as your *own* English, as *generated* by rules, or as *literal*.',
  )
  let length = blocks.join('\n\n').length
  for (const [index, file] of files.entries()) {
    const block = fileBlock(file, review)
    length += block.length + '\n\n'.length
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

function measuresTable(measures: readonly Measure[]): string {
  const rows = measures.map((measure) => {
    const { title, better, threshold, source } = measure
    const name = better === 'more' ? `${title} (more is better)` : title
    return `| ${name} | ${fractionOf(measure)} | ${prose(percentOf(measure))} | ${threshold} | ${source} |`
  })
  return ['| Measure | Count | Share | Threshold | From |', '|---|--:|--:|---|---|', ...rows].join(
    '\n',
  )
}

function topicItem({ title, count, advice, places }: Topic): string {
  const lines = [
    `1. **${title}: ${withCommas(count)}.** ${prose(advice)}`,
    ...places.map(({ path, line, text }) => `   - ${code(`${path}:${line}`)} ${code(text)}`),
  ]
  if (count > places.length) lines.push(`   - and ${withCommas(count - places.length)} more`)
  return lines.join('\n')
}

function duplicateItem({ steps, differBy }: Duplicate): string {
  const texts = steps.slice(0, 3).map(({ text }) => code(text))
  return `- ${listOf(texts, 'and')} differ by ${listOf(differBy, 'and')}.`
}

/** The run, and the first scenarios that failed. */
function resultBlocks(review: Review): string[] {
  const { run } = review
  if (!run) return []
  const failures = failuresOf(review)
  const items = failures.slice(0, MAX_ITEMS).map(({ path, line, name, outcome, step, reading }) => {
    const message = firstLinesOf(step?.message ?? '')
    return [
      `1. **${prose(name)}: ${outcome}** ${code(`${path}:${line}`)}`,
      `   - ${code(step?.text ?? '')} ${prose(reading ?? '')}`.trimEnd(),
      ...message.map((messageLine) => `     - ${code(messageLine.trim())}`),
    ].join('\n')
  })
  return [
    '### Results',
    `**${printCounts(run.counts) || 'No scenarios'}** in the run of ${prose(dateOfRun(run))}.${howCounted(review)}`,
    ...run.problems.map((problem) => `Outside the scenarios: ${code(problem)}`),
    items.join('\n'),
    failures.length > MAX_ITEMS ? `And ${withCommas(failures.length - MAX_ITEMS)} more.` : '',
  ].filter(Boolean)
}

/** The start of a failure's message, without blank lines and the lines of its stack. */
function firstLinesOf(message: string): string[] {
  return message
    .split('\n')
    .filter((line) => line.trim() !== '' && !/^\s+at /.test(line))
    .slice(0, MAX_MESSAGE_LINES)
}

function fileBlock({ path, feature }: ReviewedFile, { run }: Review): string {
  const hasRun = run !== null
  const sections = sectionsOf(feature).flatMap((section) => {
    const { type, keyword, name, steps, notes } = section
    const results = hasRun && type === 'scenario' ? casesOf(section).map(resultItem) : []
    const items = [...notes.map(noteItem), ...steps.flatMap(stepItems), ...results].join('\n')
    const needsHeading = keyword !== '' && (type !== 'examples' || notes.length > 0)
    if (!needsHeading) return [items]
    const heading = `${keyword}: ${name}`.trim()
    return [`**${prose(heading)}**`, items]
  })
  const counts = hasRun ? ` ${printCounts(countOutcomes(casesOf(feature)))}` : ''
  return [
    `<details><summary>\n\n${code(path)}${counts}\n\n</summary>`,
    ...sections.filter(Boolean),
    '</details>',
  ].join('\n\n')
}

function resultItem({ row, outcome, results: [result] }: Case): string {
  const details = result ? ` (${prose(detailsOfResult(result))})` : ''
  return `- **${capitalise(OUTCOMES[outcome])}**${row ? ` for ${code(row.cells.join(', '))}` : ''}${details}`
}

function stepItems(step: ReviewedStep): string[] {
  const { keyword, text, readings, readingLevels, notes } = step
  const shown = notes.filter(({ topic }) => topic !== 'not-sumerish')
  const marked = readings.map(
    (reading, index) => `${prose(reading)} *(${readingLevels[index] ?? ''})*`,
  )
  return [
    `- ${prose(keyword)} ${code(text)} ${marked.join(' / ')}`.trimEnd(),
    ...argumentItems(step).map((item) => `  - ${item}`),
    ...shown.map((note) => `  ${noteItem(note)}`),
  ]
}

/** The first lines of a step's table and doc string, which its reading may point at. */
function argumentItems({ table, docString }: ReviewedStep): string[] {
  const lines = [
    ...(table?.rows.map(({ cells }) => `| ${cells.join(' | ')} |`) ?? []),
    ...(docString?.split('\n').filter((line) => line.trim() !== '') ?? []),
  ]
  const rest = lines.length - MAX_ITEMS
  return [
    ...lines.slice(0, MAX_ITEMS).map(code),
    ...(rest > 0 ? [`and ${countOf(rest, 'more line')}`] : []),
  ]
}

function noteItem({ level, line, message, remedy }: Note): string {
  return `- *${level}, line ${line}:* ${prose(`${message} ${remedy}`)}`
}
