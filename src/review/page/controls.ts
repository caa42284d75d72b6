// The search box, the filters and the switches. They are hidden until the page's script starts.
import { capitalise } from '../../text/capitalise.js'
import { withCommas } from '../../text/plurals.js'
import type { Review, ScenarioOutcome } from '../model.js'
import { OUTCOMES } from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'
import { markup, type Markup } from './markup.js'

export function controlsView({ files, topics, run, totals }: Review, hasSumerish: boolean): Markup {
  const sections = files.flatMap(({ feature }) => sectionsOf(feature))
  const tags = [...new Set(sections.flatMap((section) => section.tags))].sort()
  const tagOptions = tags.map((tag) => markup`<option value="${tag}">${tag}</option>`)
  const outcomeOptions = Object.entries(run?.outcomes ?? {}).map(([outcome, count]) => {
    const label = capitalise(OUTCOMES[outcome as ScenarioOutcome])
    return markup`<option value="${outcome}">${label} (${withCommas(count)})</option>`
  })
  const topicOptions = topics.map(
    ({ id, title, count }) =>
      markup`<option value="${id}">${title} (${withCommas(count)})</option>`,
  )
  return markup`<form id="controls" role="search" autocomplete="off" data-scenarios="${totals.scenarios}" hidden>
    <input type="search" id="search" aria-label="Search" placeholder="Search steps and names">
    <button type="button" id="more" aria-expanded="false">Filters</button>
    <select id="tag" aria-label="Tag"${tags.length === 0 && ' hidden'}><option value="">Any tag</option>${tagOptions}</select>
    <select id="outcome" aria-label="Status"${!run && ' hidden'}><option value="">Any status</option>${outcomeOptions}</select>
    <select id="topic" aria-label="Finding" class="finding"><option value="">Findings…</option><option value="*">Any finding</option>${topicOptions}</select>
    <select id="english" aria-label="Source of the English"${!hasSumerish && ' hidden'}><option value="">English…</option><option value="generated">No English of its own</option></select>
    <div class="switches">
      <p><span id="shown" role="status"></span> <button type="button" id="unfold" class="link">Unfold all</button> <button type="button" id="fold" class="link">Fold all</button> <button type="button" id="clear" class="link" hidden>Clear the filters</button></p>
      ${hasSumerish && languageSwitchesView()}
    </div>
  </form>`
}

function languageSwitchesView(): Markup {
  const languages = Object.entries({ english: 'English', both: 'Both', sumerish: 'Sumerish' }).map(
    ([value, label]) =>
      markup`<label><input type="radio" name="language" value="${value}"> ${label}</label>`,
  )
  return markup`<fieldset><legend class="unseen">Show steps in</legend>${languages}</fieldset>
    <label class="check"><input type="checkbox" id="hyphens" checked> Hyphens</label>`
}
