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

/**
 * A template for a commit message: a header to write after, and notes that git will strip.
 * `commentMark` starts a comment, as `#` does.
 */
export function commitTemplate(changes: readonly Change[], commentMark: string): string {
  const notes = [
    ...listStaged(changes),
    '',
    'Write roots with suffixes, such as: Cart Total-fix-ed. Crash-no-will.',
    'Suffixes go in this order:',
    ...listSlots(),
  ]
  const comments = notes.map((line) => `${commentMark} ${line}`.trimEnd())
  return `${headerFor(changes)}\n\n${comments.join('\n')}\n`
}

/** The lines that say what is staged, such as `added   src/cart.ts`. */
function listStaged(changes: readonly Change[]): string[] {
  if (changes.length === 0) return ['Nothing is staged.']
  const lines = ['Staged:']
  for (const { status, path } of changes.slice(0, MAX_FILES)) {
    const verb = STATUSES[status] ?? 'changed'
    lines.push(`  ${verb.padEnd(8)}${printable(path)}`)
  }
  if (changes.length > MAX_FILES) lines.push(`  and ${changes.length - MAX_FILES} more`)
  return lines
}

/** A numbered line for each slot, with its suffixes and what they mean. */
function listSlots(): string[] {
  const slots = [...new Set(SUFFIX_NAMES.map(slotOf))]
  return slots.map((slot, index) => {
    const names = SUFFIX_NAMES.filter((name) => slotOf(name) === slot)
    const entries = names.map((name) => {
      const meaningUpToComma = SUFFIXES[name].meaning.replace(/,.*/, '')
      return `-${name} ${meaningUpToComma}`
    })
    return `  ${index + 1}  ${entries.join(', ')}`
  })
}

/**
 * A header that says where the changes are: the deepest folder that holds them all, as in `[cart]:
 * `, or else their few outermost folders, as in `[cart/docs]: `.
 */
function headerFor(changes: readonly Change[]): string {
  if (changes.length === 0) return ''
  const areasOfEach = changes.map(({ path }) => areasOf(path))
  const deepestShared = areasOfEach.reduce(commonStart).at(-1)
  const outermost = new Set(areasOfEach.flatMap((areas) => areas.slice(0, 1)))
  const areas = deepestShared === undefined ? [...outermost] : [deepestShared]
  if (areas.length > MAX_SCOPES) return GENERAL_HEADER
  // All but letters, digits, `_` and `-` becomes a space: `my.app` gives `my app`.
  const scopes = areas.map((area) => area.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, ' ').trim())
  const header = `[${scopes.join('/')}]: `
  // The header is tried on a sample step, since a folder named "30s" would read as a window.
  const problem = headerProblemOf(parseStep(`${header}Scope`), undefined)
  return problem ? GENERAL_HEADER : header
}

/**
 * The names in a path that say what a change is about: `src/cart/tax/a.ts` gives `cart` and `tax`.
 * Without such a folder it is the file's name: `src/cart.test.ts` gives `cart`.
 */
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

/** The items that both lists start with. */
function commonStart(first: string[], second: string[]): string[] {
  const firstDifference = first.findIndex((area, index) => area !== second[index])
  return firstDifference === -1 ? first : first.slice(0, firstDifference)
}
