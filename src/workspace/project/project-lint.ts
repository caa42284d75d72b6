import { applyFixes } from '../../lint/apply-fixes.js'
import type { WasChecked } from '../../lint/baseline.js'
import type { BindingLint } from '../../lint/binding-lint.js'
import type { FileResult } from '../../lint/finding.js'
import { Linter, type Linted, type LinterOptions } from '../../lint/linter.js'
import type { UnreadReason } from '../../lint/rule.js'
import { isAuditRule } from '../../lint/rules/audit.js'
import { BINDING_RULES } from '../../lint/rules/index.js'
import type { RuleSettings } from '../../lint/settings.js'
import { parseDocument, type ParsedDocument } from '../../parser/document.js'
import type { CheckedUse } from '../../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { isCode } from '../files/file-kinds.js'
import type { FileSet } from '../files/find-files.js'
import { contentsOf, readContents, type Contents } from '../files/read-file.js'
import { rewriteFile } from '../files/write-file.js'
import { unlessUnreadable, UserError } from '../user-error.js'
import type { BaselineFile } from './baseline-file.js'
import { cucumberNotice } from './cucumber-notice.js'
import type { ImportResolver } from './import-resolver.js'
import { CONFIG_NAME, type Project } from './project.js'

export type Notify = (notice: string) => void

export interface ProjectLintOptions {
  readonly definitions?: SuiteDefinitions | undefined
  readonly Twins?: LinterOptions['Twins']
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
  private readonly wereStepsLinted = new Map<string, boolean>()
  private sawWholeSuite = false
  /** Those that `lintSuite` was given, which may lie outside the configured suite. */
  private namedFiles: FileSet = new Map()
  /** What `lintDocuments` was given, in place of the disk's files. */
  private documents: ReadonlyMap<string, ParsedDocument | UnreadReason> | undefined

  constructor(
    readonly project: Project,
    private readonly notify: Notify,
    readonly options: ProjectLintOptions = {},
  ) {
    const { rules = project.config.rules, definitions } = options
    this.linter = new Linter({
      rules,
      definitions,
      Twins: options.Twins,
      keepUses: options.keepParsed,
      readSuite: () => this.readSuite(),
    })
  }

  /**
   * Lints the `files`, and then the step definitions. `paths` are what the user named to get those
   * files.
   */
  lintSuite(
    paths: readonly string[],
    files: FileSet,
    { fix, onFile }: SuiteOptions = {},
  ): LintedFile[] {
    const { project } = this
    this.namedFiles = files
    const results = project.withoutIgnored(files, this.notify).flatMap((path, index, all) => {
      onFile?.(index, all.length)
      return this.lintFile(path, fix) ?? []
    })
    // A definition can be called unused only once every step of the suite has been seen.
    const { bindings, settings } = this.linter
    this.sawWholeSuite =
      bindings !== undefined &&
      this.sawAllSteps() &&
      project.isWholeSuite(paths, files) &&
      this.countIgnoredSteps(bindings)
    const seeksUnused = bindings !== undefined && settings.severities.has('unused-definition')
    const skipsUnused = seeksUnused && !this.sawWholeSuite
    if (skipsUnused && this.sawAllSteps() && project.hasUnconfiguredFeatures(files))
      this.notify(
        `Unused definitions were not looked for, since it isn't known whether these are all the features. Set 'features' in ${CONFIG_NAME}.`,
      )
    return [...results, ...this.lintDefinitions()]
  }

  /**
   * Lints a whole suite that isn't on the disk, and then the definitions. The paths are absolute. A
   * file whose result is `known` only counts as using its definitions.
   */
  lintDocuments(
    documents: ReadonlyMap<string, ParsedDocument | UnreadReason>,
    known: ReadonlyMap<string, LintedFile>,
  ): LintedFile[] {
    this.documents = documents
    const results = [...documents].map(([path, document]) => {
      const result = known.get(path)
      for (const use of result?.uses ?? []) this.linter.bindings?.countUse(use)
      if (result) return result
      return typeof document === 'string'
        ? this.lintContents(path, document)
        : this.lintDocument(path, document)
    })
    const { bindings } = this.linter
    this.sawWholeSuite =
      bindings !== undefined && this.sawAllSteps() && this.countIgnoredSteps(bindings)
    return [...results, ...this.lintDefinitions()]
  }

  /**
   * Lints the file at an absolute path, in the editor's text if there is one. If the file can't be
   * read, it adds to `failures` and gives undefined.
   */
  lintFile(path: string, fix = false): LintedFile | undefined {
    const unsaved = this.project.unsavedText(path)
    const contents =
      unsaved === undefined
        ? this.noteFailure(() => readContents(path))
        : contentsOf(Buffer.from(unsaved))
    return contents === undefined ? undefined : this.lintContents(path, contents, fix)
  }

  /**
   * Lints a file that has been read. With `fix` it first rewrites the file, also for findings that
   * the baseline accepts.
   */
  lintContents(path: string, contents: Contents, fix = false): LintedFile {
    const name = this.project.nameOf(path)
    const isUnread = typeof contents === 'string'
    if (isUnread) {
      this.wereStepsLinted.set(path, false)
      return this.withoutAccepted({ path: name, findings: this.linter.lintUnread(contents) })
    }
    const notice = cucumberNotice(path, contents, this.project.language)
    if (notice !== undefined) this.notify(`${name} ${notice}`)
    const document = this.parse(path, contents.text)
    if (!fix) return this.lintDocument(path, document)

    const fixedText = applyFixes(contents.text, this.linter.lintWording(document))
    if (fixedText === contents.text) return this.lintDocument(path, document)
    const rewritten = this.noteFailure(() => rewriteFile(path, contents, fixedText))
    if (!rewritten) return this.lintDocument(path, document)
    this.fixed.push(path)
    return this.lintDocument(path, this.parse(path, fixedText))
  }

  /** Lints a file that has been parsed. `path` is absolute. */
  lintDocument(path: string, document: ParsedDocument): LintedFile {
    return this.resultOf(path, document, this.linter.lint(document, path))
  }

  /** The findings in the step definitions themselves. */
  lintDefinitions(): FileResult[] {
    const { bindings, settings, twins } = this.linter
    const results = bindings?.checkDefinitions(settings, this.sawWholeSuite, twins) ?? []
    return results.map((result) => this.withoutAccepted(result))
  }

  parse(path: string, text: string): ParsedDocument {
    return parseDocument(text, { path, language: this.project.language })
  }

  /**
   * Whether this run could have reported a rule in a file. Only then is a baseline's entry stale if
   * the run didn't find it.
   */
  readonly wasChecked: WasChecked = (path, ruleName) => {
    if (isAuditRule(ruleName) || this.isOfOtherPackage(path)) return false
    if (ruleName === 'twin-step' && isCode(path)) return this.linter.bindings !== undefined
    const rule = BINDING_RULES.find(({ name }) => name === ruleName)
    const isRuleOnDefinitions = rule !== undefined && 'checkDefinitions' in rule
    if (isRuleOnDefinitions)
      return rule.needsWholeSuite ? this.sawWholeSuite : this.linter.canReport(ruleName)
    // An ignored file can have no findings, so what a baseline holds for it is stale.
    if (this.project.isIgnored(path)) return true
    return this.wereStepsLinted.get(path) === true && this.linter.canReport(ruleName)
  }

  /**
   * Whether a file in the baseline belongs to another package. A monorepo's packages can share a
   * baseline.
   */
  private isOfOtherPackage(path: string): boolean {
    const isOutsideProject = (file: string): boolean => this.project.keyOf(file).startsWith('../')
    const { baseline } = this.options
    const mayShareBaseline =
      this.project.isNested || (baseline !== undefined && isOutsideProject(baseline.path))
    return mayShareBaseline && !this.wereStepsLinted.has(path) && isOutsideProject(path)
  }

  /**
   * Makes a linted file's result, with only as much of the file as the host will need, and notes
   * the file as read.
   */
  private resultOf(path: string, document: ParsedDocument, { findings, uses }: Linted): LintedFile {
    const hasSyntaxError = document.kind !== 'free' && Boolean(document.error)
    this.wereStepsLinted.set(path, !hasSyntaxError)
    const result = this.withoutAccepted({ path: this.project.nameOf(path), findings })
    if (this.options.keepParsed) return { ...result, document, uses }
    // A report quotes the lines of the findings.
    return result.findings.length > 0 ? { ...result, text: document.source.text } : result
  }

  /** Parses each feature of the suite that can be read, one at a time. */
  private *readSuite(): Generator<[string, ParsedDocument]> {
    const { project, documents } = this
    for (const [path, document] of documents ?? [])
      if (typeof document === 'object') yield [path, document]
    if (documents) return
    for (const path of new Map([...project.wholeSuite(), ...this.namedFiles]).values()) {
      if (project.isIgnored(path)) continue
      const contents = unlessUnreadable(() => readContents(path))
      if (typeof contents === 'object')
        yield [path, this.parse(path, project.unsavedText(path) ?? contents.text)]
    }
  }

  /** Whether every file so far could be read and parsed, so that no step was missed. */
  private sawAllSteps(): boolean {
    return this.failures.length === 0 && [...this.wereStepsLinted.values()].every(Boolean)
  }

  /** The result without the findings that the baseline accepts. */
  private withoutAccepted(result: FileResult): FileResult {
    return this.options.baseline?.filter(result) ?? result
  }

  /**
   * Counts the steps of the ignored files as uses of their definitions, since Cucumber runs those
   * files too. Gives whether all of them could be read.
   */
  private countIgnoredSteps(bindings: BindingLint): boolean {
    const ignored = new ProjectLint(this.project, () => undefined, { keepParsed: true })
    for (const path of this.project.ignoredFiles()) {
      for (const use of ignored.lintFile(path)?.uses ?? []) bindings.countUse(use)
    }
    return ignored.sawAllSteps()
  }

  /**
   * Runs an operation. If that throws a `UserError`, it adds the error to `failures` and gives
   * undefined.
   */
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
