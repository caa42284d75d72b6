import { fork } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { definitions, scenarios } from './gherkin.js'
import { NODE, Project, ROOT } from './project.js'

/** A function from a key to the items that have it. */
function groupBy(items, keyOf) {
  const groups = new Map()
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), [])
    groups.get(keyOf(item)).push(item)
  }
  return (key) => groups.get(key) ?? []
}

const WRITE_MESSAGES = ['--format', 'message:messages.ndjson']

/** Runs the real cucumber-js, and gives each scenario's last attempt by its name. */
export async function cucumber(project, ...args) {
  return withResults(project, await project.run('cucumber-js', [...WRITE_MESSAGES, ...args]))
}

/** Options that act on a whole process, or that Cucumber's API takes apart from the rest. */
const NEEDS_OWN_PROCESS = /^(?:--parallel|--plugin|--require-module|--profile|-p|--config)/
let warmProcess

/**
 * Like `cucumber`, in a process that has Cucumber loaded already, which takes a tenth of the time.
 * It gives no exit code, and doesn't suit steps that change or end their process.
 */
export async function warmCucumber(project, ...args) {
  const isConfigured = ['json', 'js', 'cjs'].some((ending) =>
    existsSync(project.path(`cucumber.${ending}`)),
  )
  if (isConfigured || args.some((arg) => NEEDS_OWN_PROCESS.test(arg)))
    return cucumber(project, ...args)
  // Node loads a module only once, so each run gets the files under a new path.
  const copy = new Project({}, { modules: project.modules })
  const filter = (path) => path !== project.path('node_modules')
  cpSync(project.dir, copy.dir, { recursive: true, filter })
  warmProcess ??= fork(`${ROOT}test/support/warm-cucumber-process.js`, {
    execPath: NODE,
    execArgv: [],
  })
  warmProcess.send({ cwd: copy.dir, args: [...WRITE_MESSAGES, ...args] })
  const [output] = await once(warmProcess, 'message')
  return withResults(copy, output)
}

/** A finished run, with the results that its messages hold. */
function withResults(project, run) {
  const text = existsSync(project.path('messages.ndjson')) ? project.read('messages.ndjson') : ''
  const messages = text
    .split('\n')
    .filter(Boolean)
    .flatMap((line) => Object.entries(JSON.parse(line)))
  const byType = groupBy(messages, ([type]) => type)
  const all = (type) => byType(type).map(([, message]) => message)
  const byId = (type) => new Map(all(type).map((item) => [item.id, item]))
  const [pickles, testCases] = [byId('pickle'), byId('testCase')]
  const [finishedSteps, attachments] = ['testStepFinished', 'attachment'].map((type) =>
    groupBy(all(type), ({ testCaseStartedId }) => testCaseStartedId),
  )
  const results = {}
  for (const { id, testCaseId } of all('testCaseStarted')) {
    const { pickleId, testSteps } = testCases.get(testCaseId)
    const steps = finishedSteps(id)
      .filter(({ testStepId }) => testSteps.find((step) => step.id === testStepId).pickleStepId)
      .map(({ testStepResult }) => testStepResult)
    const stop = steps.find(({ status }) => status !== 'PASSED')
    results[pickles.get(pickleId).name] = {
      status: stop?.status ?? 'PASSED',
      steps: steps.map(({ status }) => status),
      message: stop?.message ?? '',
      attachments: attachments(id).map(({ body, mediaType }) => ({ body, mediaType })),
      log: attachments(id).map(({ body }) => body),
    }
  }
  return { ...run, output: run.stdout + run.stderr, results, all }
}

export function suite(code, entries, files = {}) {
  return new Project({
    'features/steps.mjs': definitions(code),
    'features/a.feature': scenarios(entries),
    ...files,
  })
}

/**
 * Runs a table of `name: [steps, status, what its message holds or its log equals]` in one run,
 * and makes a test of each row.
 */
export function runTable(code, table, ...args) {
  let run
  beforeAll(async () => {
    const entries = Object.entries(table).map(([name, [steps]]) => [name, steps])
    run = await cucumber(suite(code, Object.fromEntries(entries)), ...args)
  })
  test.each(Object.keys(table))('%s', (name) => {
    const [, status, ...details] = table[name]
    const result = run.results[name]
    expect(result?.status, result?.message ?? run.output).toBe(status)
    for (const detail of details) {
      if (Array.isArray(detail)) expect(result.log).toEqual(detail)
      else expect(result.message).toMatch(detail)
    }
  })
}
