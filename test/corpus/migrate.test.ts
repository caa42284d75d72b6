// Public English suites, migrated with their drafts as they come.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { parseFeature } from '../../src/index.js'
import { callsIn, RECORD, recordingDefinitions } from '../support/recording-suite.js'
import { Repository } from '../support/repository.js'

const SUITES = resolve(process.env.SUMERISH_CORPUS, 'english')

test.each(readdirSync(SUITES))('%s moves to Sumerish, and makes the same calls', async (name) => {
  const read = (path) => readFileSync(join(SUITES, name, path), 'utf8')
  const paths = readdirSync(join(SUITES, name), { recursive: true }).filter((path) =>
    path.endsWith('.feature'),
  )
  const patterns = read('patterns.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ definer, kind, source, flags }) => ({
      definer,
      pattern: kind === 'regexp' ? new RegExp(source, flags) : source,
    }))
  const project = await Repository.of({
    ...Object.fromEntries(paths.map((path) => [path, read(path)])),
    'features/steps.mjs': [
      "import { Given, When, Then } from '@cucumber/cucumber'",
      RECORD,
      ...recordingDefinitions(patterns, paths.map(read)),
    ].join('\n'),
  })
  const before = await callsIn(project)

  expect(await project.sumerish('migrate')).toMatchObject({ code: 0 })
  const applied = await project.sumerish('migrate', '--apply')
  expect(applied.code, applied.stderr).toBe(0)

  expect(await callsIn(project)).toEqual(before)
  const steps = new Set(
    paths.flatMap((path) =>
      parseFeature(project.read(path)).steps.map(({ line }) => `${path}:${line}`),
    ),
  )
  const findings = await project.findings('--steps', 'features/steps.mjs')
  const inSteps = findings.filter((finding) => !finding.endsWith('unused-definition'))
  expect(inSteps.length / steps.size, `${applied.stdout}${inSteps.join('\n')}`).toBeLessThanOrEqual(
    0.02,
  )

  // Its review shows a step as changed only for its keyword, or for a synonym of the same phrase.
  const { sections, weakenings } = await project.change('--steps', 'features/steps.mjs')
  expect(weakenings).toEqual([])
  const bare = ({ english }) => english.replace(/^\S+ |["'`]|:$/g, '').toLowerCase()
  const reworded = sections.flatMap(({ change, lines }) => {
    expect(change).toBe('changed')
    const added = lines.filter(({ mark }) => mark === 'added').map(bare)
    const lost = lines.filter((line) => line.mark === 'removed' && !added.includes(bare(line)))
    return lost.map(({ english }) => english.replace(/^\S+ /, ''))
  })
  const hasSynonyms = ({ pattern }) => /\(\?:[^()]*\||\w\/\w/.test(pattern.source ?? pattern)
  for (const text of reworded)
    expect(
      patterns.filter(hasSynonyms).some(({ pattern }) => pattern.test?.(text)),
      text,
    ).toBe(true)
})
