import { dirname, join, relative, resolve } from 'node:path'
import { toGlossary } from '../../english/words/word.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { countOf } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { toEnglish } from '../../translate/to-english.js'
import { realPathOf, statOf } from '../../workspace/files/find-files.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { suitesOf } from '../../workspace/project/choose-projects.js'
import { openDefinitions } from '../../workspace/project/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'
import { notify, print } from './output.js'
import { readFeatures, refuseOtherDialects } from './read-features.js'
import type { TranslateOptions } from './translate.js'

interface EnglishFile {
  /** Of the feature that it was made from. */
  readonly path: string
  readonly text: string
}

/**
 * `sumerish translate --to english`: prints the features with their steps in English, or writes them
 * to a folder. A file with a syntax error comes as it is, so that a diff by git never fails on it.
 */
export async function translateToEnglish(
  paths: readonly string[],
  options: TranslateOptions,
): Promise<void> {
  if (options.write === true || options.stubs !== undefined)
    throw new UserError('--to english never rewrites the features. Use --out <folder> for copies.')
  const files = suitesOf(process.cwd(), options, paths, notify).flatMap((suite) => {
    const { project } = suite
    const { features, problems } = readFeatures(suite)
    refuseOtherDialects(features)
    problems.forEach(notify)
    const { definitions } = openDefinitions(
      SuiteDefinitions,
      project,
      project.definitionPaths('allow'),
    )
    const glossary = toGlossary(project.config.glossary)
    return features.map(({ path, file }) => ({
      path,
      text: toEnglish(file, definitions, glossary),
    }))
  })
  if (options.out === undefined) await print(files.map((file) => toPrint(file, files.length > 1)))
  else writeCopies(files, options.out)
}

/** Among several files, each has a comment with its path above it. */
function toPrint({ path, text }: EnglishFile, isOneOfSeveral: boolean): string {
  const safe = process.stdout.isTTY ? text.replace(/[^\t\r\n]+/g, printable) : text
  if (!isOneOfSeveral) return safe
  return `# ${printable(path)}\n${safe.replace(/^\uFEFF/, '').trimEnd()}\n\n`
}

/** Writes the files into a folder, with the paths that they have below their common folder. */
function writeCopies(files: readonly EnglishFile[], folder: string): void {
  if (statOf(folder)?.isDirectory() === false)
    throw new UserError(`--out ${folder} is a file. Name a folder.`)
  const sources = files.map(({ path }) => resolve(path))
  let common = dirname(sources[0] ?? '.')
  while (sources.some((source) => relative(common, source).startsWith('..')))
    common = dirname(common)
  const copies = files.map(({ path, text }) => ({
    target: join(folder, relative(common, resolve(path))),
    text,
  }))

  const originals = new Set(sources.map(realPathOf))
  const clash = copies.find(
    ({ target }) => statOf(target) && originals.has(realPathOf(resolve(target))),
  )
  if (clash)
    throw new UserError(
      `--out ${folder} would overwrite ${clash.target}. Name a folder outside the features.`,
    )
  for (const { target, text } of copies) writeFile(target, [text])
  notify(`Wrote ${countOf(copies.length, 'file')} to ${folder}.`)
}
