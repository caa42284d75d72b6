// What users stored with the release opens whole in the packed package.
import { beforeEach, expect, test } from 'vitest'
import { modulesOf, Project } from '../support/project.js'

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

/** The fields that hold prose, which may be reworded. */
const PROSE = ['title', 'advice', 'message', 'remedy', 'threshold', 'source', 'readings']

test("the review's JSON has all that it had", async () => {
  const released = JSON.parse(project.read('review.json'), (key, value) =>
    PROSE.includes(key) ? expect.any(value.constructor) : value,
  )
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
