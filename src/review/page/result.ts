// The results of a run: statuses, failure messages, answers and screenshots.
import { capitalise } from '../../text/capitalise.js'
import { withCommas } from '../../text/plurals.js'
import { detailsOfResult } from '../formats/figures.js'
import type { Counts, ScenarioOutcome, ScenarioResult, StepResult } from '../model.js'
import type { Attachment } from '../results/attachment.js'
import { isFailure, outcomeOf, OUTCOMES, type Case } from '../results/outcomes.js'
import { messageView } from './failure.js'
import { markup, preformatted, type Content, type Markup } from './markup.js'

/** A coloured pill for an outcome: "Failed", or with a count, "3 failed". */
export function outcomeView(outcome: ScenarioOutcome, count?: number): Markup {
  const label = OUTCOMES[outcome]
  const text = count === undefined ? capitalise(label) : `${withCommas(count)} ${label}`
  return markup`<span class="pill outcome is-${outcome}" lang="en">${text}</span> `
}

/** A pill for each outcome, with its count. */
export function countsView(counts: Counts): Content {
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
  // A message says well enough that its step failed.
  const needsLabel = isFailure(status) && (status !== 'failed' || message === null)
  if (needsLabel) failure.push(markup`<strong lang="en">${capitalise(status)}</strong>`)
  if (message !== null) failure.push(messageView(message))
  const failureBox = markup`<div class="failure">${failure}</div>`
  return markup`<div class="evidence">
    ${failure.length > 0 && failureBox}
    ${attachments.map(attachmentView)}
  </div>`
}

/** An attachment as an image or as text. Any other kind, such as a video, is only named. */
function attachmentView(attachment: Attachment): Markup {
  const { mediaType, name, kind, outsidePage } = attachment
  const label = `${name ?? 'An attachment'} (${mediaType})`
  const href = outsidePage?.href
  if (kind === 'other' || (outsidePage && href === undefined))
    return markup`<p class="quiet">${label} is in the runner's own report.</p>`

  const caption = name === null ? undefined : markup`<figcaption>${name}</figcaption>`
  if (kind === 'image') {
    const source = href ?? `data:${mediaType};base64,${attachment.read()}`
    return markup`<figure><img alt="${name ?? 'Screenshot'}" loading="lazy" src="${source}">${caption}</figure>`
  }
  if (href !== undefined) return markup`<p><a href="${href}">${label}</a></p>`
  return markup`<figure>${caption}${preformatted(attachment.read())}</figure>`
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
