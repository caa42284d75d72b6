import { addTo } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import type { Review, ReviewedFile, ReviewedSection } from '../model.js'
import { casesOf, countOutcomes, type Case } from '../results/outcomes.js'
import { ownNotesOf, sectionsOf } from '../walk.js'
import { descriptionView } from './description.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'
import { noteView } from './note.js'
import { caseStatusView, countsView } from './result.js'
import { rowResults, stepsView, type Surroundings } from './scenario.js'
import { examplesTableView, type RowExtras } from './table.js'

/** A feature's name is an `<h3>`, and each section below it is one level deeper. */
const FEATURE_HEADING_LEVEL = 3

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
  const scenarios = sections.filter(({ type }) => type === 'scenario')
  const status = hasRun
    ? countsView(countOutcomes(casesOf(feature)))
    : markup`<span class="quiet">${countOf(scenarios.length, 'scenario')}</span> `
  const findings = countFindings(feature)
  const findingsPill = markup`<span class="pill finding">${countOf(findings, 'finding')}</span>`
  const body = bodyView(feature, { path, hasRun, background: [] }, FEATURE_HEADING_LEVEL)
  return markup`<details class="feature" id="${anchorOf(path, feature.line)}"${isOpen && ' open'}>
    <summary>
      <h3>${feature.name || path}</h3> 
      ${status}
      ${findings > 0 && findingsPill}
    </summary>
    <div class="body" style="--lines:${lines}"><noscript>${body}</noscript></div>
  </details>`
}

/**
 * How many errors and warnings a feature has. `not-sumerish` is left out, since every English
 * step has it.
 */
export function countFindings(feature: ReviewedSection): number {
  const notes = sectionsOf(feature).flatMap(ownNotesOf)
  return notes.filter(({ level, topic }) => level !== 'advice' && topic !== 'not-sumerish').length
}

/**
 * The inside of a section's element: its header, steps, table and child sections. For an Examples
 * section, `results` has what the run says of each row.
 */
function bodyView(
  section: ReviewedSection,
  around: Surroundings,
  headingLevel: number,
  results?: RowExtras,
): Markup {
  const { type, description, table, children, tags } = section
  const { path, hasRun } = around
  const { headerNotes, notesByRow } = noteViewsOf(section, path)
  const cases = type === 'scenario' ? casesOf(section) : []
  // An outline is no case itself: each of its Examples rows is.
  const ownCase = children.length === 0 ? cases[0] : undefined
  const tagViews = tags.map((tag) => markup`<span class="tag">${tag}</span> `)

  const ownBackground = children.find((child) => child.type === 'background')?.steps ?? []
  const aroundChildren = { ...around, background: [...around.background, ...ownBackground] }
  const childViews = children.map((child) => {
    const rows = child.table && hasRun ? rowResults(section, cases, around) : undefined
    return markup`<section class="${child.type}" id="${anchorOf(path, child.line)}">
      ${bodyView(child, aroundChildren, headingLevel + 1, rows)}
    </section>`
  })

  const below = (line: number): Markup | undefined => {
    const views = [notesByRow.get(line), results?.below(line)]
    return views.some(Boolean) ? markup`${views}` : undefined
  }

  return markup`<header>
      ${headingView(section, path, headingLevel)}
      ${hasRun && statusView(ownCase, cases)} 
      ${tagViews}
      ${descriptionView(description)}
      ${headerNotes}
    </header>
    ${stepsView(section, ownCase, around)}
    ${table && examplesTableView(table, { statusOf: results?.statusOf, below })}
    ${childViews}`
}

/**
 * A section's heading, which links to the section. A feature shows its path, since its name is on
 * its fold.
 */
function headingView(
  { type, line, keyword, name }: ReviewedSection,
  path: string,
  level: number,
): Markup {
  const id = anchorOf(path, line)
  if (type === 'feature') return markup`<a class="path" href="#${id}">${path}</a> `
  const title = markup`<span class="keyword">${keyword}:</span> ${name}`
  const content = type === 'examples' ? title : markup`<a href="#${id}">${title}</a>`
  return markup`<h${level}>${content}</h${level}> `
}

/** A scenario's own result, or for an outline the counts of its rows' results. */
function statusView(ownCase: Case | undefined, cases: readonly Case[]): Content {
  return ownCase ? caseStatusView(ownCase) : countsView(countOutcomes(cases))
}

/**
 * The views of a section's notes. A note on an Examples row goes below that row, and any other in
 * the header.
 */
function noteViewsOf(
  { line, table, notes }: ReviewedSection,
  path: string,
): { headerNotes: Markup[]; notesByRow: Map<number, Markup[]> } {
  const rowLines = new Set(table?.rows.map((row) => row.line))
  const anchoredLines = new Set([line])
  const headerNotes: Markup[] = []
  const notesByRow = new Map<number, Markup[]>()
  for (const note of notes) {
    const isOnRow = rowLines.has(note.line)
    const isShownAtItsLine = isOnRow || note.line === line
    let view = noteView(note, isShownAtItsLine ? '' : ` on line ${note.line}`)
    // An id must be unique, so only the first note on a line gets the line's anchor.
    if (!anchoredLines.has(note.line))
      view = markup`<div id="${anchorOf(path, note.line)}">${view}</div>`
    anchoredLines.add(note.line)
    if (isOnRow) addTo(notesByRow, note.line, view)
    else headerNotes.push(view)
  }
  return { headerNotes, notesByRow }
}

/** The card with the notes on the step definitions, if there are any. */
export function definitionsView({ definitionNotes }: Review): Content {
  if (definitionNotes.length === 0) return undefined
  const notes = definitionNotes.map((note) => {
    const where = ` at ${note.path}:${note.line}`
    return markup`<div id="${anchorOf(note.path, note.line)}">${noteView(note, where)}</div>`
  })
  return markup`<section class="card" id="definitions"><h3>In the step definitions</h3>${notes}</section>`
}
