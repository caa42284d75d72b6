// What the auditor needs to know of a step that runs in a Playwright test.
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { TestInfo } from '@playwright/test'
import type { AuditHost, WrittenScenario } from '../../runtime/auditor.js'
import type { Caller } from '../../runtime/caller.js'
import { changedHost } from '../../runtime/changed-host.js'
import { PLAYWRIGHT_BDD } from '../../steps/discovery/module-names.js'
import { families } from './families.js'
import type { StepFixtures } from './host-facts.js'
import { withMoreTime } from './more-time.js'
import { roleOfStep, withoutKeyword } from './roles.js'

export function auditHostOf(fixtures: StepFixtures, caller: Caller): AuditHost {
  const test = fixtures.$testInfo
  return {
    readScenario: () => readScenario(fixtures, caller),
    stepIndex: fixtures.$bddContext?.stepIndex ?? 0,
    findType,
    listPatterns() {
      const all = [...families.values()].flatMap((byTags) => [...byTags.values()])
      return all.flatMap(({ members }) => members[0]?.pattern ?? [])
    },
    shield: (probes) => withMoreTime(test, Infinity, () => probes(failureTakerOf(test))),
  }
}

function readScenario({ $testInfo, $bddContext }: StepFixtures, caller: Caller): WrittenScenario {
  const { featureUri, config, bddTestData } = $bddContext ?? {}
  const { pickleLine: line, steps = [] } = bddTestData ?? {}
  if (featureUri === undefined || config?.configDir === undefined || line === undefined)
    throw changedHost(PLAYWRIGHT_BDD, "it doesn't say where a scenario is written", caller)
  return {
    id: $testInfo.testId,
    path: resolve(config.configDir, featureUri),
    line,
    steps: steps.map((step, index) => ({
      text: withoutKeyword(step),
      role: roleOfStep(steps, index),
      line: step.gherkinStepLine ?? line,
      isInBackground: step.isBg === true,
    })),
  }
}

interface TypesModule {
  readonly parameterTypeRegistry?: { lookupByTypeName: AuditHost['findType'] }
}

/** playwright-bdd doesn't export its types. If they move, their values are listed as not audited. */
function findType(name: string): ReturnType<AuditHost['findType']> {
  const require = createRequire(import.meta.url)
  const folder = dirname(require.resolve(`${PLAYWRIGHT_BDD}/package.json`))
  const loaded = require.cache[join(folder, 'dist/steps/parameterTypes.js')]
  return (loaded?.exports as TypesModule | undefined)?.parameterTypeRegistry?.lookupByTypeName(name)
}

/**
 * `expect.soft` and `test.skip()` mark the test itself. This gives a function that puts the test
 * back as it is now, and says whether an assertion had failed.
 */
function failureTakerOf(test: TestInfo): () => boolean {
  const { status, expectedStatus } = test
  const errorCount = test.errors.length
  return () => {
    test.status = status
    test.expectedStatus = expectedStatus
    return test.errors.splice(errorCount).length > 0
  }
}
