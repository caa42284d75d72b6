import picocolors from 'picocolors'
import { excerpt, shorten } from '../../text/excerpt.js'
import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import type { Review } from '../model.js'
import { failuresOf, type Failure } from '../results/failures.js'
import { hasFailed, printCounts } from '../results/outcomes.js'
import {
  dateOfRun,
  FAILED_OUTSIDE,
  firstLinesOf,
  fractionOf,
  howCounted,
  percentOf,
  totalsOf,
} from './figures.js'

const MAX_ITEMS = 5
const MAX_PROBLEM_LENGTH = 200

export type Colours = ReturnType<typeof picocolors.createColors>

/**
 * The review's summary for a terminal: its totals and run, its measures, what to fix, and likely
 * duplicates.
 */
export function reviewText(review: Review, colour: boolean): string {
  const colours = picocolors.createColors(colour)
  const failures = failuresOf(review)
  const sections = [
    [colours.bold(`${totalsOf(review)}.`), ...runLines(review, failures, colours)],
    measureLines(review, colours),
    [colours.bold(headingOfTopics(review)), ...topicLines(review, colours)],
    duplicateLines(review, colours),
    [
      colours.dim(
        "For every step in English, and each measure's threshold: sumerish review --out review.html",
      ),
    ],
  ]
  const paragraphs = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'))
  return `${paragraphs.join('\n\n')}\n`
}

/** The lines on the review's run: its counts, what failed outside the scenarios, and the first failures. */
export function runLines(review: Review, failures: readonly Failure[], colours: Colours): string[] {
  const { run } = review
  if (!run) return []
  const failureLines = failures.slice(0, MAX_ITEMS).map(({ path, line, name, outcome }) => {
    const place = colours.dim(`${printable(path)}:${line}`)
    return `  ${printable(name)}: ${outcome}  ${place}`
  })
  return [
    `In the run of ${dateOfRun(run)}: ${printCounts(run.outcomes) || 'no scenarios'}.${howCounted(review)}`,
    ...(run.problems.length > 0 ? [colours.red(`${FAILED_OUTSIDE}:`)] : []),
    ...run.problems.slice(0, MAX_ITEMS).flatMap(problemLines),
    ...failureLines,
    ...andMore(failures.length, colours),
  ]
}

function problemLines(problem: string): string[] {
  return firstLinesOf(problem).map((line) => `  ${printable(shorten(line, MAX_PROBLEM_LENGTH))}`)
}

/** The measures as a table, with its columns lined up. */
export function measureLines({ measures }: Review, { dim }: Colours): string[] {
  const titleWidth = Math.max(0, ...measures.map(({ title }) => title.length))
  const fractionWidth = Math.max(0, ...measures.map((measure) => fractionOf(measure).length))
  return measures.map((measure) => {
    const columns = [
      measure.title.padEnd(titleWidth),
      fractionOf(measure).padStart(fractionWidth),
      percentOf(measure).padStart('100%'.length),
      dim(measure.better === 'more' ? 'more is better' : ''),
    ]
    return `  ${columns.join('  ')}`.trimEnd()
  })
}

/** The heading above the topics. Failed scenarios are listed above it, and are to be fixed first. */
function headingOfTopics({ topics, run }: Review): string {
  const hasTopics = topics.length > 0
  if (hasFailed(run)) return hasTopics ? 'Then fix these' : 'Nothing else to fix.'
  return hasTopics ? 'Fix these first' : 'Nothing to fix.'
}

/** The most pressing topics as a numbered list, each with its advice and its first places. */
function topicLines({ topics }: Review, colours: Colours): string[] {
  const lines = topics
    .slice(0, MAX_ITEMS)
    .flatMap(({ title, count, advice, places }, index) => [
      `  ${index + 1}. ${title}: ${withCommas(count)}`,
      `     ${advice}`,
      ...places.map(({ path, line }) => colours.dim(`     ${printable(path)}:${line}`)),
    ])
  return [...lines, ...andMore(topics.length, colours)]
}

/** A heading, and a line for each of the first groups of likely duplicates. */
function duplicateLines({ duplicates }: Review, colours: Colours): string[] {
  if (duplicates.length === 0) return []
  const lines = duplicates.slice(0, MAX_ITEMS).map(({ steps, differBy }) => {
    const texts = steps.slice(0, MAX_ITEMS).map(({ text }) => excerpt(text))
    return `  ${printable(listOf(texts, 'and'))} differ by ${listOf(differBy, 'and')}.`
  })
  return [
    colours.bold(countOf(duplicates.length, 'likely duplicate')),
    ...lines,
    ...andMore(duplicates.length, colours),
  ]
}

/** The line that ends a list of `count` items, if it was cut short. */
function andMore(count: number, { dim }: Colours): string[] {
  return count > MAX_ITEMS ? [dim(`  and ${withCommas(count - MAX_ITEMS)} more`)] : []
}
