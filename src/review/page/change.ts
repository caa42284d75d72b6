// The review of a change, as one HTML file without a script.
import {
  WEAKENINGS,
  type Change,
  type ChangedSection,
  type ChangeLine,
  type Weakening,
} from '../change/model.js'
import { linesToShow, summaryOf, titleOf, whyLeftOut } from '../change/words.js'
import { dateOfRun, fractionOf, totalsOf } from '../formats/figures.js'
import type { Review } from '../model.js'
import { printCounts } from '../results/outcomes.js'
import { messageView } from './failure.js'
import { headView } from './head.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { noteView } from './note.js'
import { outcomeView } from './result.js'
import { problemsView } from './summary.js'

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"

export function changePage(review: Review, change: Change, title: string): string {
  const { weakenings, sections, findings, unparsed, since } = change
  const { run, measures } = review
  const heading = `Changes to ${title} since ${since}`
  const measureRows = measures.map(
    (measure) =>
      markup`<tr><th scope="row">${measure.title}</th><td>${fractionOf(measure)}</td><td>${measure.threshold}</td></tr>`,
  )
  return markup`${headView(heading, POLICY)}
    <body>
    <main class="change">
      <h1>${heading}</h1>
      <p>${summaryOf(change).join(' ')}</p>
      ${unparsed.map((file) => markup`<p class="note warning"><code>${file.path}</code> ${whyLeftOut(file)}</p>`)}
      ${run && markup`<p>In the run of ${dateOfRun(run)}: ${printCounts(run.outcomes)}.</p>`}
      ${run && problemsView(run)}
      ${under('What weakens the suite', weakenings.map(weakeningView))}
      ${under('What changed', sections.map(sectionView))}
      ${under(
        'New findings',
        findings.map((note) => noteView(note, markup` in ${note.path}:${note.line}`)),
      )}
      <h2>The whole suite</h2>
      <p>${totalsOf(review)}.</p>
      <table class="card" aria-label="Measures">${measureRows}</table>
    </main>
    </body>
    </html>\n`.html
}

function under(heading: string, views: readonly Markup[]): Content {
  return views.length > 0 && markup`<h2>${heading}</h2>${views}`
}

function weakeningView({ kind, name, path, line, before, after }: Weakening): Markup {
  return markup`<section class="card weakening">
    <h3>${WEAKENINGS[kind]}${name !== '' && ': '}${name}</h3>
    <p class="quiet">${path}:${line}</p>
    ${before !== null && lineView({ mark: 'removed', type: 'step', english: before, written: null })}
    ${after !== null && lineView({ mark: 'added', type: 'step', english: after, written: null })}
  </section>`
}

function sectionView(section: ChangedSection): Markup {
  const { path, line, change, result } = section
  const id = `${change}:${anchorOf(path, line)}`
  return markup`<section class="card" id="${id}">
    <h3><a href="#${id}">${titleOf(section)}</a> ${result && outcomeView(result.outcome)}</h3>
    <p class="quiet">${path}:${line}</p>
    ${linesToShow(section).map(lineView)}
    ${result?.message && markup`<div class="failure">${messageView(result.message)}</div>`}
  </section>`
}

/** A changed step has its Sumerish beside its English. */
function lineView({ mark, type, english, written }: ChangeLine): Markup {
  if (mark === 'kept') return markup`<p class="line of-${type}">${english}</p>`
  const text = mark === 'added' ? markup`<ins>${english}</ins>` : markup`<del>${english}</del>`
  return markup`<p class="line of-${type} ${mark}">${text}${written !== null && markup` <code class="quiet">${written}</code>`}</p>`
}
