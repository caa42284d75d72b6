// The template that `sumerish commit` prints.
import { parseStep } from '../../parser/step/parse-step.js'
import { slotOf, SUFFIX_NAMES, SUFFIXES } from '../../parser/step/suffixes.js'
import { headerProblemOf } from '../../parser/step/well-formed.js'
import { printable } from '../../text/terminal-safe.js'
import type { Change } from '../../workspace/files/git.js'

/** Folders that say nothing of what a change is about. */
const CONTAINERS = new Set(['src', 'lib', 'app', 'apps', 'packages'])
const MAX_SCOPES = 3
const GENERAL_HEADER = '[project]: '
const MAX_FILES = 30
const STATUSES: Readonly<Record<string, string>> = { A: 'added', D: 'deleted' }

/** A header to write after, and notes that git will strip. `comment` starts a comment, as `#` does. */
export function commitTemplate(changes: readonly Change[], comment: string): string {
  const files = changes
    .slice(0, MAX_FILES)
    .map(({ status, path }) => `  ${(STATUSES[status] ?? 'changed').padEnd(8)}${printable(path)}`)
  // A line for each slot: its suffixes, each with its meaning up to the first comma.
  const slots = [...new Set(SUFFIX_NAMES.map(slotOf))].map((slot) =>
    SUFFIX_NAMES.filter((name) => slotOf(name) === slot)
      .map((name) => `-${name} ${SUFFIXES[name].meaning.replace(/,.*/, '')}`)
      .join(', '),
  )
  const notes = [
    changes.length > 0 ? 'Staged:' : 'Nothing is staged.',
    ...files,
    ...(changes.length > MAX_FILES ? [`  and ${changes.length - MAX_FILES} more`] : []),
    '',
    'Write roots with suffixes, such as: Cart Total-fix-ed. Crash-no-will.',
    'Suffixes go in this order:',
    ...slots.map((line, index) => `  ${index + 1}  ${line}`),
  ]
  const comments = notes.map((line) => `${comment} ${line}`.trimEnd())
  return `${headerFor(changes)}\n\n${comments.join('\n')}\n`
}

/** The deepest folder that holds every change, or else the few areas that they are in. */
function headerFor(changes: readonly Change[]): string {
  if (changes.length === 0) return ''
  const paths = changes.map(({ path }) => areasOf(path))
  const deepestShared = paths.reduce(commonStart).at(-1)
  const outermost = new Set(paths.flatMap((path) => path.slice(0, 1)))
  const areas = deepestShared === undefined ? [...outermost] : [deepestShared]
  if (areas.length > MAX_SCOPES) return GENERAL_HEADER
  const scopes = areas.map((area) => area.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, ' ').trim())
  const header = `[${scopes.join('/')}]: `
  // A folder named "30s" would read as a window.
  const problem = headerProblemOf(parseStep(`${header}Scope`), undefined)
  return problem ? GENERAL_HEADER : header
}

/** The folders of a path that say something, or else the file's name without its endings. */
function areasOf(path: string): string[] {
  const folders = path
    .split('/')
    .slice(0, -1)
    .filter((folder) => !CONTAINERS.has(folder))
  if (folders.length > 0) return folders
  const fileName = path.replace(/.*\//s, '')
  // A dot at the very start, as in `.gitignore`, begins no ending.
  return [fileName.replace(/(?<=.)\..*/s, '')]
}

function commonStart(first: string[], second: string[]): string[] {
  const firstDifference = first.findIndex((area, index) => area !== second[index])
  return firstDifference === -1 ? first : first.slice(0, firstDifference)
}
