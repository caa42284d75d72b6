// Type-checking 500 definitions, beside 500 plain Cucumber ones.
import { definitionsFor } from './definitions.js'
import { bin, folderWith, race, report } from './measure.js'
import { facts, seeded } from './vocabulary.js'

export function run() {
  const all = facts(500, seeded(1))
  const cwd = folderWith({
    'ours.mts': definitionsFor(all, 'sumerish', true),
    'plain.mts': definitionsFor(all, 'english', true),
  })
  const flags = [
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--types',
    'node',
  ]
  const tsc = (file) => ({ cwd, args: [bin('tsc'), ...flags, file] })
  const [plain, ours] = Object.values(
    race({
      'tsc, plain definitions': tsc('plain.mts'),
      'tsc, Sumerish definitions': tsc('ours.mts'),
    }),
  )
  report('Sumerish / plain', ours / plain, { atMost: 2 })
}
