import type { Review, ReviewedFile, Section } from '../model.js'
import { anchorOf, Markup, markup, type Content } from './markup.js'
import { noteView, stepView, tableView } from './step.js'

export function fileView({ path, feature }: ReviewedFile): Markup {
  return sectionView(feature, path, 3, [])
}

function sectionView(
  section: Section,
  path: string,
  depth: number,
  inherited: readonly string[],
): Markup {
  const { type, line, keyword, name, description, steps, table, children, notes } = section
  const id = anchorOf(path, line)
  const tags = [...inherited, ...section.tags]
  const level = new Markup(`h${depth}`)
  const title = markup`${keyword !== '' && markup`<span class="keyword">${keyword}:</span> `}${name || (keyword === '' && path)}`
  const rowLines = new Set(table?.rows.map((row) => row.line))
  const anchored = new Set([line])
  const noteAt = (note: Section['notes'][number]): Content => {
    const view = noteView(
      note,
      note.line !== line && !rowLines.has(note.line) && ` on line ${note.line}`,
    )
    return anchored.size < anchored.add(note.line).size
      ? markup`<div id="${anchorOf(path, note.line)}">${view}</div>`
      : view
  }
  const byRow = new Map<number, Content[]>()
  for (const note of notes)
    if (rowLines.has(note.line))
      byRow.set(note.line, [...(byRow.get(note.line) ?? []), noteAt(note)])
  // A scenario has the tags of all that holds it, and Cucumber picks it by those of its Examples too.
  const allTags = [...tags, ...children.flatMap((child) => child.tags)].join(' ')

  return markup`<section class="${type}" id="${id}"${type === 'scenario' && markup` data-tags="${allTags}"`}>
    <header>
      <${level}>${type === 'examples' ? title : markup`<a href="#${id}">${title}</a>`}</${level}>
      ${section.tags.map((tag) => markup`<span class="tag">${tag}</span> `)}
      ${type === 'feature' && markup`<span class="path">${path}</span>`}
      ${description !== '' && markup`<p class="description">${description}</p>`}
      ${notes.filter((note) => !rowLines.has(note.line)).map(noteAt)}
    </header>
    ${steps.length > 0 && markup`<ol>${steps.map((step) => stepView(step, path))}</ol>`}
    ${table && tableView(table, 'Examples', (row) => byRow.get(row))}
    ${children.map((child) => sectionView(child, path, depth + 1, tags))}
  </section>`
}

export function definitionsView({ definitionNotes }: Review): Content {
  const notes = definitionNotes.map(
    (note) =>
      markup`<div id="${anchorOf(note.path, note.line)}">${noteView(note, ` at ${note.path}:${note.line}`)}</div>`,
  )
  return (
    notes.length > 0 &&
    markup`<section class="feature" id="definitions"><header><h3>In the step definitions</h3>${notes}</header></section>`
  )
}
