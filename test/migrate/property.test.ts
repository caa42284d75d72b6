import fc from 'fast-check'
import { expect, test } from 'vitest'
import { englishSuite } from '../support/english-suites.js'
import { contentsOf, englishProject, migrated } from '../support/migration.js'
import { recordingDefinitions } from '../support/recording-suite.js'

test('the calls are the same after a migration, and a second one changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(englishSuite, async ({ definitions, feature, stepCount }) => {
      const project = englishProject(
        recordingDefinitions(definitions, [feature]).join('\n'),
        feature,
      )

      const { stdout } = await migrated(project)
      expect(Number(/Moved (\d+)/.exec(stdout)[1]), stdout).toBeGreaterThan(0.6 * stepCount)
      const after = contentsOf(project)
      for (const args of [[], ['--apply']])
        expect(await project.sumerish('migrate', ...args)).toMatchObject({ code: 0 })
      expect(contentsOf(project)).toEqual(after)
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 2), endOnFailure: true },
  )
}, 600_000)
