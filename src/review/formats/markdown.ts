import { capitalise } from '../../text/capitalise.js'
import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { code, codeBlock, prose } from '../../text/safe-markdown.js'
import type {
  Duplicate,
  Measure,
  Note,
  Review,
  ReviewedFile,
  ReviewedSection,
  ReviewedStep,
  Topic,
} from '../model.js'
import { failuresOf, type Failure } from '../results/failures.js'
import {
  casesOf,
  countOutcomes,
  hasFailed,
  OUTCOMES,
  printCounts,
  type Case,
} from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'
import {
  dateOfRun,
  detailsOfResult,
  FAILED_OUTSIDE,
  firstLinesOf,
  fractionOf,
  howCounted,
  percentOf,
  totalsOf,
} from './figures.js'

/** GitHub refuses a comment of over 65,536 characters. */
const MAX_CHARACTERS = 60_000
const MAX_ITEMS = 10
const MAX_PROBLEMS = 2
/** A failure's message can take 6,000 characters. */
const MAX_FAILURES = 5
const MAX_STEPS_OF_DUPLICATE = 3

/** The review as a comment for a pull request: an overview, and then as many features as fit. */
export function reviewMarkdown(review: Review): string {
  const { measures, topics, duplicates, files } = review
  const blocks = [
    '## Feature review',
    `${totalsOf(review)}.`,
    ...resultBlocks(review),
    measuresTable(measures),
    '### Fix these first',
    topics.slice(0, MAX_ITEMS).map(topicItem).join('\n') ||
      (hasFailed(review.run) ? 'Nothing else to fix.' : 'Nothing to fix.'),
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

export function measuresTable(measures: readonly Measure[]): string {
  const rows = measures.map((measure) => {
    const { title, better, threshold, source } = measure
    const name = better === 'more' ? `${title} (more is better)` : title
    return `| ${name} | ${fractionOf(measure)} | ${prose(percentOf(measure))} | ${prose(threshold)} | ${source} |`
  })
  const header = ['| Measure | Count | Share | Threshold | From |', '|---|--:|--:|---|---|']
  return [...header, ...rows].join('\n')
}

/** A numbered item for a topic, with its first places below it. Markdown counts on from `1.` itself. */
function topicItem({ title, count, advice, places }: Topic): string {
  const lines = [
    `1. **${title}: ${withCommas(count)}.** ${prose(advice)}`,
    ...places.map(({ path, line, text }) => `   - ${placeAsCode(path, line)} ${code(text)}`),
  ]
  if (count > places.length) lines.push(`   - and ${withCommas(count - places.length)} more`)
  return lines.join('\n')
}

export function placeAsCode(path: string, line: number): string {
  return code(`${path}:${line}`)
}

function duplicateItem({ steps, differBy }: Duplicate): string {
  const texts = steps.slice(0, MAX_STEPS_OF_DUPLICATE).map(({ text }) => code(text))
  return `- ${listOf(texts, 'and')} differ by ${listOf(differBy, 'and')}.`
}

/** The counts of the review's run, and what failed outside its scenarios. */
export function runBlocks(review: Review): string[] {
  const { run } = review
  if (!run) return []
  const counts = printCounts(run.outcomes) || 'No scenarios'
  return [
    `**${counts}** in the run of ${prose(dateOfRun(run))}.${howCounted(review)}`,
    ...(run.problems.length > 0 ? [`**${FAILED_OUTSIDE}:**`] : []),
    ...run.problems
      .slice(0, MAX_PROBLEMS)
      .map((problem) => codeBlock(firstLinesOf(problem), 'text')),
  ]
}

/** The blocks on the review's run: its counts, and the first scenarios that failed. */
function resultBlocks(review: Review): string[] {
  if (!review.run) return []
  const blocks = ['### Results', ...runBlocks(review)]
  const failures = failuresOf(review)
  if (failures.length > 0) blocks.push(failures.slice(0, MAX_FAILURES).map(failureItem).join('\n'))
  if (failures.length > MAX_FAILURES)
    blocks.push(`And ${withCommas(failures.length - MAX_FAILURES)} more.`)
  return blocks
}

/** A numbered item for a failed scenario, with the step at which it stopped and the start of its message. */
function failureItem({ path, line, name, outcome, step, reading }: Failure): string {
  const messageLines = firstLinesOf(step?.message ?? '')
  const block = messageLines.length > 0 ? codeBlock(messageLines, 'diff').split('\n') : []
  return [
    `1. **${prose(name)}: ${outcome}** ${placeAsCode(path, line)}\\`,
    `   ${prose(reading ?? '')} ${code(step?.text ?? '')}`,
    ...block.map((blockLine) => `   ${blockLine}`),
  ].join('\n')
}

/** A feature file, folded under its path and the counts of its results. */
function fileBlock({ path, feature }: ReviewedFile, { run }: Review): string {
  const hasRun = run !== null
  const counts = hasRun ? ` ${printCounts(countOutcomes(casesOf(feature)))}` : ''
  return [
    `<details><summary>\n\n${code(path)}${counts}\n\n</summary>`,
    ...sectionsOf(feature).flatMap((section) => sectionBlocks(section, hasRun)),
    '</details>',
  ].join('\n\n')
}

/** A section's heading, and the list of its notes, steps and results. */
function sectionBlocks(section: ReviewedSection, hasRun: boolean): string[] {
  const { type, keyword, name, steps, notes } = section
  const blocks: string[] = []
  // An Examples table isn't shown, so its heading is needed only above notes.
  const needsHeading = keyword !== '' && (type !== 'examples' || notes.length > 0)
  const heading = `${keyword}: ${name}`.trim()
  if (needsHeading) blocks.push(`**${prose(heading)}**`)
  const results = hasRun && type === 'scenario' ? casesOf(section).map(resultItem) : []
  const items = [...notes.map(noteItem), ...steps.flatMap(stepItems), ...results]
  if (items.length > 0) blocks.push(items.join('\n'))
  return blocks
}

/** The item for a scenario's or a row's result, as in "- **Passed** for `fig, 2` (12 ms)". */
function resultItem({ row, outcome, results: [result] }: Case): string {
  const forRow = row ? ` for ${code(row.cells.join(', '))}` : ''
  const details = result ? ` (${prose(detailsOfResult(result))})` : ''
  return `- **${capitalise(OUTCOMES[outcome])}**${forRow}${details}`
}

/** The item for a step and its readings, and below it the items for its table, doc string and notes. */
function stepItems(step: ReviewedStep): string[] {
  const { keyword, text, readings, readingLevels, notes } = step
  // On every step of an English suite, this note would bury the others.
  const shownNotes = notes.filter(({ topic }) => topic !== 'not-sumerish')
  const readingsWithLevels = readings.map(
    (reading, index) => `${prose(reading)} *(${readingLevels[index] ?? ''})*`,
  )
  return [
    `- ${prose(keyword)} ${code(text)} ${readingsWithLevels.join(' / ')}`.trimEnd(),
    ...argumentItems(step).map((item) => `  - ${item}`),
    ...shownNotes.map((note) => `  ${noteItem(note)}`),
  ]
}

/** The first lines of a step's table and doc string, which its reading may point at. */
function argumentItems({ table, docString }: ReviewedStep): string[] {
  const tableLines = table?.rows.map(({ cells }) => `| ${cells.join(' | ')} |`) ?? []
  const docStringLines = docString?.split('\n').filter((line) => line.trim() !== '') ?? []
  const lines = [...tableLines, ...docStringLines]
  const items = lines.slice(0, MAX_ITEMS).map(code)
  if (lines.length > MAX_ITEMS) items.push(`and ${countOf(lines.length - MAX_ITEMS, 'more line')}`)
  return items
}

function noteItem({ level, line, message, remedy }: Note): string {
  const text = prose(`${message} ${remedy}`)
  return `- *${level}, line ${line}:* ${text}`
}
