import { withCommas } from '../../text/plurals.js'
import { USUAL_STEPS } from '../analysis/measures.js'
import { fractionOf, percentOf } from '../formats/figures.js'
import type { Measure, Review, Topic } from '../model.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { LEVEL_NAMES } from './note.js'

const UNFOLDED_TOPICS = 5
/** Longer scenarios share the chart's last bar. */
const LONGEST_BAR = 12

export function overviewView(review: Review): Markup {
  const { topics, measures } = review
  const list = (some: readonly Topic[], start: number): Markup =>
    markup`<ol class="topics" start="${start}">${some.map(topicView)}</ol>`
  return markup`<section id="overview" aria-labelledby="overview-title">
    <h2 id="overview-title">Overview</h2>
    <div class="columns">
      <div class="card">
        <h3>Fix these first</h3>
        ${topics.length === 0 ? markup`<p>Nothing to fix${review.run && ' in how the suite is written'}. No rule and no measure has found anything.</p>` : list(topics.slice(0, UNFOLDED_TOPICS), 1)}
        ${topics.length > UNFOLDED_TOPICS && markup`<details><summary>${topics.length - UNFOLDED_TOPICS} more</summary>${list(topics.slice(UNFOLDED_TOPICS), UNFOLDED_TOPICS + 1)}</details>`}
      </div>
      <div class="card">
        ${lengthsView(review)}
        ${sharesView(measures, 'more')}
        ${sharesView(measures, 'fewer')}
      </div>
    </div>
    ${measures.length > 0 && measuresView(measures)}
  </section>`
}

function topicView({ id, title, level, advice, count, places }: Topic): Markup {
  const links = places.map(
    ({ path, line, text }) =>
      markup`<li><a href="#${anchorOf(path, line)}" title="${path}:${line}">${text}</a></li>`,
  )
  return markup`<li>
    <strong>${title}: ${withCommas(count)}</strong> <span class="pill ${level}">${LEVEL_NAMES[level]}</span>
    <p>${advice}</p>
    <ul>${links}</ul>
    ${count > places.length && showButton(id, `Show all ${withCommas(count)}`, title)}
  </li>`
}

function showButton(topic: string, text: string, title: string): Markup {
  return markup`<button type="button" class="link" data-show="${topic}" aria-label="${text}: ${title}">${text}</button>`
}

/** A histogram of the scenarios by their number of steps. Bars start at zero, and each has its count. */
function lengthsView({ scenarioLengths }: Review): Content {
  if (scenarioLengths.length === 0) return undefined
  const lastBar = Math.min(LONGEST_BAR, Math.max(USUAL_STEPS.most + 2, scenarioLengths.length - 1))
  const counts = Array.from({ length: lastBar + 1 }, (_, steps) =>
    scenarioLengths
      .slice(steps, steps === lastBar ? undefined : steps + 1)
      .reduce((sum, count) => sum + count, 0),
  )
  const tallest = Math.max(...counts)
  const bars = counts.map((count, steps) => {
    if (steps === 0 && count === 0) return undefined
    const label = `${steps}${steps === lastBar && scenarioLengths.length > lastBar + 1 ? '+' : ''}`
    const usual = steps >= USUAL_STEPS.least && steps <= USUAL_STEPS.most
    return markup`<li class="${usual && 'usual'}">
      <span class="count">${withCommas(count)}<span class="unseen"> scenarios with </span></span>
      <span class="bar" style="height:${((7 * count) / tallest).toFixed(2)}rem"></span>
      <span class="label">${label}<span class="unseen"> steps</span></span>
    </li>`
  })
  return markup`<h3>Scenarios by their number of steps</h3>
    <ol class="histogram">${bars}</ol>
    <p class="quiet">Cucumber recommends ${USUAL_STEPS.least} to ${USUAL_STEPS.most}: the solid bars. Background steps are not counted.</p>`
}

/** A bar from none to all for each measure of one direction. A problem that never occurs gets no bar. */
function sharesView(measures: readonly Measure[], better: Measure['better']): Content {
  const shown = measures.filter(
    (measure) => measure.better === better && (better === 'more' || measure.count > 0),
  )
  return (
    shown.length > 0 &&
    markup`<h3>Where ${better} is better</h3><div class="${better}">${shown.map(shareView)}</div>`
  )
}

function shareView(measure: Measure): Markup {
  return markup`<p class="share">
    <span>${measure.title}</span>
    <span><strong>${percentOf(measure)}</strong> <span class="quiet">${fractionOf(measure)}</span></span>
    <span class="track"><span style="width:${((100 * measure.count) / measure.of).toFixed(1)}%"></span></span>
  </p>`
}

function measuresView(measures: readonly Measure[]): Markup {
  const rows = measures.map(
    (measure) => markup`<tr>
    <th scope="row">${measure.title}</th>
    <td>${fractionOf(measure)} ${measure.unit} ${measure.better === 'fewer' && measure.count > 0 && showButton(measure.id, 'Show', measure.title)}</td>
    <td>${measure.threshold}</td>
    <td class="quiet">${measure.source}</td>
  </tr>`,
  )
  return markup`<div class="card">
    <h3>Measures</h3>
    <p class="quiet">Each is a count that you can check in the features below. There is no overall score.</p>
    <table class="measures">
      <thead><tr><th scope="col">Measure</th><th scope="col">Count</th><th scope="col">Threshold</th><th scope="col">From</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>
  </div>`
}
