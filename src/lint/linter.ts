import { ANY_ROLE } from '../grammar/check-step.js'
import { fileKindOf, readFree, type FreeText } from '../parser/free/sentences.js'
import { readFeature, type FeatureFile } from '../parser/gherkin/feature.js'
import { Source } from '../parser/source.js'
import { DisableComments } from './disable-comments.js'
import { FileReport } from './file-report.js'
import type { Finding } from './finding.js'
import { lintFeature, type UseVisitor } from './lint-feature.js'
import { reportStep, type FileRun } from './report-step.js'
import type { Problem, StepContext } from './rule.js'
import { BINDING_RULES, type RuleName } from './rules/index.js'
import { toSettings, type LintSettings, type RuleSettings } from './settings.js'
import { StepCache } from './step-cache.js'

export interface LinterOptions {
  readonly rules?: RuleSettings | undefined
  /** The Gherkin dialect of files without a `# language:` line. */
  readonly language?: string | undefined
  /** Switches the rules on bindings on. */
  readonly visit?: UseVisitor | undefined
}

export interface Linted {
  readonly findings: Finding[]
  /** False where the file doesn't parse, so that its steps were not linted. */
  readonly complete: boolean
}

const FREE: StepContext = { ...ANY_ROLE, free: true }

/** Lints any number of files with one set of options, and checks a repeated step only once. */
export class Linter {
  readonly settings: LintSettings
  private readonly checker = new StepCache()

  constructor(private readonly options: LinterOptions = {}) {
    this.settings = toSettings(options.rules)
  }

  /** The file's name says whether it is Gherkin or free Sumerish. */
  lint(text: string, path: string): Linted {
    const kind = fileKindOf(path)
    if (kind !== 'gherkin') {
      const source = new Source(text)
      return { findings: this.lintFree(source, readFree(source, kind)), complete: true }
    }
    const feature = readFeature(text, { path, language: this.options.language })
    return { findings: this.lintFeature(feature), complete: !feature.error }
  }

  lintFeature(feature: FeatureFile): Finding[] {
    return this.collect(feature.source, commentLinesOf(feature), (run) => {
      lintFeature(run, feature, this.options.visit)
    })
  }

  lintFree(source: Source, { sentences, commentLines }: FreeText): Finding[] {
    return this.collect(source, commentLines, (run) => {
      for (const { text, line, column } of sentences) {
        reportStep(run, text, FREE, () => ({ line, column, endColumn: column + text.length }))
      }
    })
  }

  /** Whether it can report a rule at all: those on bindings need definitions. */
  checks(rule: string): boolean {
    return this.options.visit !== undefined || !BINDING_RULES.some(({ name }) => name === rule)
  }

  /** The finding for a file whose text could not be had. */
  refuse(rule: RuleName, wording: Problem): Finding[] {
    const report = new FileReport(this.settings)
    report.add(rule, { ...wording, line: 1, column: 1, endColumn: 1, subject: '' })
    return report.sorted()
  }

  private collect(
    source: Source,
    commentLines: readonly number[],
    check: (run: FileRun) => void,
  ): Finding[] {
    const suppressions = new DisableComments(source, commentLines)
    const report = new FileReport(this.settings, suppressions)
    check({ report, cache: this.checker })
    if (commentLines.length === 0) return report.sorted()
    // A comment can't hide the warning that it is useless.
    const comments = new FileReport(this.settings)
    for (const problem of suppressions.problems((rule) => this.checks(rule))) {
      comments.add('disable-comment', { ...problem, subject: source.line(problem.line).trim() })
    }
    return [...report.sorted(), ...comments.sorted()].sort((a, b) => a.line - b.line)
  }
}

function commentLinesOf({ source, document, markdown, blocks }: FeatureFile): number[] {
  if (!document || !source.text.includes('sumerish-')) return []
  if (!markdown) return document.comments.map(({ location }) => location.line)
  const inDocString = new Set(
    blocks
      .flatMap(({ steps }) => steps)
      .flatMap(({ node: { docString } }) => {
        return (
          docString?.content.split('\n').map((_, index) => docString.location.line + 1 + index) ??
          []
        )
      }),
  )
  return source.lines.flatMap((text, index) =>
    /^\s*<!--/.test(text) && !inDocString.has(index + 1) ? index + 1 : [],
  )
}

/** The text with the fixes of these findings made. Nothing else in it changes. */
export function applyFixes(text: string, findings: readonly Finding[]): string {
  const fixes = new Set(findings.flatMap(({ fix }) => fix ?? []))
  return fixes.size === 0 ? text : new Source(text).edit([...fixes])
}
