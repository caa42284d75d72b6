// The short summary above the features: the run, its first failures, and what to fix first.
import { asClause } from '../../english/reader/reading.js'
import { countOf, withCommas } from '../../text/plurals.js'
import { dateOfRun, FAILED_OUTSIDE, howCounted, printDuration } from '../formats/figures.js'
import type { Review, RunSummary, ScenarioOutcome } from '../model.js'
import { failuresOf, type Failure } from '../results/failures.js'
import { messageView } from './failure.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { outcomeView } from './result.js'

const FIRST_FAILURES = 5

/** `onAttachments` says where those are that the page has no room for. */
export function summaryView(review: Review, onAttachments: string | undefined): Content {
  const { run, topics } = review
  const [first] = topics
  const others = topics.length - 1
  const toFix =
    first &&
    markup`<p class="to-fix"><a href="#overview">Fix first: ${first.title}</a> <span class="quiet">(${withCommas(first.count)})${others > 0 && `, and ${countOf(others, 'other kind')} of finding`}</span></p>`
  if (!run && !toFix) return undefined
  return markup`<section class="run" aria-label="Summary">
    ${run && [outcomesView(run, howCounted(review)), problemsView(run), failuresView(failuresOf(review))]}
    ${onAttachments !== undefined && markup`<p class="quiet">${onAttachments}</p>`}
    ${toFix}
  </section>`
}

/** A filter button for each outcome, and a bar of their shares. */
function outcomesView(run: RunSummary, onRows: string): Markup {
  const counts = Object.entries(run.outcomes) as [ScenarioOutcome, number][]
  const took = printDuration(Date.parse(run.finished) - Date.parse(run.started))
  const buttons = counts.map(
    ([outcome, count]) =>
      markup`<button type="button" data-outcome="${outcome}">${outcomeView(outcome, count)}</button> `,
  )
  const shares = counts.map(
    ([outcome, count]) => markup`<span class="is-${outcome}" style="flex:${count}"></span>`,
  )
  return markup`<div class="counts"><p>${buttons}</p><p class="quiet">Run of <time datetime="${run.started}">${dateOfRun(run)}</time>, in ${took}.<span class="aside">${onRows}</span></p></div>
    <div class="shares">${shares}</div>`
}

export function problemsView({ problems }: RunSummary): Content {
  if (problems.length === 0) return undefined
  return markup`<div class="failure"><strong>${FAILED_OUTSIDE}</strong>${problems.map(messageView)}</div>`
}

/** A fold with links to the first failures, each with the step at which it stopped. */
function failuresView(failures: readonly Failure[]): Content {
  if (failures.length === 0) return undefined
  const items = failures.slice(0, FIRST_FAILURES).map((failure) => {
    const { path, scenario, name, outcome, reading, step } = failure
    const stoppedAt = reading === undefined ? step?.text : asClause(reading)
    return markup`<li>${outcomeView(outcome)}<a href="#${anchorOf(path, scenario.line)}">${name}</a> <span class="quiet">${stoppedAt}</span></li>`
  })
  const unlisted = failures.length - items.length
  if (unlisted > 0) items.push(markup`<li class="quiet">and ${withCommas(unlisted)} more</li>`)
  return markup`<details id="failures"><summary>What did not pass</summary><ul>${items}</ul></details>`
}
