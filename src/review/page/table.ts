import type { Table } from '../model.js'
import { markup, type Content, type Markup } from './markup.js'

/** With `notes`, it is an Examples table: it has a header, and each note follows its row. */
export function tableView(
  { rows }: Table,
  label: string,
  notes?: (line: number) => Content,
): Markup {
  const body = rows.map(({ line, cells }, index) => {
    const below = notes?.(line)
    const row = cells.map((cell) =>
      notes && index === 0 && cell !== ''
        ? markup`<th scope="col">${cell}</th>`
        : markup`<td>${cell}</td>`,
    )
    return markup`<tr>${row}</tr>${below && markup`<tr><td class="notes" colspan="${cells.length}">${below}</td></tr>`}`
  })
  return markup`<table aria-label="${label}">${body}</table>`
}
