// The features in their folders, each with its status.
import { addTo } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import type { Review, ReviewedFile } from '../model.js'
import { casesOf, countOutcomes, isFailure } from '../results/outcomes.js'
import { fileView } from './feature.js'
import { markup } from './markup.js'
import { countsView } from './result.js'

/** Up to this many steps, everything starts unfolded. Beyond, only the way to the first failures does. */
const MAX_OPEN_STEPS = 500
const MAX_OPEN_FAILURES = 5

interface Entry {
  readonly file: ReviewedFile
  /** The folders that are left on the way to it. */
  readonly folders: readonly string[]
}

/** The HTML of all the features in their folders, given in pieces. */
export function* treeView({ files, run, totals }: Review): Iterable<string> {
  const failingFiles = files.filter(({ feature }) =>
    casesOf(feature).some(({ outcome }) => isFailure(outcome)),
  )
  const isSmall = totals.steps <= MAX_OPEN_STEPS
  const openFiles = new Set(isSmall ? files : failingFiles.slice(0, MAX_OPEN_FAILURES))

  /** What one folder holds: first its subfolders, and then its own features. */
  function* folderContentView(entries: readonly Entry[]): Iterable<string> {
    const bySubfolder = new Map<string, Entry[]>()
    const ownFiles: ReviewedFile[] = []
    for (const entry of entries) {
      const [subfolder] = entry.folders
      if (subfolder === undefined) ownFiles.push(entry.file)
      else addTo(bySubfolder, subfolder, entry)
    }
    for (const subfolderEntries of bySubfolder.values()) yield* folderView(subfolderEntries)
    for (const file of ownFiles) yield `${fileView(file, run !== null, openFiles.has(file)).html}\n`
  }

  /** A folder that folds, with the counts of its results or else of its features. */
  function* folderView(entries: readonly Entry[]): Iterable<string> {
    const { name, rest } = withoutSharedFolders(entries)
    const status = run
      ? countsView(countOutcomes(entries.flatMap(({ file }) => casesOf(file.feature))))
      : markup`<span class="quiet">${countOf(entries.length, 'feature')}</span>`
    const isOpen = entries.some(({ file }) => openFiles.has(file))
    const opening = markup`<details class="folder"${isOpen && ' open'}><summary><span class="name">${name}/</span> ${status}</summary>`
    yield opening.html
    yield* folderContentView(rest)
    yield '</details>\n'
  }

  const allEntries = files.map((file) => ({ file, folders: file.path.split(/[/\\]/).slice(0, -1) }))
  // The folders that hold every file, such as `features/`, are not shown.
  yield* folderContentView(withoutSharedFolders(allEntries).rest)
}

/**
 * Takes off the leading folders that all the entries share, and gives them as one `name`, such as
 * `shop/cart`. So a folder that holds only one other folder is shown together with it.
 */
function withoutSharedFolders(entries: readonly Entry[]): { name: string; rest: Entry[] } {
  const first = entries[0]?.folders ?? []
  const differing = first.findIndex((name, depth) =>
    entries.some(({ folders }) => folders[depth] !== name),
  )
  const shared = differing === -1 ? first.length : differing
  return {
    name: first.slice(0, shared).join('/'),
    rest: entries.map(({ file, folders }) => ({ file, folders: folders.slice(shared) })),
  }
}
