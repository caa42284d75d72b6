import type { Table } from '../model.js'
import { markup, type Content, type Markup } from './markup.js'

/**
 * A step's data table or, with `notesOnLine`, an Examples table: that has a header, and each note
 * follows its row.
 */
export function tableView(
  { rows }: Table,
  label: string,
  notesOnLine?: (line: number) => Content,
): Markup {
  const body = rows.map(({ line, cells }, index) => {
    const isHeader = notesOnLine !== undefined && index === 0
    // An empty cell heads nothing, so it is no `<th>`.
    const cellViews = cells.map((cell) =>
      isHeader && cell !== '' ? markup`<th scope="col">${cell}</th>` : markup`<td>${cell}</td>`,
    )
    const row = markup`<tr>${cellViews}</tr>`
    const notes = notesOnLine?.(line)
    if (!notes) return row
    return markup`${row}<tr><td class="notes" colspan="${cells.length}">${notes}</td></tr>`
  })
  return markup`<table aria-label="${label}">${body}</table>`
}
