// Loaded into the project's own bddgen, which is the dry run of `sumerish migrate`. The generated files
// say which steps run and what each matched, but not by which definition. Only playwright-bdd's
// registry knows that, and it isn't exported. So each of its answers is held against those files.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { serialize } from 'node:v8'
import { isMainThread, threadId, workerData } from 'node:worker_threads'
import type { Argument } from '@cucumber/cucumber-expressions'
import type { DryRun, DryRunAnswer, RunDefinition, RunStep } from '../../migrate/survey/dry-run.js'
import { describeArgument } from '../../migrate/survey/run-argument.js'
import { changedHost } from '../../runtime/changed-host.js'
import { parametersOfFunction } from '../../runtime/function-parameters.js'
import { readCustomTypes, readEntry, type RegistryOfTypes } from '../../runtime/registry.js'
import { PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { asDefiner } from '../../steps/patterns/signature.js'
import { withoutKeyword, type StepData } from './roles.js'

interface BddConfig {
  readonly configDir: string
  readonly outputDir: string
  readonly language: string
}

interface BddDefinition {
  readonly keyword: string
  readonly pattern: string | RegExp
  readonly fn: (...values: never[]) => unknown
  readonly arity: number
  readonly uri: string
  readonly line: number
  readonly providedOptions?: object
  isDecorator(): boolean
  isCucumberStyle(): boolean
}

interface Finder {
  findDefinitions(
    keywordType: string | undefined,
    text: string,
    tags: readonly string[],
  ): { definition: BddDefinition; result: Argument[]; getStepMatchArguments(): unknown }[]
}

/** What the three modules that are read export together. */
interface Insides {
  readonly stepDefinitions: readonly BddDefinition[]
  readonly parameterTypeRegistry: RegistryOfTypes
  readonly StepFinder: new (config: BddConfig) => Finder
}

interface GeneratedTest {
  readonly pickleLine: number
  readonly tags: readonly string[]
  readonly steps: readonly GeneratedStep[]
}

interface GeneratedStep extends StepData {
  readonly pwStepLine: number
  /** Missing where the step is undefined, or its scenario is skipped. */
  readonly stepMatchArguments?: unknown
}

const FEATURE_NAME = /^\/\/ Generated from: (.*)/
const FILE_DATA = /\/\/ bdd-data-start\n([^]*),\s*\]; \/\/ bdd-data-end/
const TABLE_OR_DOC_STRING = /\{"(?:dataTable|docString)":.*"[\]}]+/

/** bddgen generates the first configuration itself, and each further one in a worker thread. */
function configOfThisThread(): BddConfig | undefined {
  if (!isMainThread) return (workerData as { config?: BddConfig } | undefined)?.config
  const configs = JSON.parse(process.env.PLAYWRIGHT_BDD_CONFIGS ?? '{}') as Record<
    string,
    BddConfig
  >
  return Object.values(configs)[0]
}

function loadInsides(): Insides {
  const load = createRequire(join(process.cwd(), 'package.json'))
  const folder = join(dirname(load.resolve(PLAYWRIGHT_BDD)), 'steps')
  const modules = ['stepRegistry', 'parameterTypes', 'finder'].map(
    (name) => load(join(folder, name)) as object,
  )
  return Object.assign({}, ...modules) as Insides
}

function describeRun(config: BddConfig): DryRun {
  const { stepDefinitions, parameterTypeRegistry, StepFinder } = loadInsides()
  const finder = new StepFinder(config)

  function describeStep(step: GeneratedStep, { tags }: GeneratedTest, line = ''): RunStep {
    const text = withoutKeyword(step)
    const matches = finder.findDefinitions(step.keywordType, text, tags)
    const only = matches.length === 1 ? matches[0] : undefined
    const agrees =
      step.stepMatchArguments === undefined ||
      JSON.stringify(step.stepMatchArguments) === JSON.stringify(only?.getStepMatchArguments())
    if (!agrees) throw new Error(`its registry and its generated files disagree on '${text}'`)
    return {
      line: step.gherkinStepLine ?? 0,
      text,
      definitions: matches.map(({ definition }) => stepDefinitions.indexOf(definition)),
      arguments: only?.result.map(describeArgument) ?? [],
      content: TABLE_OR_DOC_STRING.exec(line)?.[0],
    }
  }

  const files = generatedFilesOf(config)
  const scenarios = files.flatMap(({ path, tests, lines }) =>
    tests.map((test) => ({
      path,
      line: test.pickleLine,
      steps: test.steps.map((step) => describeStep(step, test, lines[step.pwStepLine - 1])),
    })),
  )
  return {
    language: config.language,
    paths: files.map(({ path }) => path),
    scenarios,
    definitions: stepDefinitions.map(describeDefinition),
    types: readCustomTypes(parameterTypeRegistry),
  }
}

/** Each generated file's tests and lines, with the path of its feature. */
function generatedFilesOf({
  configDir,
  outputDir,
}: BddConfig): { path: string; tests: GeneratedTest[]; lines: string[] }[] {
  const names = existsSync(outputDir) ? readdirSync(outputDir, { recursive: true }) : []
  const specs = names.map(String).filter((name) => name.endsWith('.spec.js'))
  return specs.sort().map((name) => {
    const text = readFileSync(join(outputDir, name), 'utf8')
    const feature = FEATURE_NAME.exec(text)?.[1]
    const data = FILE_DATA.exec(text)?.[1]
    if (feature === undefined || data === undefined)
      throw new Error(`${name} lacks its feature's name or its bddFileData`)
    const path = relative('.', resolve(configDir, feature))
    return { path, tests: JSON.parse(`[${data}]`) as GeneratedTest[], lines: text.split('\n') }
  })
}

function describeDefinition(definition: BddDefinition): RunDefinition {
  const { pattern, fn: code, uri, line, arity, keyword, providedOptions = {} } = definition
  const registered = readEntry({ pattern, code, uri, line }, process.cwd())
  if ('members' in registered) return registered
  const isDecorator = definition.isDecorator()
  const takesFixtures = !isDecorator && !definition.isCucumberStyle()
  return {
    ...registered,
    keyword: asDefiner(keyword),
    length: takesFixtures ? Math.max(0, arity - 1) : arity,
    mayTakeCallback: false,
    fixtures: takesFixtures && arity > 0 ? parametersOfFunction(code, 1).pickedNames : undefined,
    isDecorator,
    optionNames: Object.keys(providedOptions),
    isGenerator: false,
  }
}

function answerFor(config: BddConfig): DryRunAnswer {
  try {
    return { run: describeRun(config) }
  } catch (error) {
    return { failure: changedHost(PLAYWRIGHT_BDD, (error as Error).message).message }
  }
}

/** Each thread leaves its answer here. */
const folder = process.env.SUMERISH_DRY_RUN
process.on('exit', (code) => {
  const config = configOfThisThread()
  if (code !== 0 || !config || folder === undefined) return
  writeFileSync(join(folder, String(threadId)), serialize(answerFor(config)))
})
