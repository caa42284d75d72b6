// The list of features in their folders, each with its status.
import { countOf } from '../../text/plurals.js'
import type { Review, ReviewedFile } from '../model.js'
import { casesOf, countOutcomes, isFailure } from '../results/outcomes.js'
import { fileView } from './feature.js'
import { filesIn, type Folder } from './folders.js'
import { markup } from './markup.js'
import { countsView } from './result.js'

/** Up to this many steps, everything starts unfolded. Beyond, only the first feature and the first failures do. */
const MAX_OPEN_STEPS = 500
const MAX_OPEN_FAILURES = 5

/** The features that the page has unfolded when it opens. */
export function openAtFirst({ totals }: Review, top: Folder): Set<ReviewedFile> {
  const files = filesIn(top)
  if (totals.steps <= MAX_OPEN_STEPS) return new Set(files)
  const failing = files.filter(({ feature }) =>
    casesOf(feature).some(({ outcome }) => isFailure(outcome)),
  )
  return new Set([...files.slice(0, 1), ...failing.slice(0, MAX_OPEN_FAILURES)])
}

/** The HTML of what a folder holds, given in pieces. */
export function* treeView(
  { folders, files }: Folder,
  hasRun: boolean,
  openFiles: ReadonlySet<ReviewedFile>,
): Iterable<string> {
  for (const folder of folders) {
    const below = filesIn(folder)
    const status = hasRun
      ? countsView(countOutcomes(below.flatMap(({ feature }) => casesOf(feature))))
      : markup`<span class="quiet">${countOf(below.length, 'feature')}</span>`
    const isOpen = below.some((file) => openFiles.has(file))
    yield markup`<details class="folder"${isOpen && ' open'}><summary><span class="name">${folder.name}/</span> ${status}</summary>`
      .html
    yield* treeView(folder, hasRun, openFiles)
    yield '</details>\n'
  }
  for (const file of files) yield `${fileView(file, hasRun, openFiles.has(file)).html}\n`
}
