// `sumerish migrate --apply` on 2,000 and 20,000 English steps, beside Cucumber's own dry run.
import { definitionsFor } from './definitions.js'
import { bin, execute, folderWith, median, report } from './measure.js'
import { facts, fill, seeded } from './vocabulary.js'

const ROUNDS = Number(process.env.ROUNDS ?? 3)

/** Files of 50 steps, with 500 definitions. */
function suite(steps) {
  const below = seeded(3)
  const all = facts(500, below)
  // Unlike their Sumerish, two facts can have one English.
  const distinct = [...new Map(all.map((fact) => [fact.english, fact])).values()]
  const files = { 'features/steps.mjs': definitionsFor(distinct, 'english') }
  for (let file = 0; file < steps / 50; file++) {
    const lines = [`Feature: F${file}`]
    for (let step = 0; step < 50; step++) {
      if (step % 5 === 0) lines.push(`  Scenario: S${step}`)
      const fact = distinct[below(distinct.length)]
      lines.push(`    ${fact.keyword} ${fill(fact.english, below(10))}`)
    }
    files[`features/${file}.feature`] = `${lines.join('\n')}\n`
  }
  return folderWith(files)
}

export function run() {
  // A suite can be migrated only once, so each round has new ones.
  const migrate = (steps) => ({
    cwd: suite(steps),
    args: [bin('sumerish'), 'migrate', '--apply'],
    prints: `Moved ${steps.toLocaleString('en')} of`,
  })
  const commands = {
    'cucumber-js --dry-run, 20,000 steps': () => ({
      cwd: suite(20_000),
      args: [bin('cucumber-js'), '--dry-run', '--format', 'summary'],
      prints: '20000 skipped',
    }),
    'sumerish migrate --apply, 2,000 steps': () => migrate(2000),
    'sumerish migrate --apply, 20,000 steps': () => migrate(20_000),
  }
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.values(commands).map((make) => execute(make()).seconds),
  )
  const [dryRun, small, large] = Object.keys(commands).map((name, index) => {
    const seconds = median(rounds.map((round) => round[index]))
    console.log(`  ${name.padEnd(52)}${seconds.toFixed(3).padStart(8)} s`)
    return seconds
  })
  report('10 times the steps', large / small, { atMost: 11 })
  report('sumerish migrate --apply / the dry run', large / dryRun, { atMost: 4 })
}
