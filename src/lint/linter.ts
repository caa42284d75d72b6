import { readFeature, type FeatureFile } from '../parser/feature.js'
import { Source } from '../parser/source.js'
import { StepChecker } from './check-step.js'
import type { Finding } from './finding.js'
import { lintFeature, type UseVisitor } from './lint-feature.js'
import type { Run } from './lint-step.js'
import { Report } from './report.js'
import type { Wording } from './rule.js'
import { BINDING_RULES, type RuleName } from './rules/index.js'
import { toSettings, type RuleSettings, type Settings } from './settings.js'
import { Suppressions } from './suppressions.js'

export interface LinterOptions {
  readonly rules?: RuleSettings | undefined
  /** The Gherkin dialect of files without a `# language:` line. */
  readonly language?: string | undefined
  /** Switches the rules on bindings on. */
  readonly visit?: UseVisitor | undefined
}

/** Lints any number of files with one set of options, and checks a repeated step only once. */
export class Linter {
  readonly settings: Settings
  /** Whether it has seen every step of every file that it was given. */
  sawAllSteps = true
  private readonly checker = new StepChecker()

  constructor(private readonly options: LinterOptions = {}) {
    this.settings = toSettings(options.rules)
  }

  lint(text: string, path: string): Finding[] {
    return this.lintFeature(readFeature(text, { path, language: this.options.language }))
  }

  lintFeature(feature: FeatureFile): Finding[] {
    if (feature.error) this.sawAllSteps = false
    return this.collect(feature.source, commentLinesOf(feature), (run) => {
      lintFeature(run, feature, this.options.visit)
    })
  }

  /** The finding for a file whose text could not be had. */
  refuse(rule: RuleName, wording: Wording): Finding[] {
    this.sawAllSteps = false
    const report = new Report(this.settings)
    report.add(rule, { ...wording, line: 1, column: 1, endColumn: 1, subject: '' })
    return report.sorted()
  }

  private collect(
    source: Source,
    commentLines: readonly number[],
    check: (run: Run) => void,
  ): Finding[] {
    const suppressions = new Suppressions(source, commentLines)
    const report = new Report(this.settings, suppressions)
    check({ report, checker: this.checker })
    const binds = this.options.visit !== undefined
    const wasChecked = (rule: RuleName): boolean =>
      binds || !BINDING_RULES.some(({ name }) => name === rule)
    // A comment can't hide the warning that it is useless.
    const comments = new Report(this.settings)
    for (const problem of suppressions.problems(wasChecked)) {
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
