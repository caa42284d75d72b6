// Which files are features and which are code, and the files that a list of paths stands for.
import { basename, resolve } from 'node:path'
import { fileKindOf } from '../../parser/document.js'
import { addFile, findFiles, statOf, type FileSet, type Search } from './find-files.js'
import { readText } from './read-file.js'

const FEATURE = /\.feature(?:\.md)?$/i
/** A glob that names an ending of free Sumerish, such as `*.sum` or `*.{feature,md}`. */
const FREE_ENDING = /[.{,(|](?:sum|md|markdown)(?:$|[,})|])/i
/** JavaScript or TypeScript, such as `a.mjs` or `a.tsx`, but not `a.d.ts`. */
const CODE = /(?<!\.d)\.[cm]?[jt]sx?$/i

export const FEATURES: Search = {
  inFolder: (name) => FEATURE.test(name),
  // Free Sumerish must be asked for by its ending: a folder may hold a go.sum or a README.
  inGlob: (name, glob) =>
    FEATURE.test(name) || (fileKindOf(name) !== 'gherkin' && FREE_ENDING.test(glob)),
}
export const CODE_FILES: Search = { inFolder: isCode, inGlob: isCode }

export function isCode(path: string): boolean {
  return CODE.test(path)
}

/** The feature files that some paths, folders or globs stand for, as Cucumber would read those. */
export function collectFeatures(
  patterns: readonly string[],
  root: string,
  onNoMatch: (pattern: string) => void,
): FileSet {
  const expanded = patterns.flatMap((pattern) => expandAsCucumberDoes(pattern, root))
  return collect(expanded, root, FEATURES, onNoMatch)
}

/**
 * The paths that one of Cucumber's arguments stands for. `a.feature:3:9` gives `a.feature`, and a
 * file such as `@rerun.txt` gives the paths that it lists.
 */
function expandAsCucumberDoes(pattern: string, root: string): string[] {
  const withoutLineNumbers = (text: string): string => text.replace(/(?::\d+)+$/, '')
  const path = resolve(root, pattern)
  if (!statOf(path)?.isFile()) return [withoutLineNumbers(pattern)]
  const isListOfPaths = basename(path).startsWith('@') && !FEATURE.test(path)
  if (!isListOfPaths) return [pattern]
  const lines = readText(path).text.split('\n')
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .map(withoutLineNumbers)
}

/**
 * The files that the patterns stand for together. `onNoMatch` is told of each pattern that finds no
 * file.
 */
export function collect(
  patterns: readonly string[],
  root: string,
  search: Search,
  onNoMatch: (pattern: string) => void,
): FileSet {
  const all: FileSet = new Map()
  for (const pattern of patterns) {
    const found = pattern === '' ? new Map<string, string>() : findFiles(pattern, root, search)
    if (found.size === 0) onNoMatch(pattern)
    for (const [real, path] of found) addFile(all, real, path)
  }
  return all
}
