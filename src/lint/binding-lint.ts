import { Source } from '../parser/source.js'
import type { CheckedUse } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import type { Doubt } from '../steps/definitions/source-definition.js'
import type { Problem } from '../text/problem.js'
import { DefinitionUsage } from './definition-usage.js'
import { disableCommentsInCode } from './disable-comments.js'
import { FileReport } from './file-report.js'
import type { FileResult } from './finding.js'
import type { DefinitionProblem } from './rule.js'
import { BINDING_RULES, type RuleName } from './rules/index.js'
import type { LintSettings } from './settings.js'
import type { TwinFamilies } from './twin-families.js'
import { checkDefinitionsForTwins } from './twin-lint.js'

export interface BindingProblem extends Problem {
  readonly rule: RuleName
}

/** Runs the rules on bindings: first on each step, and then on the definitions. */
export class BindingLint {
  /** How many steps each doubt has kept from being checked. */
  readonly unchecked = new Map<Doubt, number>()
  private readonly usage = new DefinitionUsage()

  constructor(readonly definitions: SuiteDefinitions) {}

  /** Counts a step as a use of what it matches, and looks for no problems in it. */
  countUse(use: CheckedUse): void {
    this.usage.recordUnjudged(this.definitions.bind(use))
  }

  /** Counts a step as a use of what it matches, and gives its problems. */
  checkUse(use: CheckedUse): BindingProblem[] {
    const binding = this.definitions.bind(use)
    this.usage.record(binding)
    const { doubt } = binding
    if (doubt) this.unchecked.set(doubt, (this.unchecked.get(doubt) ?? 0) + 1)
    const problems: BindingProblem[] = []
    for (const rule of BINDING_RULES) {
      const problem = rule.checkUse?.(use, binding, this.definitions)
      if (problem) problems.push({ ...problem, rule: rule.name })
    }
    return problems
  }

  /** The findings in the definitions, by file. Call it after the steps, so that their uses are counted. */
  checkDefinitions(
    settings: LintSettings,
    sawWholeSuite: boolean,
    twins?: TwinFamilies,
  ): FileResult[] {
    const files = this.definitions.modules.all().map(({ file }) => file)
    const textOf = (path: string): string | undefined =>
      files.find((file) => file.path === path)?.text
    const startReport = (path: string): FileReport =>
      new FileReport(settings, disableCommentsInCode(new Source(textOf(path) ?? '')))

    const reports = new Map<string, FileReport>()
    const add = (rule: RuleName, problems: readonly DefinitionProblem[] = []): void => {
      for (const { definition, message, remedy } of problems) {
        const { place, source } = definition
        const report = reports.get(place.path) ?? startReport(place.path)
        reports.set(place.path, report)
        report.add(rule, { ...place, message, remedy, subject: String(source) })
      }
    }
    for (const rule of BINDING_RULES) {
      if (rule.needsWholeSuite && !sawWholeSuite) continue
      add(rule.name, rule.checkDefinitions?.(this.definitions, this.usage))
    }
    if (twins) add('twin-step', checkDefinitionsForTwins(twins, this.definitions))
    return [...reports].map(([path, report]) => ({
      path,
      findings: report.sorted(),
      text: textOf(path),
    }))
  }
}
