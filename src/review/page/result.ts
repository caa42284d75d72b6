// The results of a run: statuses, failure messages, answers and screenshots.
import { capitalise } from '../../text/capitalise.js'
import { withCommas } from '../../text/plurals.js'
import { dateOfRun, detailsOfResult, printDuration } from '../formats/figures.js'
import type {
  Attachment,
  ScenarioOutcome,
  Review,
  RunSummary,
  ScenarioResult,
  StepResult,
} from '../model.js'
import { failuresOf, type Failure } from '../results/failures.js'
import { isFailure, outcomeOf, OUTCOMES, type Case } from '../results/outcomes.js'
import { anchorOf, markup, preformatted, type Content, type Markup } from './markup.js'

/** A coloured pill for an outcome: "Failed", or with a count, "3 failed". */
export function outcomeView(outcome: ScenarioOutcome, count?: number): Markup {
  const label = OUTCOMES[outcome]
  const text = count === undefined ? capitalise(label) : `${withCommas(count)} ${label}`
  return markup`<span class="pill outcome is-${outcome}" lang="en">${text}</span> `
}

/** A pill for each outcome, with its count. */
export function countsView(counts: RunSummary['counts']): Content {
  return Object.entries(counts).map(([outcome, count]) =>
    outcomeView(outcome as ScenarioOutcome, count),
  )
}

/** The outcome of a scenario or an Examples row, with the time and retries of its worst result. */
export function caseStatusView({ outcome, results: [worstResult] }: Case): Content {
  if (!worstResult) return outcomeView(outcome)
  return [outcomeView(outcome), detailsView(worstResult)]
}

function detailsView(result: ScenarioResult): Markup {
  return markup`<span class="quiet" lang="en">${detailsOfResult(result)}</span>`
}

/** Whether a step's result has anything to show: a failure, a message or an attachment. */
export function hasEvidence({ status, message, attachments }: StepResult): boolean {
  return isFailure(status) || message !== null || attachments.length > 0
}

/** What a step's result has to show: its failure, its message and its attachments. */
export function evidenceView(result: StepResult): Content {
  if (!hasEvidence(result)) return undefined
  const { status, message, attachments } = result
  const failure: Markup[] = []
  if (isFailure(status)) failure.push(markup`<strong lang="en">${capitalise(status)}</strong>`)
  if (message !== null) failure.push(preformatted(message))
  const failureBox = markup`<div class="failure">${failure}</div>`
  return markup`<div class="evidence">
    ${failure.length > 0 && failureBox}
    ${attachments.map(attachmentView)}
  </div>`
}

/** An attachment as an image or as text. Any other kind, such as a video, is only named. */
function attachmentView({ mediaType, name, text, image }: Attachment): Markup {
  const caption = name === null ? undefined : markup`<figcaption>${name}</figcaption>`
  if (image !== undefined)
    return markup`<figure><img alt="${name ?? 'Screenshot'}" src="data:${mediaType};base64,${image}">${caption}</figure>`
  if (text !== undefined) return markup`<figure>${caption}${preformatted(text)}</figure>`
  return markup`<p class="quiet">${name ?? 'An attachment'} (${mediaType}) is in the runner's own report.</p>`
}

/**
 * What goes below a scenario's steps, which show only its worst result: its earlier attempts, and
 * its other results.
 */
export function otherRunsView({ results }: Case): Content {
  const otherResults = results.slice(1)
  return [results.map(retriesView), otherResults.map(otherResultView)]
}

/** A fold for each earlier attempt of a result, with the step at which the attempt failed. */
function retriesView({ retries, project }: ScenarioResult): Markup[] {
  const inProject = project === null ? '' : `, ${project}`
  return retries.map(
    (step, index) =>
      markup`<details class="attempt"><summary lang="en">Attempt ${index + 1} ${step.status}${inProject}</summary>${failedStepView(step)}</details>`,
  )
}

/** A further result of a scenario, as from another browser, with only the steps that failed. */
function otherResultView(result: ScenarioResult): Markup {
  const failedSteps = result.steps.filter(({ status }) => isFailure(status))
  return markup`<div class="attempt">
    <p>${outcomeView(outcomeOf(result))}${detailsView(result)}</p>
    ${failedSteps.map(failedStepView)}
  </div>`
}

function failedStepView(step: StepResult): Markup {
  return markup`<p>${step.text}</p>${evidenceView(step)}`
}

const FIRST_FAILURES = 5

/** The card on the review's run: its date, a filter button for each outcome, and what failed. */
export function runView(review: Review): Content {
  const { run } = review
  if (!run) return undefined
  const took = printDuration(Date.parse(run.finished) - Date.parse(run.started))
  const buttons = Object.entries(run.counts).map(
    ([outcome, count]) =>
      markup`<button type="button" data-outcome="${outcome}">${outcomeView(outcome as ScenarioOutcome, count)}</button> `,
  )
  const problems = run.problems.map(
    (problem) =>
      markup`<div class="failure"><strong>Outside the scenarios</strong>${preformatted(problem)}</div>`,
  )
  return markup`<section class="card run" aria-label="The run">
    <p><strong>Run of <time datetime="${run.started}">${dateOfRun(run)}</time></strong> <span class="quiet">It took ${took}. Each Examples row counts as a scenario.</span></p>
    <p>${buttons}</p>
    ${failuresView(failuresOf(review))}
    ${problems}
  </section>`
}

/** A list of links to the first failures. */
function failuresView(failures: readonly Failure[]): Content {
  if (failures.length === 0) return undefined
  const items = failures
    .slice(0, FIRST_FAILURES)
    .map(
      ({ path, line, scenario, name, outcome }) =>
        markup`<li>${outcomeView(outcome)}<a href="#${anchorOf(path, scenario.line)}">${name}</a> <span class="quiet">${path}:${line}</span></li>`,
    )
  const unlisted = failures.length - items.length
  if (unlisted > 0) items.push(markup`<li class="quiet">and ${withCommas(unlisted)} more</li>`)
  return markup`<ul>${items}</ul>`
}
