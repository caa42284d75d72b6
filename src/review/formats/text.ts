import picocolors from 'picocolors'
import { excerpt, shorten } from '../../text/excerpt.js'
import { listOf } from '../../text/lists.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import type { Review } from '../model.js'
import { failuresOf } from '../results/failures.js'
import { printCounts } from '../results/outcomes.js'
import { dateOfRun, fractionOf, howCounted, percentOf, totalsOf } from './figures.js'

const MAX_ITEMS = 5

export function reviewText(review: Review, colour: boolean): string {
  const { bold, dim } = picocolors.createColors(colour)
  const { measures, topics, duplicates, run } = review
  const width = Math.max(0, ...measures.map(({ title }) => title.length))
  const figures = Math.max(0, ...measures.map((measure) => fractionOf(measure).length))
  const more = (count: number): string[] =>
    count > MAX_ITEMS ? [dim(`  and ${withCommas(count - MAX_ITEMS)} more`)] : []
  const failures = failuresOf(review)
  const sections = [
    [
      bold(`${totalsOf(review)}.`),
      ...(run
        ? [
            `In the run of ${dateOfRun(run)}: ${printCounts(run.counts)}.${howCounted(review)}`,
            ...run.problems.map((problem) => printable(shorten(problem, 200))),
            ...failures
              .slice(0, MAX_ITEMS)
              .map(
                ({ path, line, name, outcome }) =>
                  `  ${printable(name)}: ${outcome}  ${dim(`${printable(path)}:${line}`)}`,
              ),
            ...more(failures.length),
          ]
        : []),
    ],
    measures.map((measure) =>
      `  ${measure.title.padEnd(width)}  ${fractionOf(measure).padStart(figures)}  ${percentOf(measure).padStart(4)}  ${dim(measure.better === 'more' ? 'more is better' : '')}`.trimEnd(),
    ),
    [
      bold(headingOfTopics(topics.length > 0, failures.length > 0)),
      ...topics
        .slice(0, MAX_ITEMS)
        .flatMap(({ title, count, advice, places }, index) => [
          `  ${index + 1}. ${title}: ${withCommas(count)}`,
          `     ${advice}`,
          ...places.map(({ path, line }) => dim(`     ${printable(path)}:${line}`)),
        ]),
      ...more(topics.length),
    ],
    duplicates.length === 0
      ? []
      : [
          bold(countOf(duplicates.length, 'likely duplicate')),
          ...duplicates.slice(0, MAX_ITEMS).map(
            ({ steps, differBy }) =>
              `  ${printable(
                listOf(
                  steps.slice(0, MAX_ITEMS).map(({ text }) => excerpt(text)),
                  'and',
                ),
              )} differ by ${listOf(differBy, 'and')}.`,
          ),
          ...more(duplicates.length),
        ],
    [
      dim(
        "For every step in English, and each measure's threshold: sumerish review --out review.html",
      ),
    ],
  ]
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

function headingOfTopics(hasTopics: boolean, hasFailures: boolean): string {
  if (hasFailures) return hasTopics ? 'Then fix these' : 'Nothing else to fix.'
  return hasTopics ? 'Fix these first' : 'Nothing to fix.'
}
