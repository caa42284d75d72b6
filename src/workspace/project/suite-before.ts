// Lints a suite as it was at a git commit, with today's configuration.
import { resolve } from 'node:path'
import { hidesSteps } from '../../lint/finding.js'
import type { UnreadReason } from '../../lint/rule.js'
import type { ParsedDocument } from '../../parser/document.js'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { isCode } from '../files/file-kinds.js'
import { realPathOf, statOf, type FileSet } from '../files/find-files.js'
import type { GitBase } from '../files/git-base.js'
import { contentsOf, readText } from '../files/read-file.js'
import { ImportResolver } from './import-resolver.js'
import { ProjectLint, type LintedFile } from './project-lint.js'

export interface SuiteNow {
  readonly lint: ProjectLint
  readonly files: FileSet
  readonly results: readonly LintedFile[]
  /** The real paths of its features that have been deleted. */
  readonly deleted: readonly string[]
}

/** Each file that hasn't changed keeps the document that it was parsed into. */
export function lintSuiteBefore(
  { lint, files, results, deleted }: SuiteNow,
  base: GitBase,
): { lint: ProjectLint; results: LintedFile[] } {
  const { project, options } = lint
  const resultByName = new Map(results.map((result) => [result.path, result]))
  const all = [...files, ...deleted.map((path) => [path, path] as const)].filter(
    ([, path]) => !project.isIgnored(path),
  )
  const oldBytes = base.read(all.map(([real]) => real))
  const documents = new Map<string, ParsedDocument | UnreadReason>()
  for (const [real, path] of all) {
    const bytes = oldBytes.get(real)
    const contents = bytes && contentsOf(bytes)
    const unchanged = base.changed.has(real)
      ? undefined
      : resultByName.get(project.nameOf(path))?.document
    const document =
      typeof contents === 'object' ? lint.parse(path, contents.text) : (contents ?? unchanged)
    if (document) documents.set(path, document)
  }

  const definitions = options.definitions && definitionsBefore(lint, base)
  const before = new ProjectLint(project, () => undefined, { ...options, definitions })
  const known = new Map<string, LintedFile>()
  for (const [real, path] of definitions === options.definitions ? all : []) {
    const result = resultByName.get(project.nameOf(path))
    if (result && !base.changed.has(real) && !dependsOnOtherFiles(result)) known.set(path, result)
  }
  return { lint: before, results: before.lintDocuments(documents, known) }
}

/** Whether a change to other features may have caused one of a file's findings, or made a definition seem unused. */
function dependsOnOtherFiles({ findings }: LintedFile): boolean {
  return findings.some(
    (finding) => hidesSteps(finding) || ['twin-step', 'negative-only'].includes(finding.rule),
  )
}

/** Today's definitions, unless some code has changed. */
function definitionsBefore(
  { project, options }: ProjectLint,
  base: GitBase,
): SuiteDefinitions | undefined {
  const changedCode = [...base.changed.keys()].filter(isCode)
  const modules = options.definitions?.modules.all() ?? []
  const read = new Set(modules.map(({ file }) => realPathOf(resolve(project.cwd, file.path))))
  const deleted = changedCode.filter((path) => !statOf(path) && project.wouldBeStepsFile(path))
  const changed = [...changedCode.filter((path) => read.has(path)), ...deleted]
  if (changed.length === 0) return options.definitions

  const oldBytes = base.read(changed)
  const oldTextOf = (path: string): string | undefined => {
    const real = realPathOf(path)
    if (!changed.includes(real)) return undefined
    // A file that is new defined nothing.
    const contents = contentsOf(oldBytes.get(real) ?? Buffer.alloc(0))
    return typeof contents === 'object' ? contents.text : ''
  }
  const nameOf = (path: string): string => project.nameOf(path)
  const paths: FileSet = new Map([
    ...project.definitionPaths('allow'),
    ...deleted.map((path) => [path, path] as const),
  ])
  const files = [...paths.values()].map((path) => ({
    path: nameOf(path),
    text: oldTextOf(path) ?? readText(path).text,
  }))
  const imports = new ImportResolver({ cwd: project.cwd, nameOf, unsavedText: oldTextOf }, paths)
  return new SuiteDefinitions(files, imports.resolve)
}
