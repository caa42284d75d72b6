// Boils the messages of a dry run down to which definition each step reaches, and with what values.
import { types as valueTypes } from 'node:util'
import type { Expression } from '@cucumber/cucumber-expressions'
import type { runCucumber } from '@cucumber/cucumber/api'
import type {
  DryRunAnswer,
  RunArgument,
  RunDefinition,
  RunScenario,
} from '../../migrate/survey/dry-run.js'
import { describeArgument } from '../../migrate/survey/run-argument.js'
import { forEachBlock } from '../../parser/gherkin/roles.js'
import { readCustomTypes, readEntry, type RegistryOfTypes } from '../../runtime/registry.js'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import { asDefiner } from '../../steps/patterns/signature.js'

type Envelope = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0]
type Feature = NonNullable<NonNullable<Envelope['gherkinDocument']>['feature']>

/** The parts of Cucumber's support code library that its messages lack. */
export interface LoadedSupport {
  readonly stepDefinitions: readonly LoadedDefinition[]
  readonly parameterTypeRegistry: RegistryOfTypes
}

interface LoadedDefinition {
  readonly id: string
  readonly keyword: string
  readonly uri: string
  readonly line: number
  readonly pattern: string | RegExp
  readonly expression: Expression
  readonly options: object
  readonly unwrappedCode: { readonly length: number }
}

export class DryRunRecord {
  private readonly paths: string[] = []
  private readonly scenarios: RunScenario[] = []
  private readonly errors: string[] = []
  private readonly lineById = new Map<string, number>()
  private readonly pickles = new Map<string, NonNullable<Envelope['pickle']>>()
  private readonly definitionIndexById: Map<string, number>
  private readonly argumentsByText = new Map<string, RunArgument[]>()

  constructor(
    private readonly support: LoadedSupport,
    private readonly language: string,
  ) {
    this.definitionIndexById = new Map(support.stepDefinitions.map(({ id }, index) => [id, index]))
  }

  add({ gherkinDocument, parseError, pickle, testCase }: Envelope): void {
    if (parseError)
      this.errors.push(`${parseError.source.uri ?? ''} doesn't parse: ${parseError.message}`)
    if (pickle) this.pickles.set(pickle.id, pickle)
    if (testCase) this.addScenario(testCase)
    if (!gherkinDocument) return
    this.paths.push(gherkinDocument.uri ?? '')
    // A pickle names its scenario, steps and Examples row only by their ids, so note each id's line.
    forEachBlock<NonNullable<Feature['children'][number]['background' | 'scenario']>>(
      gherkinDocument.feature?.children ?? [],
      (block) => {
        const rows = 'examples' in block ? block.examples.flatMap(({ tableBody }) => tableBody) : []
        for (const { id, location } of [block, ...block.steps, ...rows])
          this.lineById.set(id, location.line)
      },
    )
  }

  finish(suite: SuitePaths): DryRunAnswer {
    if (this.errors.length > 0) return { failure: this.errors.join('\n') }
    const { language, paths, scenarios, support } = this
    const types = readCustomTypes(support.parameterTypeRegistry)
    const definitions = support.stepDefinitions.map(describeDefinition)
    return { run: { language, paths, suite, scenarios, definitions, types } }
  }

  private addScenario({ pickleId, testSteps }: NonNullable<Envelope['testCase']>): void {
    const pickle = this.pickles.get(pickleId)
    if (!pickle) return
    const matches = new Map(testSteps.map((step) => [step.pickleStepId, step.stepDefinitionIds]))
    const lineOf = (id = ''): number => this.lineById.get(id) ?? 0
    const steps = pickle.steps.map(({ id, text, astNodeIds, argument }) => {
      const definitions = (matches.get(id) ?? []).map(
        (match) => this.definitionIndexById.get(match) ?? -1,
      )
      return {
        line: lineOf(astNodeIds[0]),
        text,
        definitions,
        arguments: this.argumentsOf(text, definitions),
        content: argument && JSON.stringify(argument),
      }
    })
    // A pickle's last node is its Examples row, or else its scenario.
    this.scenarios.push({ path: pickle.uri, line: lineOf(pickle.astNodeIds.at(-1)), steps })
  }

  /**
   * Matches the step again, since the messages have each group's text but not the value that
   * Cucumber makes of it. An undefined or ambiguous step has no arguments.
   */
  private argumentsOf(text: string, definitionIndexes: readonly number[]): RunArgument[] {
    const onlyIndex = definitionIndexes.length === 1 ? definitionIndexes[0] : undefined
    const definition = onlyIndex === undefined ? undefined : this.support.stepDefinitions[onlyIndex]
    let all = this.argumentsByText.get(text)
    if (!all) {
      all = definition?.expression.match(text)?.map(describeArgument) ?? []
      this.argumentsByText.set(text, all)
    }
    return all
  }
}

function describeDefinition(definition: LoadedDefinition): RunDefinition {
  const { options, unwrappedCode } = definition
  const registered = readEntry({ ...definition, code: unwrappedCode }, process.cwd())
  const isFamily = 'members' in registered
  if (isFamily) return registered
  return {
    ...registered,
    keyword: asDefiner(definition.keyword),
    length: unwrappedCode.length,
    mayTakeCallback: true,
    fixtures: undefined,
    isDecorator: false,
    optionNames: Object.keys(options),
    isGenerator: valueTypes.isGeneratorFunction(unwrappedCode),
  }
}
