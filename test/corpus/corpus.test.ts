// Public feature files. They are not part of this project, so these tests run only where
// SUMERISH_CORPUS names a folder that has them.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bind, lint, parseFeature } from '../../src/index.js'
import { cucumber } from '../support/cucumber.js'
import { Project } from '../support/project.js'

const CORPUS = resolve(process.env.SUMERISH_CORPUS)
const read = (path) => readFileSync(join(CORPUS, path), 'utf8')
const records = (path) =>
  read(path)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
const featuresIn = (folder) =>
  readdirSync(join(CORPUS, folder), { recursive: true })
    .filter((name) => /\.feature(\.md)?$/.test(name))
    .map((name) => join(folder, name))

// This Background is linted, though Cucumber leaves it out of the scenario, which has no steps.
const NEVER_RUN = { 'incomplete_scenario.feature': ['a step'] }

describe("Gherkin's test data", () => {
  test.each(featuresIn('gherkin-testdata/good'))('%s gives the steps of its pickles', (path) => {
    expect(lint(read(path), { path }).filter(({ rule }) => rule === 'gherkin-syntax')).toEqual([])
    // A pickle repeats the Background's steps, so each step is counted once, by its own identity.
    const steps = records(`${path}.pickles.ndjson`).flatMap(({ pickle }) => pickle.steps)
    const pickled = [
      ...new Map(steps.map(({ astNodeIds, text }) => [astNodeIds.join(), text])).values(),
    ]
    const ours = parseFeature(read(path), { path }).steps.map(({ text }) => text)
    expect(ours.sort()).toEqual([...pickled, ...(NEVER_RUN[basename(path)] ?? [])].sort())
  })

  test.each(featuresIn('gherkin-testdata/bad'))(
    '%s gives one finding, at the first error',
    (path) => {
      const [{ parseError }] = records(`${path}.errors.ndjson`)
      expect(lint(read(path), { path })).toMatchObject([
        { rule: 'gherkin-syntax', line: parseError.source.location.line },
      ])
    },
  )
})

describe('Sylius', () => {
  test('gives one not-sumerish finding a step', async () => {
    const findings = await new Project().findings(join(CORPUS, 'sylius'))
    expect(findings.filter((finding) => !finding.endsWith(' not-sumerish'))).toEqual([])
    expect(findings).toHaveLength(17_509)
  })

  test('gives none after --update-baseline', async () => {
    const project = new Project()
    await project.sumerish('lint', join(CORPUS, 'sylius'), '--update-baseline')
    expect(await project.sumerish('lint', join(CORPUS, 'sylius'))).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    })
  })
})

test.each(readdirSync(join(CORPUS, 'english')))(
  "each step of %s binds as in Cucumber's dry run",
  async (name) => {
    const lines = records(`english/${name}/patterns.jsonl`).map(
      ({ definer, kind, source, flags = '' }) => {
        const pattern =
          kind === 'regexp' ? String(new RegExp(source, flags)) : JSON.stringify(source)
        return `cucumber.${definer}(${pattern}, function (...values) { this.log(values.join()) })`
      },
    )
    const file = {
      path: 'steps.mjs',
      text: ["import * as cucumber from '@cucumber/cucumber'", ...lines].join('\n'),
    }
    const project = new Project({ [file.path]: file.text })
    const { all } = await cucumber(
      project,
      '--dry-run',
      '--import',
      file.path,
      join(CORPUS, 'english', name, 'features'),
    )
    const lineOf = new Map(
      all('stepDefinition').map(({ id, sourceReference }) => [id, sourceReference.location.line]),
    )
    const steps = new Map(
      all('pickle').flatMap((pickle) => pickle.steps.map((step) => [step.id, step])),
    )
    const tested = all('testCase').flatMap(({ testSteps }) => testSteps)
    expect(tested.length).toBeGreaterThan(90)
    const ours = bind(
      tested.map(({ pickleStepId }) => steps.get(pickleStepId)),
      [file],
    )
    expect(
      ours.map(({ status, definitions }) => [status, definitions.map(({ line }) => line)]),
    ).toEqual(
      tested.map(({ stepDefinitionIds: ids }) => [
        ['undefined', 'served'][ids.length] ?? 'ambiguous',
        ids.map((id) => lineOf.get(id)),
      ]),
    )
  },
)
