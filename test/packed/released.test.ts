// What users stored with the release opens whole in the packed package.
import { beforeEach, describe, expect, test } from 'vitest'
import { cucumber } from '../support/cucumber.js'
import { modulesOf, Project } from '../support/project.js'

/** The fields that hold prose, which may be reworded. */
const PROSE = ['title', 'advice', 'message', 'remedy', 'threshold', 'source', 'readings', 'reading']

function storedReview(project) {
  return JSON.parse(project.read('review.json'), (key, value) =>
    PROSE.includes(key) && value !== null ? expect.any(value.constructor) : value,
  )
}

describe('0.1.0', () => {
  let project
  beforeEach(() => {
    project = new Project({}, { modules: modulesOf('bare') }).copy('test/released/0.1.0/stored')
  })

  test('the configuration and the baseline give a clean run, with no stale entry', async () => {
    expect(await project.sumerish('lint', '--max-warnings', '0')).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    })
  })

  test('each entry of the baseline still stands for its finding', async () => {
    const stored = project.read('qa/accepted.json')
    expect(await project.findings('--no-baseline')).toHaveLength(8)
    await project.sumerish('lint', '--update-baseline')
    expect(project.read('qa/accepted.json')).toBe(stored)
  })

  test("the review's JSON has all that it had", async () => {
    const released = storedReview(project)
    const { stdout } = await project.sumerish('review', '--format', 'json')
    // Two topics are new: checks that are only negated, and the steps without a definition, which the
    // release counted but didn't list.
    const isNew = (item) => ['undefined-step', 'negative-only'].includes(item?.topic ?? item?.id)
    const review = JSON.parse(stdout, (_, value) =>
      Array.isArray(value) ? value.filter((item) => !isNew(item)) : value,
    )
    expect(review).toMatchObject(released)
    const defined = released.measures.find(({ id }) => id === 'defined')
    expect(JSON.parse(stdout).topics.filter(isNew)).toMatchObject([
      { id: 'negative-only', count: 1 },
      { id: 'undefined-step', count: defined.of - defined.count },
    ])
  })
})

describe('0.1.0 at 2c52e7b', () => {
  const stored = (folder) =>
    new Project({}, { modules: modulesOf('http-api') }).copy(
      `test/released/0.1.0-2c52e7b/${folder}`,
    )
  const statuses = ({ results }) => Object.values(results).map(({ status }) => status)
  const editsIn = (project) =>
    JSON.parse(project.read('sumerish-phrasebook.json')).phrases.map(({ english, sumerish }) => [
      english,
      sumerish,
    ])

  test('the phrasebook keeps its edits, and gives the same features', async () => {
    const project = stored('phrasebook')
    const edits = editsIn(project)
    expect((await project.sumerish('migrate')).code).toBe(0)
    expect(editsIn(project)).toEqual(edits)
    expect((await project.sumerish('migrate', '--apply')).code).toBe(0)
    const feature = 'features/library.feature'
    expect(project.read(feature)).toBe(stored('migrated').read(feature))
    expect(statuses(await cucumber(project))).toEqual(['PASSED', 'PASSED', 'FAILED'])
  })

  test('the migrated suite lints clean, and runs as it did', async () => {
    const project = stored('migrated')
    expect(await project.sumerish('lint', '--max-warnings', '0')).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    })
    const run = await cucumber(project, '--plugin', 'sumerish-gherkin/cucumber/plugin')
    expect(statuses(run)).toEqual(['PASSED', 'PASSED', 'FAILED'])
    expect(run.results['A late return is fined'].message).toContain('The fine is 10.')
  })

  test('the review of its run has all that it had', async () => {
    const project = stored('migrated')
    const { stdout } = await project.sumerish(
      'review',
      '--results',
      'run.ndjson',
      '--format',
      'json',
    )
    expect(JSON.parse(stdout)).toMatchObject(storedReview(project))
  })
})
