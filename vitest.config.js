import { defineConfig } from 'vitest/config'

// `npm test` runs "default". The others need more than a clone has, and .ci/run provides it.
const SEPARATE = ['corpus', 'browser', 'editors']

const project = (name, include, exclude = []) => ({
  test: {
    name,
    include,
    exclude,
    testTimeout: 120_000,
    hookTimeout: 300_000,
    setupFiles: ['test/support/setup.ts'],
  },
})

export default defineConfig({
  test: {
    projects: [
      project(
        'default',
        ['test/**/*.test.ts'],
        SEPARATE.map((name) => `test/${name}/**`),
      ),
      ...SEPARATE.map((name) => project(name, [`test/${name}/**/*.test.ts`])),
    ],
  },
})
