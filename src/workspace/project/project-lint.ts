import { applyFixes } from '../../lint/apply-fixes.js'
import type { WasChecked } from '../../lint/baseline.js'
import type { BindingLint } from '../../lint/binding-lint.js'
import type { FileResult } from '../../lint/finding.js'
import { Linter, type Linted } from '../../lint/linter.js'
import { BINDING_RULES } from '../../lint/rules/index.js'
import type { RuleSettings } from '../../lint/settings.js'
import { parseDocument, type ParsedDocument } from '../../parser/document.js'
import type { CheckedUse } from '../../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { FileSet } from '../files/find-files.js'
import { contentsOf, readContents, type Contents } from '../files/read-file.js'
import { rewriteFile } from '../files/write-file.js'
import { UserError } from '../user-error.js'
import type { BaselineFile } from './baseline-file.js'
import { cucumberNotice } from './cucumber-notice.js'
import type { ImportResolver } from './import-resolver.js'
import { CONFIG_NAME, type Project } from './project.js'

export type Notify = (notice: string) => void

export interface ProjectLintOptions {
  readonly definitions?: SuiteDefinitions | undefined
  /** What has found the files that the definitions import. */
  readonly imports?: ImportResolver | undefined
  readonly baseline?: BaselineFile | undefined
  /** In place of the configuration's. */
  readonly rules?: RuleSettings | undefined
  /** Gives each result its parsed file and its steps. Without, a large suite needs little memory. */
  readonly keepParsed?: boolean | undefined
}

export interface LintedFile extends FileResult {
  readonly document?: ParsedDocument
  readonly uses?: readonly CheckedUse[]
}

export interface SuiteOptions {
  readonly fix?: boolean | undefined
  readonly onFile?: (done: number, total: number) => void
}

/** Lints a project's files. Every host goes through here, so that all give the same findings. */
export class ProjectLint {
  /** What kept a file from being read or written. The other files are still linted. */
  readonly failures: UserError[] = []
  readonly linter: Linter
  /** The files that `fix` has rewritten. */
  readonly fixed: string[] = []
  /** For each file that was read, whether its steps were linted. */
  private readonly linted = new Map<string, boolean>()
  private sawWholeSuite = false

  constructor(
    readonly project: Project,
    private readonly notify: Notify,
    readonly options: ProjectLintOptions = {},
  ) {
    const { rules = project.config.rules, definitions } = options
    this.linter = new Linter({ rules, definitions, keepUses: options.keepParsed })
  }

  /** The results for the files that `paths` named, and then for the step definitions. */
  lintSuite(
    paths: readonly string[],
    files: FileSet,
    { fix, onFile }: SuiteOptions = {},
  ): LintedFile[] {
    const { project } = this
    const results = project.withoutIgnored(files, this.notify).flatMap((path, index, all) => {
      onFile?.(index, all.length)
      return this.lintFile(path, fix) ?? []
    })
    const { bindings } = this.linter
    this.sawWholeSuite =
      bindings !== undefined &&
      this.sawAllSteps() &&
      project.isWholeSuite(paths, files) &&
      this.countIgnoredSteps(bindings)
    const seeksUnused = bindings && this.linter.settings.severities.has('unused-definition')
    const skipsUnused = seeksUnused && !this.sawWholeSuite
    if (skipsUnused && this.sawAllSteps() && project.lacksFeatures(files))
      this.notify(
        `Unused definitions were not looked for, since it isn't known whether these are all the features. Set 'features' in ${CONFIG_NAME}.`,
      )
    return [...results, ...this.lintDefinitions()]
  }

  /** Nothing, where the file can't be read. `path` is absolute, here and below. */
  lintFile(path: string, fix = false): LintedFile | undefined {
    const unsaved = this.project.unsavedText(path)
    const contents =
      unsaved === undefined
        ? this.noteFailure(() => readContents(path))
        : contentsOf(Buffer.from(unsaved))
    return contents === undefined ? undefined : this.lintContents(path, contents, fix)
  }

  /** With `fix`, the file is rewritten first. What the baseline has accepted is fixed too. */
  lintContents(path: string, contents: Contents, fix = false): LintedFile {
    const name = this.project.nameOf(path)
    const isUnread = typeof contents === 'string'
    if (isUnread) {
      this.linted.set(path, false)
      return this.withoutAccepted({ path: name, findings: this.linter.lintUnread(contents) })
    }
    const notice = cucumberNotice(path, contents, this.project.language)
    if (notice !== undefined) this.notify(`${name} ${notice}`)
    const document = this.parse(path, contents.text)
    const fixed = fix ? applyFixes(contents.text, this.linter.lintWording(document)) : contents.text
    if (fixed !== contents.text && this.noteFailure(() => rewriteFile(path, contents, fixed))) {
      this.fixed.push(path)
      return this.lintDocument(path, this.parse(path, fixed))
    }
    return this.lintDocument(path, document)
  }

  lintDocument(path: string, document: ParsedDocument): LintedFile {
    return this.resultOf(path, document, this.linter.lint(document))
  }

  /** The findings in the step definitions themselves. */
  lintDefinitions(): FileResult[] {
    const { bindings, settings } = this.linter
    const results = bindings?.checkDefinitions(settings, this.sawWholeSuite) ?? []
    return results.map((result) => this.withoutAccepted(result))
  }

  parse(path: string, text: string): ParsedDocument {
    return parseDocument(text, { path, language: this.project.language })
  }

  /** Whether this run could have reported a rule in a file. */
  readonly wasChecked: WasChecked = (path, name) => {
    const rule = BINDING_RULES.find((candidate) => candidate.name === name)
    // The packages of a monorepo can share one baseline.
    const isOutside = (file: string): boolean => this.project.keyOf(file).startsWith('../')
    const { baseline } = this.options
    const isShared = this.project.isNested || (baseline !== undefined && isOutside(baseline.path))
    const isOfOtherPackage = isShared && !this.linted.has(path) && isOutside(path)
    if (isOfOtherPackage) return false
    if (rule && 'checkDefinitions' in rule)
      return rule.needsWholeSuite ? this.sawWholeSuite : this.linter.canReport(name)
    // An ignored file can have no findings, so what a baseline holds for it is stale.
    if (this.project.isIgnored(path)) return true
    return this.linted.get(path) === true && this.linter.canReport(name)
  }

  /** Notes the file as linted, and keeps only as much of it as the host will need. */
  private resultOf(path: string, document: ParsedDocument, { findings, uses }: Linted): LintedFile {
    this.linted.set(path, document.kind === 'free' || !document.error)
    const result = this.withoutAccepted({ path: this.project.nameOf(path), findings })
    if (this.options.keepParsed) return { ...result, document, uses }
    return result.findings.length > 0 ? { ...result, text: document.source.text } : result
  }

  private sawAllSteps(): boolean {
    return this.failures.length === 0 && [...this.linted.values()].every(Boolean)
  }

  private withoutAccepted(result: FileResult): FileResult {
    return this.options.baseline?.filter(result) ?? result
  }

  /** Cucumber runs ignored files too, so their steps keep definitions in use. Says if all were read. */
  private countIgnoredSteps(bindings: BindingLint): boolean {
    const ignored = new ProjectLint(this.project, () => undefined, { keepParsed: true })
    for (const path of this.project.ignoredFiles()) {
      for (const use of ignored.lintFile(path)?.uses ?? []) bindings.countUse(use)
    }
    return ignored.sawAllSteps()
  }

  /** Runs an operation. Where that meets a `UserError`, it adds the error to `failures` and gives nothing. */
  private noteFailure<T>(operation: () => T): T | undefined {
    try {
      return operation()
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      this.failures.push(error)
      return undefined
    }
  }
}
