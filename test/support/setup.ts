import fc from 'fast-check'
import { afterAll } from 'vitest'
import { removeProjects } from './project.js'

// Set FC_SEED and FC_RUNS to search further than the suite does.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20_261),
  numRuns: Number(process.env.FC_RUNS ?? 500),
})

// Each Node that a test starts would take a while to read the certificates. Only an install needs them.
if (!process.env.SUMERISH_INSTALLS) delete process.env.NODE_EXTRA_CA_CERTS

afterAll(removeProjects)
