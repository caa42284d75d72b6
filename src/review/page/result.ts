// The results of a run: statuses, failure messages, answers and screenshots.
import { capitalise } from '../../text/capitalise.js'
import { withCommas } from '../../text/plurals.js'
import { dateOfRun, detailsOfResult, printDuration } from '../formats/figures.js'
import type { Attachment, ScenarioOutcome, Review, RunSummary, StepResult } from '../model.js'
import { failuresOf } from '../results/failures.js'
import { isFailure, OUTCOMES, type Case } from '../results/outcomes.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'

export function outcomeView(outcome: ScenarioOutcome, count?: number): Markup {
  const label = OUTCOMES[outcome]
  return markup`<span class="pill outcome is-${outcome}" lang="en">${count === undefined ? capitalise(label) : `${withCommas(count)} ${label}`}</span> `
}

export function countsView(counts: RunSummary['counts']): Content {
  return Object.entries(counts).map(([outcome, count]) =>
    outcomeView(outcome as ScenarioOutcome, count),
  )
}

/** Its status, time and retries. */
export function caseStatusView({ outcome, results: [result] }: Case): Content {
  return [
    outcomeView(outcome),
    result && markup`<span class="quiet" lang="en">${detailsOfResult(result)}</span>`,
  ]
}

export function hasEvidence({ status, message, attachments }: StepResult): boolean {
  return isFailure(status) || message !== null || attachments.length > 0
}

/** What a step has to show beyond its status. */
export function evidenceView(result: StepResult): Content {
  const { status, message, attachments } = result
  const headline = isFailure(status) && markup`<strong lang="en">${capitalise(status)}</strong>`
  return (
    hasEvidence(result) &&
    markup`<div class="evidence">
      ${(headline || message !== null) && markup`<div class="failure">${headline}${message !== null && markup`<pre>\n${message}</pre>`}</div>`}
      ${attachments.map(attachmentView)}
    </div>`
  )
}

function attachmentView({ mediaType, name, text, image }: Attachment): Markup {
  if (image !== undefined)
    return markup`<figure><img alt="${name ?? 'Screenshot'}" src="data:${mediaType};base64,${image}">${name !== null && markup`<figcaption>${name}</figcaption>`}</figure>`
  if (text === undefined)
    return markup`<p class="quiet">${name ?? 'An attachment'} (${mediaType}) is in the runner's own report.</p>`
  return markup`<figure>${name !== null && markup`<figcaption>${name}</figcaption>`}<pre>\n${text}</pre></figure>`
}

/** The earlier attempts, and the runs besides the one that the steps show. */
export function otherRunsView({ results }: Case): Content {
  const lineOf = (step: StepResult): Markup => markup`<p>${step.text}</p>${evidenceView(step)}`
  const retries = results.flatMap((result) =>
    result.retries.map(
      (step, index) =>
        markup`<details class="attempt"><summary lang="en">Attempt ${index + 1} ${step.status}${result.project !== null && `, ${result.project}`}</summary>${lineOf(step)}</details>`,
    ),
  )
  const others = results.slice(1).map(
    (
      result,
    ) => markup`<div class="attempt"><p>${outcomeView(result.stale ? 'stale' : result.status)}<span class="quiet" lang="en">${detailsOfResult(result)}</span></p>
      ${result.steps.filter(({ status }) => isFailure(status)).map(lineOf)}</div>`,
  )
  return [retries, others]
}

const FIRST_FAILURES = 5

export function runView(review: Review): Content {
  const { run } = review
  if (!run) return undefined
  const took = printDuration(Date.parse(run.finished) - Date.parse(run.started))
  const buttons = Object.entries(run.counts).map(
    ([outcome, count]) =>
      markup`<button type="button" data-outcome="${outcome}">${outcomeView(outcome as ScenarioOutcome, count)}</button> `,
  )
  const failures = failuresOf(review)
  const links = failures
    .slice(0, FIRST_FAILURES)
    .map(
      ({ path, line, scenario, name, outcome }) =>
        markup`<li>${outcomeView(outcome)}<a href="#${anchorOf(path, scenario.line)}">${name}</a> <span class="quiet">${path}:${line}</span></li>`,
    )
  const rest = failures.length - links.length
  return markup`<section class="card run" aria-label="The run">
    <p><strong>Run of <time datetime="${run.started}">${dateOfRun(run)}</time></strong> <span class="quiet">It took ${took}. Each Examples row counts as a scenario.</span></p>
    <p>${buttons}</p>
    ${links.length > 0 && markup`<ul>${links}${rest > 0 && markup`<li class="quiet">and ${withCommas(rest)} more</li>`}</ul>`}
    ${run.problems.map((problem) => markup`<div class="failure"><strong>Outside the scenarios</strong><pre>\n${problem}</pre></div>`)}
  </section>`
}
