import { Binder, type Binding, type Definitions } from '../steps/binding/binder.js'
import type { Family } from '../steps/binding/family.js'
import { NearestDefinition } from '../steps/binding/nearest-definition.js'
import type { StepUse } from '../steps/binding/step-use.js'
import { findDefinitions } from '../steps/discovery/find-definitions.js'
import {
  printPlace,
  type Notice,
  type SourceDefinition,
  type SourceFile,
  type SumerishCall,
  type SumerishDefinition,
} from '../steps/discovery/found.js'
import { compilePattern } from '../steps/patterns/pattern.js'
import { sideOf } from '../steps/patterns/signature.js'
import {
  secondDefinition,
  validateParameters,
  validatePattern,
} from '../steps/patterns/validate-pattern.js'
import { FileReport } from './file-report.js'
import type { FileResult } from './finding.js'
import type { BindingProblem, UseVisitor } from './lint-feature.js'
import type { Problem } from './rule.js'
import { ambiguousStepWording } from './rules/binding/ambiguous-step.js'
import { undefinedStepWording } from './rules/binding/undefined-step.js'
import { unusedDefinitionWording } from './rules/binding/unused-definition.js'
import type { RuleName } from './rules/index.js'
import type { LintSettings } from './settings.js'

/** A project's step definitions, and which of them the steps seen so far have reached. */
export class Bindings {
  readonly definitions: Definitions
  readonly notices: readonly Notice[]
  readonly unparsed: readonly Notice[]
  private readonly binder: Binder
  private readonly all: SourceDefinition[]
  private readonly refused = new Map<SumerishCall, Problem>()
  private readonly reached = new Set<SourceDefinition>()
  private readonly namedAsAmbiguous = new Set<SourceDefinition>()
  private readonly memory = new Map<string, Binding>()
  private nearest: NearestDefinition | undefined

  constructor(private readonly files: readonly SourceFile[]) {
    const found = findDefinitions(files)
    const sumerish = found.sumerish.flatMap((call): SumerishDefinition[] => {
      const problem = validatePattern(call.definer, call.source)
      if (problem) {
        this.refused.set(call, problem)
        return []
      }
      const pattern = compilePattern(String(call.source))
      const { parameterNames: names = [] } = call
      const callback = validateParameters(names.length - pattern.parameters.length, names.at(-1))
      if (callback) this.refused.set(call, callback)
      return [{ ...call, pattern, side: sideOf(call.definer) }]
    })
    this.definitions = { ...found, sumerish }
    this.unparsed = found.unparsed
    const binder = (this.binder = new Binder(this.definitions))
    this.all = [...sumerish, ...found.plain].filter(
      (one) => !binder.alternatives.has(one) && !binder.refused.has(one),
    )
    this.notices = [...found.notices, ...this.binder.notices]
  }

  bind(use: StepUse): Binding {
    const key = `${use.role ?? ''} ${use.arguments.join()} ${use.text}`
    let binding = this.memory.get(key)
    if (!binding) {
      binding = this.binder.bind(use)
      this.memory.set(key, binding)
    }
    return binding
  }

  families(): Family<SumerishDefinition>[] {
    return [...this.binder.families.values()].flatMap(({ family }) => family ?? [])
  }

  readonly visit: UseVisitor = (use, sound) => {
    const binding = this.bind(use)
    // A faulty step can't say which member it means, so it keeps all that it matches in use.
    if (binding.status !== 'undefined' || !sound) {
      for (const definition of binding.definitions) this.reached.add(definition)
    }
    return sound ? this.problemOf(use, binding) : undefined
  }

  /** The findings in the definitions themselves. Ask once all the features are linted. */
  results(settings: LintSettings, wholeSuite: boolean): FileResult[] {
    const reports = new Map<string, FileReport>()
    const add = (
      rule: RuleName,
      { place, source }: SumerishCall | SourceDefinition,
      wording: Problem,
    ): void => {
      const report = reports.get(place.path) ?? new FileReport(settings)
      reports.set(place.path, report)
      report.add(rule, { ...place, ...wording, subject: String(source) })
    }
    for (const [call, problem] of this.refused) add('invalid-definition', call, problem)
    for (const [definition, reason] of this.binder.refused) {
      add('invalid-definition', definition, {
        message: `Cucumber refuses this expression: ${reason}`,
        remedy: 'Correct it.',
      })
    }
    for (const [second, first] of this.binder.duplicates) {
      if (this.namedAsAmbiguous.has(second)) continue
      add('invalid-definition', second, secondDefinition(first.side, printPlace(first.place)))
    }
    for (const definition of wholeSuite ? this.all : []) {
      if (!this.reached.has(definition))
        add('unused-definition', definition, unusedDefinitionWording(definition))
    }
    return [...reports].map(([path, report]) => ({
      path,
      findings: report.sorted(),
      text: this.files.find((file) => file.path === path)?.text,
    }))
  }

  private problemOf(use: StepUse, { status, definitions }: Binding): BindingProblem | undefined {
    if (status === 'ambiguous') {
      for (const definition of definitions) this.namedAsAmbiguous.add(definition)
      return { rule: 'ambiguous-step', ...ambiguousStepWording(use, definitions) }
    }
    if (status !== 'undefined') return undefined
    const sameFamily = definitions.length > 0
    const among = sameFamily
      ? new NearestDefinition(definitions)
      : (this.nearest ??= new NearestDefinition(this.all))
    return {
      rule: 'undefined-step',
      ...undefinedStepWording(use, among.to(use.text) ?? definitions[0], sameFamily),
    }
  }
}
