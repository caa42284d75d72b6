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

export function* treeView({ files, run, totals }: Review): Iterable<string> {
  const failing = files.filter(({ feature }) =>
    casesOf(feature).some(({ outcome }) => isFailure(outcome)),
  )
  const open = new Set(totals.steps <= MAX_OPEN_STEPS ? files : failing.slice(0, MAX_OPEN_FAILURES))

  function* entriesView(all: readonly Entry[]): Iterable<string> {
    const byTopFolder = new Map<string, Entry[]>()
    for (const entry of all)
      if (entry.folders[0] !== undefined) addTo(byTopFolder, entry.folders[0], entry)
    for (const entries of byTopFolder.values()) {
      const { name, rest } = withoutSharedFolders(entries)
      const status = run
        ? countsView(countOutcomes(rest.flatMap(({ file }) => casesOf(file.feature))))
        : markup`<span class="quiet">${countOf(rest.length, 'feature')}</span>`
      yield markup`<details class="folder"${rest.some(({ file }) => open.has(file)) && ' open'}><summary><span class="name">${name}/</span> ${status}</summary>`
        .html
      yield* entriesView(rest)
      yield '</details>\n'
    }
    for (const { file, folders } of all)
      if (folders.length === 0) yield `${fileView(file, run !== null, open.has(file)).html}\n`
  }
  yield* entriesView(
    withoutSharedFolders(
      files.map((file) => ({ file, folders: file.path.split(/[/\\]/).slice(0, -1) })),
    ).rest,
  )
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
