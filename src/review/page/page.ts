import { withCommas } from '../../text/plurals.js'
import { totalsOf } from '../formats/figures.js'
import type { Review } from '../model.js'
import { sectionsOf } from '../walk.js'
import { SCRIPT, STYLE } from './assets.generated.js'
import { definitionsView, fileView } from './feature.js'
import { keyView } from './key.js'
import { markup, Markup } from './markup.js'
import { overviewView } from './overview.js'
import { PALETTE } from './palette.js'
import { wordsView } from './vocabulary.js'

export interface PageOptions {
  /** What the suite is called. */
  readonly title: string
  /** In base64. The page's policy lets only the script with this hash run, and fetches nothing. */
  readonly sha256: (text: string) => string
}

/** One file that needs no network. All but its controls works without the script. */
export function* reviewPage(review: Review, { title, sha256 }: PageOptions): Iterable<string> {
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
    <body data-language="both">
    <header class="top">
      <div><h1>Feature review: ${title}</h1><p class="quiet">${totalsOf(review)}</p></div>
      <nav aria-label="Sections"><a href="#overview">Overview</a><a href="#features">Features</a><a href="#vocabulary">Vocabulary</a></nav>
    </header>
    <main>
      ${overviewView(review)}
      <section id="features" aria-labelledby="features-title">
        <h2 id="features-title">Features</h2>
        ${keyView()}
        ${controlsView(review)}`.html
  for (const file of review.files) yield `${fileView(file).html}\n`
  yield markup`${definitionsView(review)}
      </section>
      ${wordsView(review)}
      <div id="breakdown" role="tooltip" hidden></div>
    </main>
    <script>${new Markup(SCRIPT)}</script>
    </body>
    </html>\n`.html
}

function controlsView({ files, topics }: Review): Markup {
  const tags = [
    ...new Set(
      files.flatMap(({ feature }) => sectionsOf(feature).flatMap((section) => section.tags)),
    ),
  ].sort()
  const languages = Object.entries({ both: 'Both', sumerish: 'Sumerish', english: 'English' }).map(
    ([value, label]) =>
      markup`<label><input type="radio" name="language" value="${value}"${value === 'both' && ' checked'}> ${label}</label>`,
  )
  return markup`<form id="controls" role="search" autocomplete="off" hidden>
    <label class="wide">Search <input type="search" id="search" placeholder="Words in a step, its English or a title"></label>
    <label>Tag <select id="tag"><option value="">All</option>${tags.map((tag) => markup`<option value="${tag}">${tag}</option>`)}</select></label>
    <label>Finding <select id="topic"><option value="">All, or none</option><option value="*">Any finding</option>
      ${topics.map(({ id, title, count }) => markup`<option value="${id}">${title} (${withCommas(count)})</option>`)}
    </select></label>
    <fieldset><legend>Show steps in</legend>${languages}</fieldset>
    <label class="check"><input type="checkbox" id="hyphens" checked> Hyphens</label>
    <p><span id="shown" role="status"></span> <button type="button" id="clear" class="link" hidden>Clear the filters</button></p>
  </form>`
}
