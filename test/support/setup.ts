import fc from 'fast-check'
import { afterAll } from 'vitest'
import { removeProjects } from './project.js'

// Set FC_SEED and FC_RUNS to search further than the suite does.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20_261),
  numRuns: Number(process.env.FC_RUNS ?? 500),
})

afterAll(removeProjects)
