import { addTo } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import type { Note, Review, ReviewedFile, ReviewedSection } from '../model.js'
import { casesOf, countOutcomes } from '../results/outcomes.js'
import { sectionsOf } from '../walk.js'
import { descriptionView } from './description.js'
import { anchorOf, Markup, markup, type Content } from './markup.js'
import { noteView } from './note.js'
import { caseStatusView, countsView } from './result.js'
import { rowsView, stepsView, type Surroundings } from './scenario.js'
import { tableView } from './table.js'

/**
 * A feature that folds. Its body stands in a `noscript`, which a browser with scripts only skims as
 * text. The page's script makes elements of it once it comes into sight, so a large page opens quickly.
 */
export function fileView(
  { path, feature }: ReviewedFile,
  hasRun: boolean,
  isOpen: boolean,
): Markup {
  const sections = sectionsOf(feature)
  // Roughly how long the body is: a line for each step, and two for each heading.
  const lines = sections.reduce((sum, { steps }) => sum + steps.length + 2, 0)
  const cases = casesOf(feature)
  const findings = sections
    .flatMap(({ notes, steps }) => [...notes, ...steps.flatMap((step) => step.notes)])
    .filter(({ level, topic }) => level !== 'advice' && topic !== 'not-sumerish').length
  return markup`<details class="feature" id="${anchorOf(path, feature.line)}"${isOpen && ' open'}>
    <summary>
      <h3>${feature.name || path}</h3> 
      ${hasRun ? countsView(countOutcomes(cases)) : markup`<span class="quiet">${countOf(sections.filter(({ type }) => type === 'scenario').length, 'scenario')}</span> `}
      ${findings > 0 && markup`<span class="pill finding">${countOf(findings, 'finding')}</span>`}
    </summary>
    <div class="body" style="--lines:${lines}"><noscript>${bodyView(feature, { path, hasRun, background: [] }, 3)}</noscript></div>
  </details>`
}

/** All of a section but its outermost element. `rows` are an Examples section's, filled in. */
function bodyView(
  section: ReviewedSection,
  around: Surroundings,
  depth: number,
  rows?: Content,
): Markup {
  const { type, line, keyword, name, description, table, children, notes, tags } = section
  const { path, hasRun } = around
  const id = anchorOf(path, line)
  const level = new Markup(`h${depth}`)
  const title = markup`<span class="keyword">${keyword}:</span> ${name}`
  const rowLines = new Set(table?.rows.map((row) => row.line))
  const anchoredLines = new Set([line])
  const noteAt = (note: Note): Content => {
    const standsApartFromLine = note.line !== line && !rowLines.has(note.line)
    const view = noteView(note, standsApartFromLine && ` on line ${note.line}`)
    // An id must be unique, so only the first note on a line gets the line's anchor.
    if (anchoredLines.has(note.line)) return view
    anchoredLines.add(note.line)
    return markup`<div id="${anchorOf(path, note.line)}">${view}</div>`
  }
  const byRow = new Map<number, Content[]>()
  for (const note of notes) if (rowLines.has(note.line)) addTo(byRow, note.line, noteAt(note))
  const cases = type === 'scenario' ? casesOf(section) : []
  // An outline has no run of its own: each of its rows has one.
  const run = children.length === 0 ? cases[0] : undefined
  const background = [
    ...around.background,
    ...(children.find((child) => child.type === 'background')?.steps ?? []),
  ]
  const childView = (child: ReviewedSection): Markup =>
    markup`<section class="${child.type}" id="${anchorOf(path, child.line)}">
      ${bodyView(child, { ...around, background }, depth + 1, child.table && rowsView(section, child, cases, around))}
    </section>`

  return markup`<header>
      ${type === 'feature' ? markup`<a class="path" href="#${id}">${path}</a> ` : markup`<${level}>${type === 'examples' ? title : markup`<a href="#${id}">${title}</a>`}</${level}> `}
      ${hasRun && (run ? caseStatusView(run) : countsView(countOutcomes(cases)))} 
      ${tags.map((tag) => markup`<span class="tag">${tag}</span> `)}
      ${descriptionView(description)}
      ${notes.filter((note) => !rowLines.has(note.line)).map(noteAt)}
    </header>
    ${stepsView(section, run, around)}
    ${table && tableView(table, 'Examples', (row) => byRow.get(row))}
    ${rows}
    ${children.map(childView)}`
}

export function definitionsView({ definitionNotes }: Review): Content {
  const notes = definitionNotes.map(
    (note) =>
      markup`<div id="${anchorOf(note.path, note.line)}">${noteView(note, ` at ${note.path}:${note.line}`)}</div>`,
  )
  return (
    notes.length > 0 &&
    markup`<section class="card" id="definitions"><h3>In the step definitions</h3>${notes}</section>`
  )
}
