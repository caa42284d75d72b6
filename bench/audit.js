// An audit beside one run: of 10,000 steps with instant checks, and of ten times as many steps.
import { bin, folderWith, race, report } from './measure.js'
import { facts, seeded } from './vocabulary.js'

const DEFINITION_PAIRS = 500

/** Each scenario does two actions, and checks that each has happened. No check has a fault. */
function suite(stepCount) {
  const below = seeded(1)
  const actions = facts(DEFINITION_PAIRS * 4, below)
    .filter(({ keyword }) => keyword === 'When')
    .map(({ sumerish }) => sumerish.replace(/-do$/, ''))
  const definitions = actions.flatMap((action, index) => [
    `When('${action}-do', function (value) { this[${index}] = value })`,
    `Then('${action}-done-is', function (value) { return this[${index}] === value })`,
  ])
  const files = {
    // As `sumerish init` writes them.
    'cucumber.json': '{ "default": { "plugin": ["sumerish-gherkin/cucumber/plugin"] } }',
    'sumerish.config.json': '{ "steps": ["features/steps.mjs"] }',
    'features/steps.mjs': [
      "import { Given, When, Then } from 'sumerish-gherkin/cucumber'",
      "Given('Shop-open-is', function () {})",
      ...definitions,
    ].join('\n'),
  }
  for (let file = 0; file < stepCount / 50; file++) {
    const lines = [`Feature: F${file}`]
    for (let scenario = 0; scenario < 10; scenario++) {
      const [first, second] = [below(DEFINITION_PAIRS), below(DEFINITION_PAIRS)].map((index) =>
        actions[index].replace('{string}', `"value ${scenario}"`),
      )
      lines.push(`Scenario: S${scenario}`, 'Given Shop-open-is')
      lines.push(`When ${first}-do`, `And ${second}-do`)
      lines.push(`Then ${first}-done-is`, `And ${second}-done-is`)
    }
    files[`features/${file}.feature`] = `${lines.join('\n')}\n`
  }
  return folderWith(files)
}

export function run() {
  const cwd = suite(10_000)
  const audit = (cwd) => ({
    cwd,
    args: [bin('sumerish'), 'audit', '--max-warnings', '0'],
    prints: 'checks were shown to fail',
  })
  const [oneRun, small] = Object.values(
    race({
      'cucumber-js, 10,000 steps': {
        cwd,
        args: [bin('cucumber-js'), '--format', 'summary'],
        prints: '10000 passed',
      },
      'sumerish audit, 10,000 steps': audit(cwd),
    }),
  )
  report('audit / one run', small / oneRun, { atMost: 3 })
  const [large] = Object.values(race({ 'sumerish audit, 100,000 steps': audit(suite(100_000)) }, 1))
  report('ten times the steps', large / small, { atMost: 11 })
}
