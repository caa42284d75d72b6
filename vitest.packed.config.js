// `npm run test:packed`: the tests that install the packed package, and so need the npm registry.
import { defineConfig } from 'vitest/config'
import { maxWorkers, project } from './vitest.config.js'

// `npm test` has run the adapter's tests on the cucumber-js between these two.
const OTHER_HOSTS = ['oldest', 'newest']
const ADAPTER_TESTS = ['test/hosts/cucumber/*.test.ts', 'test/audit/planted.test.ts']

export default defineConfig({
  test: {
    maxWorkers,
    globalSetup: ['test/support/installs.ts'],
    projects: [
      project('packed', ['test/packed/*.test.ts']),
      ...OTHER_HOSTS.map((name) =>
        project(name, ADAPTER_TESTS, { env: { SUMERISH_INSTALL: name } }),
      ),
      // The oldest that the README promises. It has no plugins.
      project('ten', ADAPTER_TESTS, {
        env: { SUMERISH_INSTALL: 'ten' },
        exclude: ['**/plugin.test.ts'],
      }),
      // Suites that are to be migrated are often on an older one.
      ...[...OTHER_HOSTS, 'eleven', 'ten'].map((name) =>
        project(`migrate on ${name}`, ['test/migrate/definitions.test.ts'], {
          env: { SUMERISH_INSTALL: name },
        }),
      ),
    ],
  },
})
