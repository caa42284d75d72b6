// Which files are features and which are code, and the files that a list of paths stands for.
import { basename, resolve } from 'node:path'
import { fileKindOf } from '../../parser/document.js'
import { addFile, findFiles, statOf, type FileSet, type Search } from './find-files.js'
import { readText } from './read-file.js'

const FEATURE = /\.feature(?:\.md)?$/i
const FREE_ENDING = /[.{,(|](?:sum|md|markdown)(?:$|[,})|])/i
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

export function collectFeatures(
  patterns: readonly string[],
  root: string,
  onNone: (pattern: string) => void,
): FileSet {
  return collect(
    patterns.flatMap((pattern) => asCucumberReads(pattern, root)),
    root,
    FEATURES,
    onNone,
  )
}

/** Cucumber takes line numbers after a path, and a file such as `@rerun.txt` for a list of paths. */
function asCucumberReads(pattern: string, root: string): string[] {
  const path = resolve(root, pattern)
  const isFile = statOf(path)?.isFile() === true
  const isList = isFile && basename(path).startsWith('@') && !FEATURE.test(path)
  if (isFile && !isList) return [pattern]
  const patterns = isList
    ? readText(path)
        .text.split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
    : [pattern]
  return patterns.map((pattern) => pattern.replace(/(?::\d+)+$/, ''))
}

/** The files that the patterns stand for together. `onNone` is told of each pattern that finds none. */
export function collect(
  patterns: readonly string[],
  root: string,
  search: Search,
  onNone: (pattern: string) => void,
): FileSet {
  const all: FileSet = new Map()
  for (const pattern of patterns) {
    const found = pattern === '' ? new Map<string, string>() : findFiles(pattern, root, search)
    if (found.size === 0) onNone(pattern)
    for (const [real, path] of found) addFile(all, real, path)
  }
  return all
}
