// 1,000 definitions and 10,000 steps, beside the same suite in plain Cucumber expressions.
import { definitionsFor } from './definitions.js'
import { bin, folderWith, race, report } from './measure.js'
import { facts, fill, seeded } from './vocabulary.js'

function suite(language) {
  const below = seeded(1)
  const all = facts(1000, below)
  const files = { 'features/steps.mjs': definitionsFor(all, language) }
  for (let file = 0; file < 200; file++) {
    const lines = [`Feature: F${file}`]
    for (let step = 0; step < 50; step++) {
      if (step % 5 === 0) lines.push(`  Scenario: S${step}`)
      // The first thousand steps use each definition once.
      const fact = all[file < 20 ? file * 50 + step : below(all.length)]
      lines.push(`    ${fact.keyword} ${fill(fact[language], below(10))}`)
    }
    files[`features/${file}.feature`] = `${lines.join('\n')}\n`
  }
  return folderWith(files)
}

export function run() {
  const [ours, plain] = [suite('sumerish'), suite('english')]
  const cucumber = (cwd, prints, ...args) => ({
    cwd,
    args: [bin('cucumber-js'), '--format', 'summary', ...args],
    prints,
  })
  const times = Object.values(
    race({
      'cucumber-js, plain expressions': cucumber(plain, '10000 passed'),
      'cucumber-js, Sumerish': cucumber(ours, '10000 passed'),
      'cucumber-js --dry-run, plain expressions': cucumber(plain, '10000 skipped', '--dry-run'),
      'cucumber-js --dry-run, Sumerish': cucumber(ours, '10000 skipped', '--dry-run'),
      'sumerish lint --steps': {
        cwd: ours,
        args: [bin('sumerish'), 'lint', '--steps', 'features/steps.mjs'],
      },
    }),
  )
  const [plainRun, ourRun, plainDry, ourDry, lint] = times
  report('Sumerish run / plain run', ourRun / plainRun, { atMost: 1.25 })
  report('plain dry run / lint --steps', plainDry / lint, { atLeast: 3 })
  report('Sumerish dry run / lint --steps', ourDry / lint, { atLeast: 3 })
}
