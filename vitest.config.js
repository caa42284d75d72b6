import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

// `npm test` runs "default". The others need more than a clone has, which .ci/run provides for all but "vscode".
const SEPARATE = ['corpus', 'browser', 'editors', 'vscode']

export const project = (name, include, settings) => ({
  // By default Vite leaves out .cts.
  oxc: { include: /\.[cm]?ts$/ },
  test: {
    name,
    include,
    testTimeout: 120_000,
    hookTimeout: 300_000,
    setupFiles: ['test/support/setup.ts'],
    // Each worker then loads the source once, and not once for each file of tests.
    isolate: false,
    ...settings,
  },
})

/** Vitest would leave one core idle. */
export const maxWorkers = availableParallelism()

export default defineConfig({
  test: {
    maxWorkers,
    projects: [
      project('default', ['test/**/*.test.ts'], {
        exclude: [...SEPARATE, 'packed'].map((name) => `test/${name}/**`),
      }),
      ...SEPARATE.map((name) => project(name, [`test/${name}/**/*.test.ts`])),
    ],
  },
})
