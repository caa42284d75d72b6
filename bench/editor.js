// From an edit to its diagnostics, in a file of 1,000 lines and a project with 1,000 definitions.
import { startClient } from '../scripts/lsp-client.js'
import { definitionsFor } from './definitions.js'
import { bin, folderWith, median, report } from './measure.js'
import { facts, fill, seeded } from './vocabulary.js'

export async function run() {
  const below = seeded(4)
  const all = facts(1000, below)
  const cwd = folderWith({
    'steps.ts': definitionsFor(all, 'sumerish'),
    'sumerish.config.json': '{ "steps": ["steps.ts"] }',
  })
  const lines = all
    .slice(0, 998)
    .map(({ keyword, sumerish }, index) =>
      index % 6 === 0 ? `Scenario: S${index}` : `${keyword} ${fill(sumerish, below(100))}`,
    )
  const client = await startClient(bin('sumerish'), cwd)
  const opening = performance.now()
  const atFirst = await client.open('a.feature', ['Feature: F', ...lines, 'Then '].join('\n'))
  console.log(`  opening the file: ${Math.round(performance.now() - opening)} ms`)

  // Types a step that has no definition, so that most keys give a finding that takes work.
  const times = []
  for (const [index, text] of [...'Basket-me Voucher-"summer sale"-redeem-no-will'].entries()) {
    const position = { line: 999, character: 5 + index }
    const start = performance.now()
    const diagnostics = await client.change('a.feature', {
      range: { start: position, end: position },
      text,
    })
    times.push(performance.now() - start)
    if (diagnostics.length === 0 || atFirst.length > 1)
      throw new Error('The diagnostics are not those of the edit.')
  }
  await client.stop()
  report('edit to diagnostics, median', median(times), { atMost: 50, unit: 'ms' })
  report('edit to diagnostics, slowest', Math.max(...times), { atMost: 50, unit: 'ms' })
}
