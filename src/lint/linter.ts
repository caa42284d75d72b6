import { ANY_ROLE } from '../grammar/check-step.js'
import type { StepContext } from '../grammar/rule.js'
import { StepCache } from '../grammar/step-cache.js'
import type { ParsedDocument } from '../parser/document.js'
import { commentLinesOf } from '../parser/gherkin/comments.js'
import type { CheckedUse } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { BindingLint } from './binding-lint.js'
import { DisableComments } from './disable-comments.js'
import { FileReport } from './file-report.js'
import type { DetailedFinding } from './finding.js'
import { lintComments } from './lint-comments.js'
import { lintFeature } from './lint-feature.js'
import { PositiveChecks } from './positive-checks.js'
import { reportStep, type FileLint } from './report-step.js'
import type { UnreadReason } from './rule.js'
import { isAuditRule } from './rules/audit.js'
import { BINDING_RULES, FILE_RULES, SCENARIO_RULES } from './rules/index.js'
import { toSettings, type LintSettings, type RuleSettings } from './settings.js'
import type { ReadSuite, TwinFamilies } from './twin-families.js'

export interface LinterOptions {
  readonly rules?: RuleSettings | undefined
  /** With these, the rules on bindings run too. */
  readonly definitions?: SuiteDefinitions | undefined
  /** Gives each file's steps with its findings. */
  readonly keepUses?: boolean | undefined
  /** With this, `twin-step` runs too. It is passed in because it loads all that we know of English. */
  readonly Twins?: typeof TwinFamilies | undefined
  /** The rest of the suite, for `twin-step` and `negative-only`. */
  readonly readSuite?: ReadSuite | undefined
}

export interface Linted {
  readonly findings: DetailedFinding[]
  /** With `keepUses`, each step as Cucumber would run it: an outline has one for each Examples row. */
  readonly uses: readonly CheckedUse[]
}

/** The context of a sentence outside Gherkin, as in a `.sum` file or in Markdown. */
const FREE: StepContext = { ...ANY_ROLE, free: true }

/** Lints any number of files with one set of options, and checks a repeated step only once. */
export class Linter {
  readonly settings: LintSettings
  readonly cache = new StepCache()
  readonly bindings: BindingLint | undefined
  readonly twins: TwinFamilies | undefined
  readonly positives: PositiveChecks
  private readonly keepUses: boolean

  constructor(options: LinterOptions = {}) {
    const { rules, definitions, keepUses = false, Twins, readSuite = () => [] } = options
    this.keepUses = keepUses
    this.settings = toSettings(rules)
    this.bindings = definitions ? new BindingLint(definitions) : undefined
    this.positives = new PositiveChecks(definitions, readSuite)
    const seeksTwins = this.settings.severities.has('twin-step')
    this.twins = Twins && seeksTwins ? new Twins(definitions, readSuite) : undefined
  }

  /** `path` is the file's among those of `readSuite`. */
  lint(document: ParsedDocument, path = ''): Linted {
    this.twins?.enter(path, document)
    if (this.settings.severities.has('negative-only')) this.positives.enter(path, document)
    return this.lintWith(this.bindings, document)
  }

  /** Lints a file without the rules on bindings, so that its steps don't count as uses of definitions. */
  lintWording(document: ParsedDocument): DetailedFinding[] {
    return this.lintWith(undefined, document).findings
  }

  /** Lints a file's steps, and then its disable comments, which are judged by what they suppressed. */
  private lintWith(bindings: BindingLint | undefined, document: ParsedDocument): Linted {
    const comments = new DisableComments(document.source, linesThatMayDisable(document))
    const report = new FileReport(this.settings, comments)
    const uses: CheckedUse[] = []
    const fileLint: FileLint = {
      report,
      cache: this.cache,
      bindings,
      twins: this.twins,
      positives: this.positives,
      uses: this.keepUses ? uses : undefined,
    }
    if (document.kind === 'gherkin') lintFeature(fileLint, document)
    else {
      for (const { text, line, column } of document.sentences)
        reportStep(fileLint, text, FREE, () => ({ line, column, endColumn: column + text.length }))
    }
    if (comments.all.length === 0) return { findings: report.sorted(), uses }
    const onComments = lintComments(document.source, comments.all, this.settings, this.canReport)
    const findings = [...report.sorted(), ...onComments]
    return { findings: findings.sort((a, b) => a.line - b.line), uses }
  }

  /** The findings for a file whose text could not be had. */
  lintUnread(reason: UnreadReason): DetailedFinding[] {
    const report = new FileReport(this.settings)
    for (const rule of FILE_RULES) {
      const problem = rule.checkUnreadFile?.(reason)
      if (problem)
        report.add(rule.name, { ...problem, line: 1, column: 1, endColumn: 1, subject: '' })
    }
    return report.sorted()
  }

  /** Whether this linter can report a rule at all. The rules on bindings need definitions. */
  readonly canReport = (rule: string): boolean => {
    if (isAuditRule(rule)) return false
    // A comment may be there for the review, which runs these even where lint doesn't.
    const onScenarios = SCENARIO_RULES.find(({ name }) => name === rule)
    if (onScenarios) return this.settings.severities.has(onScenarios.name)
    return this.bindings !== undefined || !BINDING_RULES.some(({ name }) => name === rule)
  }
}

/** A file's comment lines. They aren't looked for where the text can hold no disable comment. */
function linesThatMayDisable(document: ParsedDocument): readonly number[] {
  if (!document.source.text.includes('sumerish-')) return []
  return document.kind === 'gherkin' ? commentLinesOf(document) : document.commentLines
}
