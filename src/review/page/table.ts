import type { Table } from '../model.js'
import { markup, type Content, type Markup } from './markup.js'

/** What an Examples table shows besides its cells, by the line of a row. */
export interface RowExtras {
  /** Undefined without a run. */
  readonly statusOf: ((line: number) => Content) | undefined
  /** A row's notes, and what its run has to show. */
  readonly below: (line: number) => Markup | undefined
}

export function dataTableView({ rows }: Table): Markup {
  const body = rows.map(({ cells }) => markup`<tr>${cells.map(cellView)}</tr>`)
  return markup`<table aria-label="Data table">${body}</table>`
}

export function examplesTableView({ rows }: Table, { statusOf, below }: RowExtras): Markup {
  const body = rows.map(({ line, cells }, index) => {
    const isHeader = index === 0
    const cellViews = cells.map(isHeader ? headerCellView : cellView)
    if (statusOf) cellViews.push(isHeader ? headerCellView('Result') : cellView(statusOf(line)))
    const extra = below(line)
    return markup`<tr>${cellViews}</tr>
      ${extra && markup`<tr><td class="below" colspan="${cellViews.length}">${extra}</td></tr>`}`
  })
  return markup`<table aria-label="Examples">${body}</table>`
}

function cellView(content: Content): Markup {
  return markup`<td>${content}</td>`
}

/** An empty cell heads nothing, so it is no `<th>`. */
function headerCellView(text: string): Markup {
  return text === '' ? cellView(text) : markup`<th scope="col">${text}</th>`
}
