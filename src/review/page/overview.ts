import { withCommas } from '../../text/plurals.js'
import { USUAL_STEPS } from '../analysis/measures.js'
import { fractionOf, percentOf } from '../formats/figures.js'
import type { FileLine, Measure, Review, Topic } from '../model.js'
import { stepsOf } from '../walk.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { LEVEL_NAMES } from './note.js'

const UNFOLDED_TOPICS = 5
/** Longer scenarios share the chart's last bar. */
const LONGEST_BAR = 12
/** In `rem`. */
const TALLEST_BAR_HEIGHT = 7

/** The page's overview: what to fix first, the chart, and the table of measures. */
export function overviewView(review: Review): Markup {
  const { measures } = review
  return markup`<section id="overview" class="pane" aria-labelledby="overview-title">
    <h2 id="overview-title">Overview</h2>
    <div class="columns">
      <div class="card">
        <h3>Fix these first</h3>
        ${topicsView(review)}
      </div>
      ${lengthsView(review)}
    </div>
    ${measures.length > 0 && measuresView(measures)}
  </section>`
}

/** The topics as a numbered list, with all but the most pressing folded away. */
function topicsView({ topics, run, files }: Review): Content {
  if (topics.length === 0) {
    // A run may have had failures, which are no topics.
    const qualifier = run ? ' in how the suite is written' : ''
    return markup`<p>Nothing to fix${qualifier}. No rule and no measure has found anything.</p>`
  }
  const listView = (listed: readonly Topic[], firstNumber: number): Markup =>
    markup`<ol class="topics" start="${firstNumber}">${listed.map((topic) => topicView(topic, files))}</ol>`
  const unfoldedList = listView(topics.slice(0, UNFOLDED_TOPICS), 1)
  const folded = topics.slice(UNFOLDED_TOPICS)
  if (folded.length === 0) return unfoldedList
  const foldedList = listView(folded, UNFOLDED_TOPICS + 1)
  return markup`${unfoldedList}<details><summary>${folded.length} more</summary>${foldedList}</details>`
}

/** A topic with its advice, links to its first places, and a button that shows all of them. */
function topicView(
  { id, title, level, advice, count, places }: Topic,
  files: Review['files'],
): Markup {
  const links = places.map((place) => {
    const { path, line, text } = place
    const reading = readingAt(place, files)
    const written = reading !== undefined && markup` <code class="quiet">${text}</code>`
    return markup`<li><a href="#${anchorOf(path, line)}" title="${path}:${line}">${reading ?? text}</a>${written}</li>`
  })
  const showAll = `Show all ${withCommas(count)}`
  return markup`<li>
    <strong>${title}: ${withCommas(count)}</strong> <span class="pill ${level}">${LEVEL_NAMES[level]}</span>
    <p>${advice}</p>
    <ul>${links}</ul>
    ${count > places.length && filterButton(id, showAll, title)}
  </li>`
}

/** The English of the step at a place, if a Sumerish step is there. */
function readingAt({ path, line }: FileLine, files: Review['files']): string | undefined {
  const steps = stepsOf(files.filter((file) => file.path === path))
  return steps.find(({ step }) => step.line === line)?.step.readings[0]
}

/**
 * A button that filters the features by a topic. The topic's `title` tells such buttons apart for a
 * screen reader.
 */
function filterButton(topic: string, text: string, title: string): Markup {
  return markup`<button type="button" class="link" data-show="${topic}" aria-label="${text}: ${title}">${text}</button>`
}

/** A histogram of the scenarios by their number of steps. Bars start at zero, and each has its count. */
function lengthsView({ scenarioLengths }: Review): Content {
  if (scenarioLengths.length === 0) return undefined
  const longestScenario = scenarioLengths.length - 1
  // The chart always runs a little past the usual range, to show where that ends.
  const lastBar = Math.min(LONGEST_BAR, Math.max(USUAL_STEPS.most + 2, longestScenario))
  const counts = Array.from({ length: lastBar }, (_, steps) => scenarioLengths[steps] ?? 0)
  const lastBarCount = scenarioLengths.slice(lastBar).reduce((sum, count) => sum + count, 0)
  counts.push(lastBarCount)
  const tallest = Math.max(...counts)
  const bars = counts.map((count, steps) => {
    // Few suites have a scenario without steps, so that bar is shown only if it is needed.
    if (steps === 0 && count === 0) return undefined
    const holdsLongerOnes = steps === lastBar && longestScenario > lastBar
    const label = holdsLongerOnes ? `${steps}+` : steps
    const isUsual = steps >= USUAL_STEPS.least && steps <= USUAL_STEPS.most
    const height = (TALLEST_BAR_HEIGHT * count) / tallest
    return markup`<li class="${isUsual && 'usual'}">
      <span class="count">${withCommas(count)}<span class="unseen"> scenarios with </span></span>
      <span class="bar" style="height:${height.toFixed(2)}rem"></span>
      <span class="label">${label}<span class="unseen"> steps</span></span>
    </li>`
  })
  return markup`<div class="card"><h3>Scenarios by their number of steps</h3>
    <ol class="histogram">${bars}</ol>
    <p class="quiet">Cucumber recommends ${USUAL_STEPS.least} to ${USUAL_STEPS.most}: the solid bars. Background steps are not counted.</p></div>`
}

/** The table of all the measures, each with its threshold and where that comes from. */
function measuresView(measures: readonly Measure[]): Markup {
  const rows = measures.map((measure) => {
    const { id, title, count, unit, better, threshold, source } = measure
    const percent = (100 * count) / measure.of
    const hasProblemsToShow = better === 'fewer' && count > 0
    return markup`<tr>
      <th scope="row">${title}</th>
      <td>${fractionOf(measure)} ${unit} ${hasProblemsToShow && filterButton(id, 'Show', title)}</td>
      <td class="${better}"><span class="track"><span style="width:${percent.toFixed(1)}%"></span></span> ${percentOf(measure)}${better === 'more' && markup`<div class="quiet">more is better</div>`}</td>
      <td>${threshold}<div class="quiet">${source}</div></td>
    </tr>`
  })
  return markup`<div class="card">
    <h3>Measures</h3>
    <p class="quiet">Each is a count that you can check in the features. There is no overall score.</p>
    <table class="measures">
      <thead><tr><th scope="col">Measure</th><th scope="col">Count</th><th scope="col">Share</th><th scope="col">Threshold, and where it is from</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>
  </div>`
}
