import type { WasChecked } from '../lint/baseline.js'
import type { Bindings } from '../lint/bindings.js'
import type { FileResult } from '../lint/finding.js'
import { applyFixes, Linter } from '../lint/linter.js'
import { FILE_TOO_LARGE } from '../lint/rules/file/size-limit.js'
import { printPlace } from '../steps/discovery/found.js'
import type { BaselineFile } from './baseline-file.js'
import { cucumberNotice } from './cucumber-notice.js'
import type { FileSet } from './find-files.js'
import type { Project } from './project.js'
import { readContents, type Contents, type TextFile } from './read-file.js'
import { UserError } from './user-error.js'
import { rewriteFile } from './write-file.js'

export type Notify = (notice: string) => void

export interface LintParts {
  readonly bindings?: Bindings | undefined
  readonly baseline?: BaselineFile | undefined
  /** Gives a file's text with its result, even where there is no finding to show. */
  readonly keepText?: boolean | undefined
  /** In place of one with the project's settings. */
  readonly linter?: Linter
}

export interface SuiteOptions {
  readonly fix?: boolean | undefined
  readonly onFile?: (done: number, total: number) => void
}

const BINARY = {
  message: 'This is a binary file, not text.',
  remedy: 'Remove or rename it, or save it as UTF-8 text.',
}

/** Lints a project's files. Every host goes through here, so that all give the same findings. */
export class ProjectLint {
  /** What kept a file from being read or written. The other files are still linted. */
  readonly failures: UserError[] = []
  readonly linter: Linter
  /** For each file that was read, whether its steps were linted. */
  private readonly linted = new Map<string, boolean>()
  private checkedUses = false

  constructor(
    readonly project: Project,
    private readonly notify: Notify,
    readonly parts: LintParts = {},
  ) {
    const { bindings, linter } = parts
    this.linter =
      linter ??
      new Linter({
        rules: project.config.rules,
        language: project.language,
        visit: bindings?.visit,
      })
    for (const { place, message } of bindings?.notices ?? [])
      notify(`${printPlace(place)}: ${message}`)
  }

  /** The results for the files that `paths` named, and then for the step definitions. */
  suite(
    paths: readonly string[],
    files: FileSet,
    { fix, onFile }: SuiteOptions = {},
  ): FileResult[] {
    const { project } = this
    const results = project.withoutIgnored(files, this.notify).flatMap((path, index, all) => {
      onFile?.(index, all.length)
      return this.file(path, fix) ?? []
    })
    const { bindings } = this.parts
    this.checkedUses =
      bindings !== undefined &&
      this.sawAllSteps() &&
      project.isWholeSuite(paths, files) &&
      this.visitIgnored(bindings)
    return [...results, ...this.definitions()]
  }

  /** Nothing, where the file can't be read. `path` is absolute, here and below. */
  file(path: string, fix = false): FileResult | undefined {
    const contents = this.guard(() => readContents(path))
    if (contents === undefined) return undefined
    return this.contents(
      path,
      fix && typeof contents !== 'string' ? this.fix(path, contents) : contents,
    )
  }

  contents(path: string, contents: Contents): FileResult {
    const name = this.project.nameOf(path)
    if (typeof contents === 'string') {
      const findings =
        contents === 'binary'
          ? this.linter.refuse('gherkin-syntax', BINARY)
          : this.linter.refuse('size-limit', FILE_TOO_LARGE)
      this.linted.set(path, false)
      return this.accept({ path: name, findings })
    }
    const notice = cucumberNotice(path, contents, this.project.language)
    if (notice !== undefined) this.notify(`${name} ${notice}`)
    return this.text(path, contents.text)
  }

  text(path: string, text: string): FileResult {
    const name = this.project.nameOf(path)
    const { findings, complete } = this.linter.lint(text, name)
    this.linted.set(path, complete)
    const result = this.accept({ path: name, findings })
    return result.findings.length > 0 || this.parts.keepText ? { ...result, text } : result
  }

  /** The findings in the step definitions themselves. */
  definitions(): FileResult[] {
    const results = this.parts.bindings?.results(this.linter.settings, this.checkedUses) ?? []
    return results.map((result) => this.accept(result))
  }

  /** Whether this run could have reported a rule in a file. */
  readonly wasChecked: WasChecked = (path, rule) => {
    if (rule === 'unused-definition') return this.checkedUses
    if (rule === 'invalid-definition') return this.parts.bindings !== undefined
    if (this.project.isIgnored(path)) return true
    return this.linted.get(path) === true && this.linter.checks(rule)
  }

  sawAllSteps(): boolean {
    return this.failures.length === 0 && [...this.linted.values()].every(Boolean)
  }

  private accept(result: FileResult): FileResult {
    return this.parts.baseline?.filter(result) ?? result
  }

  /** Gives the file as it now is. What the baseline has accepted is fixed too. */
  private fix(path: string, file: TextFile): TextFile {
    const text = applyFixes(file.text, this.linter.lint(file.text, path).findings)
    if (text === file.text) return file
    return this.guard(() => rewriteFile(path, file, text)) ?? file
  }

  /** Cucumber runs ignored files too, so their steps keep definitions in use. */
  private visitIgnored(bindings: Bindings): boolean {
    const { project } = this
    const linter = new Linter({
      language: project.language,
      visit: (use) => bindings.visit(use, false),
    })
    const quiet = new ProjectLint(project, () => undefined, { linter })
    for (const path of project.ignoredFiles()) quiet.file(path)
    return quiet.sawAllSteps()
  }

  private guard<T>(operation: () => T): T | undefined {
    try {
      return operation()
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      this.failures.push(error)
      return undefined
    }
  }
}
