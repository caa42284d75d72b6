import { capitalise } from '../../text/capitalise.js'
import { escapeUnit } from '../../text/escapes.js'
import { withCommas } from '../../text/plurals.js'
import { toJson } from '../../text/safe-json.js'
import { totalsOf } from '../formats/figures.js'
import type { ScenarioOutcome, Review } from '../model.js'
import { OUTCOMES } from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'
import { SCRIPT, STYLE } from './assets.generated.js'
import { definitionsView } from './feature.js'
import { indexFeatures } from './index-features.js'
import { keyView } from './key.js'
import { markup, Markup } from './markup.js'
import { overviewView } from './overview.js'
import { PALETTE } from './palette.js'
import { runView } from './result.js'
import { treeView } from './tree.js'
import { wordsView } from './vocabulary.js'

export interface PageOptions {
  /** What the suite is called. */
  readonly title: string
  /** The reader's view has only the features and their results. */
  readonly view: 'review' | 'reader'
  /**
   * Hashes a text, in base64. The page's policy lets only the script with that hash run, and
   * fetches nothing.
   */
  readonly sha256: (text: string) => string
}

/**
 * The review as one HTML file that needs no network, given in pieces. All but its controls works
 * without the script.
 */
export function* reviewPage(
  review: Review,
  { title, view, sha256 }: PageOptions,
): Iterable<string> {
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${sha256(SCRIPT)}'`
  yield markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>Feature review: ${title}</title>
      <style>${new Markup(PALETTE + STYLE)}</style>
    </head>
    <body data-language="both" data-view="${view}">
    <header class="top">
      <div><h1>Feature review: ${title}</h1><p class="quiet">${totalsOf(review)}</p></div>
      <nav aria-label="Sections"><a href="#overview">Overview</a><a href="#features">Features</a><a href="#vocabulary">Vocabulary</a></nav>
      <label class="check" hidden><input type="checkbox" id="reader"${view === 'reader' && ' checked'}> Reader's view</label>
    </header>
    <main>
      ${runView(review)}
      ${overviewView(review)}
      <section id="features" aria-labelledby="features-title">
        <h2 id="features-title">Features</h2>
        ${keyView()}
        ${controlsView(review)}`.html
  yield* treeView(review)
  // A `</script>` in a user's text must not end the element that holds the index.
  const indexJson = toJson(indexFeatures(review)).replaceAll('<', escapeUnit('<'))
  yield markup`${definitionsView(review)}
      </section>
      ${wordsView(review)}
      <div id="breakdown" role="tooltip" hidden></div>
    </main>
    <script type="application/json" id="index">${new Markup(indexJson)}</script>
    <script>${new Markup(SCRIPT)}</script>
    </body>
    </html>\n`.html
}

/**
 * The form with the search box, the filters and the switches. It is hidden until the page's script
 * starts.
 */
function controlsView({ files, topics, run, totals }: Review): Markup {
  const sections = files.flatMap(({ feature }) => sectionsOf(feature))
  const tags = new Set(sections.flatMap((section) => section.tags))
  const tagOptions = [...tags].sort().map((tag) => markup`<option value="${tag}">${tag}</option>`)
  const outcomeOptions = Object.entries(run?.counts ?? {}).map(([outcome, count]) => {
    const label = capitalise(OUTCOMES[outcome as ScenarioOutcome])
    return markup`<option value="${outcome}">${label} (${withCommas(count)})</option>`
  })
  const topicOptions = topics.map(
    ({ id, title, count }) =>
      markup`<option value="${id}">${title} (${withCommas(count)})</option>`,
  )
  const languages = Object.entries({ both: 'Both', sumerish: 'Sumerish', english: 'English' }).map(
    ([value, label]) =>
      markup`<label><input type="radio" name="language" value="${value}"${value === 'both' && ' checked'}> ${label}</label>`,
  )
  return markup`<form id="controls" role="search" autocomplete="off" data-scenarios="${totals.scenarios}" hidden>
    <label class="wide">Search <input type="search" id="search" placeholder="Steps, English, names"></label>
    <label>Tag <select id="tag"><option value="">All</option>${tagOptions}</select></label>
    <label${!run && ' hidden'}>Status <select id="outcome"><option value="">All</option>
      ${outcomeOptions}
    </select></label>
    <label class="finding">Finding <select id="topic"><option value="">All, or none</option><option value="*">Any finding</option>
      ${topicOptions}
    </select></label>
    <fieldset><legend>Show steps in</legend>${languages}</fieldset>
    <label class="check"><input type="checkbox" id="hyphens" checked> Hyphens</label>
    <p><span id="shown" role="status"></span> <button type="button" id="unfold" class="link">Unfold all</button> <button type="button" id="fold" class="link">Fold all</button> <button type="button" id="clear" class="link" hidden>Clear the filters</button></p>
  </form>`
}
