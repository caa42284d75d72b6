// 1,000 definitions and 10,000 steps, beside the same suite in plain Cucumber expressions.
import { definitionsFor } from './definitions.js'
import { bin, folderWith, race, report } from './measure.js'
import { facts, fill, seeded } from './vocabulary.js'

function suite(language, extra, withLibraries = false) {
  const below = seeded(1)
  const all = facts(1000, below)
  // Its node_modules is this repository's, of several hundred packages. A real suite imports some.
  const libraries = "import 'fast-check'\nimport 'picocolors'\n"
  const files = {
    'features/steps.mjs': (withLibraries ? libraries : '') + definitionsFor(all, language),
  }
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
  return folderWith({ ...files, ...extra })
}

export function run() {
  const config = { 'sumerish.config.json': '{ "steps": ["features/steps.mjs"] }' }
  const [ours, withSteps, plain] = [suite('sumerish'), suite('sumerish', config), suite('english')]
  const cucumber = (cwd, prints, ...args) => ({
    cwd,
    args: [bin('cucumber-js'), '--format', 'summary', ...args],
    prints,
  })
  const plugin = ['--plugin', 'sumerish-gherkin/cucumber/plugin']
  const cases = [
    ['a run', '10000 passed', [], 1.3],
    ['--parallel 2', '10000 passed', ['--parallel', '2'], 1.3],
    ['one scenario', '5 passed', ['features/7.feature:2'], 1.5],
  ]
  for (const [name, prints, args, atMost] of cases) {
    const [peer, withPlugin, withBindings, without] = Object.values(
      race({
        [`${name}, plain expressions`]: cucumber(plain, prints, ...args),
        [`${name}, with the plugin`]: cucumber(ours, prints, ...plugin, ...args),
        [`${name}, with the plugin and steps`]: cucumber(withSteps, prints, ...plugin, ...args),
        ...(args.includes('--parallel')
          ? {}
          : { [`${name}, without it`]: cucumber(ours, prints, ...args) }),
      }),
    )
    report(`${name}, with the plugin / plain`, withPlugin / peer, { atMost })
    report(`${name}, with the plugin and steps / plain`, withBindings / peer, { atMost })
    if (without) report(`${name}, without it / plain`, without / peer, {})
  }

  const [dryRun, lint] = Object.values(
    race({
      'cucumber-js --dry-run, plain expressions': cucumber(
        suite('english', {}, true),
        '10000 skipped',
        '--dry-run',
      ),
      'sumerish lint --steps': {
        cwd: suite('sumerish', config, true),
        args: [bin('sumerish'), 'lint'],
      },
    }),
  )
  report('plain dry run / lint --steps', dryRun / lint, { atLeast: 3 })
}
