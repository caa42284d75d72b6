// The command that also moves the definitions in a monorepo's other packages.
import { relative, resolve, sep } from 'node:path'
import { isEnglishDefinition } from '../../migrate/survey/dry-run.js'
import { realPathOf } from '../../workspace/files/find-files.js'
import { packageManagerOf } from '../../workspace/project/package-manager.js'
import type { Migration } from './migrate-apply.js'

/** The lines that give that command. None, unless steps stay because their definitions are outside. */
export function adviceOnOutsideCode(
  { scope: { cwd }, survey, plan }: Migration,
  args: readonly string[],
  { runner }: { readonly runner?: string },
): string[] {
  if (![...plan.staying.values()].includes('outside')) return []
  const outside = survey.run.definitions
    .filter(isEnglishDefinition)
    .filter((definition) => survey.callOf(definition) === 'outside')
  const waysUp = outside.map(({ path }) => {
    const folders = relative(realPathOf(cwd), realPathOf(resolve(cwd, path))).split(sep)
    return folders.filter((folder) => folder === '..').join('/')
  })
  const root = waysUp.reduce((longest, way) => (way.length > longest.length ? way : longest))
  const words = ['sumerish', 'migrate', '--root', root]
  if (runner !== undefined) words.push('--runner', runner)
  if (args.length > 0) words.push('--', ...args)
  return [
    '',
    'To move the definitions outside this folder too, draft with this, and then add --apply:',
    `  ${packageManagerOf(cwd).exec} ${words.map(forShell).join(' ')}`,
  ]
}

function forShell(word: string): string {
  return /^[\w./=:@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}
