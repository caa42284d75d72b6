// `npm run test:mutation`: the tests that drive src/runtime in process. The others run dist/.
import { defineConfig } from 'vitest/config'
import { project } from './vitest.config.js'

export default defineConfig(project('runtime', ['test/runtime/*.test.ts'], { isolate: true }))
