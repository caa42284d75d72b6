// The tree of folders and features that stays at the side of a wide screen.
import { withCommas } from '../../text/plurals.js'
import type { ReviewedFile } from '../model.js'
import { casesOf, isFailure } from '../results/outcomes.js'
import { countFindings } from './feature.js'
import { filesIn, type Folder } from './folders.js'
import { anchorOf, markup, type Content, type Markup } from './markup.js'

export function sideTreeView(top: Folder, openFiles: ReadonlySet<ReviewedFile>): Markup {
  const listView = ({ folders, files }: Folder): Markup => {
    const folderItems = folders.map((folder) => {
      const below = filesIn(folder)
      const isOpen = below.some((file) => openFiles.has(file))
      return markup`<li><details${isOpen && ' open'}><summary><span>${folder.name}</span>${badgesView(below)}</summary>${listView(folder)}</details></li>`
    })
    const fileItems = files.map((file) => {
      const { path, feature } = file
      return markup`<li><a href="#${anchorOf(path, feature.line)}"><span>${feature.name || path}</span>${badgesView([file])}</a></li>`
    })
    return markup`<ul>${folderItems}${fileItems}</ul>`
  }
  return markup`<nav id="side" aria-label="Folders and features">
    <a class="skip" href="#specs">Skip to the features</a>
    ${listView(top)}
  </nav>`
}

/** The counts of failures and findings, where there are any. */
function badgesView(files: readonly ReviewedFile[]): Content {
  const cases = files.flatMap(({ feature }) => casesOf(feature))
  const failures = cases.filter(({ outcome }) => isFailure(outcome)).length
  const findings = files.reduce((sum, { feature }) => sum + countFindings(feature), 0)
  const badge = (count: number, className: string, label: string): Content =>
    count > 0 && markup` <b class="badge ${className}" title="${label}">${withCommas(count)}</b>`
  return [badge(failures, 'failing', 'Failures'), badge(findings, 'finding', 'Findings')]
}
