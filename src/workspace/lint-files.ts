import { resolve } from 'node:path'
import type { Bindings } from '../lint/bindings.js'
import type { FileResult } from '../lint/finding.js'
import { applyFixes, Linter } from '../lint/linter.js'
import { FILE_TOO_LARGE } from '../lint/rules/size-limit.js'
import { declaredLanguage } from '../parser/gherkin.js'
import { hasCrLineEnds } from '../parser/source.js'
import { printSite } from '../steps/definition.js'
import type { FileSet } from './find.js'
import type { Project } from './project.js'
import { readContents, type Contents, type TextFile } from './read.js'
import { UserError } from './user-error.js'
import { rewriteFile } from './write.js'

export type Notify = (notice: string) => void

const BINARY = {
  message: 'This is a binary file, not Gherkin text.',
  remedy: 'Remove or rename it, or save it as UTF-8 text.',
}

/** Lints a project's files. Every host goes through here, so that all give the same findings. */
export class ProjectLint {
  /** What kept a file from being read or written. The other files are still linted. */
  readonly failures: UserError[] = []

  constructor(
    private readonly project: Project,
    private readonly notify: Notify,
    private readonly bindings?: Bindings,
    readonly linter = new Linter({
      rules: project.config.rules,
      language: project.language,
      visit: bindings?.visit,
    }),
  ) {
    for (const { site, message } of bindings?.notices ?? [])
      notify(`${printSite(site)}: ${message}`)
  }

  /** Nothing, where the file can't be read. */
  file(path: string, fix = false): FileResult | undefined {
    const contents = this.guard(() => readContents(path))
    if (contents === undefined) {
      this.linter.sawAllSteps = false
      return undefined
    }
    const result = this.contents(path, contents)
    if (!fix || typeof contents === 'string') return result
    const fixed = applyFixes(contents.text, result.findings)
    if (fixed === contents.text) return result
    const written = this.guard(() => {
      rewriteFile(path, contents, fixed)
      return this.text(path, fixed)
    })
    return written ?? result
  }

  contents(path: string, contents: Contents): FileResult {
    const name = this.project.nameOf(resolve(this.project.cwd, path))
    if (contents === 'binary')
      return { path: name, findings: this.linter.refuse('gherkin-syntax', BINARY) }
    if (contents === 'too-large')
      return { path: name, findings: this.linter.refuse('size-limit', FILE_TOO_LARGE) }
    const notice = this.noticeFor(path, contents)
    if (notice !== undefined) this.notify(`${name} ${notice}`)
    return this.text(path, contents.text)
  }

  text(path: string, text: string): FileResult {
    const name = this.project.nameOf(resolve(this.project.cwd, path))
    const findings = this.linter.lint(text, name)
    return { path: name, findings, text: findings.length > 0 ? text : undefined }
  }

  /** The results for the files that `paths` named, and then for the step definitions. */
  suite(paths: readonly string[], files: FileSet, fix = false): FileResult[] {
    const { project, bindings } = this
    const results = project
      .withoutIgnored(files, this.notify)
      .flatMap((path) => this.file(path, fix) ?? [])
    if (!bindings) return results
    const whole =
      this.linter.sawAllSteps && project.isWholeSuite(paths, files) && this.visitIgnored(bindings)
    return [...results, ...bindings.results(this.linter.settings, whole)]
  }

  /** Cucumber runs ignored files too, so their steps keep definitions in use. False if one can't be read. */
  private visitIgnored(bindings: Bindings): boolean {
    const { project } = this
    const linter = new Linter({
      language: project.language,
      visit: (use) => bindings.visit(use, false),
    })
    const quiet = new ProjectLint(project, () => undefined, undefined, linter)
    for (const path of project.ignoredFiles()) quiet.file(path)
    return linter.sawAllSteps
  }

  private noticeFor(path: string, { text, encoding }: TextFile): string | undefined {
    if (!/\.feature(?:\.md)?$/i.test(path)) return undefined
    if (encoding !== 'UTF-8')
      return `is in ${encoding}. Cucumber itself won't read it correctly: save it as UTF-8.`
    if (hasCrLineEnds(text))
      return "ends its lines with CR alone. Cucumber itself won't read it: save it with LF or CRLF."
    const declared = /\.md$/i.test(path) ? declaredLanguage(text) : undefined
    if (declared === undefined || declared === (this.project.language ?? 'en')) return undefined
    return `has '# language: ${declared}', which Cucumber ignores in Markdown. Run it with --language ${declared}, or it finds no scenarios.`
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
