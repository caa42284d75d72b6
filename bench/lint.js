// 3,000 files and 90,000 steps, beside other linters and the parser alone; start-up; and growth.
import { join } from 'node:path'
import { bin, execute, folderWith, race, report, ROOT } from './measure.js'
import { lintSuite } from './suite.js'

const SETTINGS = {
  '.gherkin-lintrc': '{ "no-unnamed-features": "on" }',
  '.gplintrc': '{ "no-unnamed-features": "error" }',
  'sumerish.config.json': '{ "features": ["features"] }',
}

const lint = (cwd, ...args) => ({ cwd, args: [bin('sumerish'), 'lint', ...args] })

function peakMebibytes(command) {
  const { stderr } = execute({
    ...command,
    args: ['--require', join(ROOT, 'bench/peak.cjs'), ...command.args],
  })
  return Number(/peak (\d+)/.exec(stderr)[1]) / 1024
}

function growth(what, size, filesOf) {
  const commands = [size, 10 * size].map((count) => [
    `sumerish lint, ${count} ${what}`,
    lint(folderWith(filesOf(count))),
  ])
  const [small, large] = Object.values(race(Object.fromEntries(commands)))
  report(`10 times the ${what}`, large / small, { atMost: 11 })
}

const feature = (lines) => ({
  'features/a.feature': `Feature: F\nScenario: S\n${lines.join('\n')}\n`,
})
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export function run() {
  const { files, distinct } = lintSuite(3000)
  const cwd = folderWith({ ...files, ...SETTINGS })
  console.log(`  3,000 files, 90,000 steps, ${distinct} distinct`)
  const [ours, gherkinLint, gplint] = Object.values(
    race({
      'sumerish lint': lint(cwd),
      'gherkin-lint, one rule': { cwd, args: [bin('gherkin-lint'), 'features'] },
      'gplint, one rule': { cwd, args: [bin('gplint'), 'features'] },
    }),
  )
  report('gherkin-lint / sumerish lint', gherkinLint / ours, { atLeast: 5 })
  report('gplint / sumerish lint', gplint / ours, { atLeast: 5 })
  const alone = { cwd, args: [join(ROOT, 'bench/parse-only.js')] }
  const [again, parser] = Object.values(
    race({ 'sumerish lint': lint(cwd), '@cucumber/gherkin alone': alone }, 21),
  )
  report('sumerish lint / the parser alone', again / parser, { atMost: 1.25 })
  report('peak memory', peakMebibytes(lint(cwd)), { atMost: 130, unit: 'MiB' })

  const [one, empty] = Object.values(
    race(
      {
        'sumerish lint, one file': lint(cwd, 'features/0/0.feature'),
        'node -e 0': { cwd, args: ['-e', '0'] },
      },
      31,
    ),
  )
  report('one file / node -e 0', one / empty, { atMost: 2.5 })

  growth('files', 3000, (count) => lintSuite(count).files)
  growth('Examples rows', 10_000, (count) =>
    feature([
      'Then Item-"<a>" Count-<b>-is',
      'Examples:',
      '| a | b |',
      ...times(count, (n) => `| item ${n} | ${n} |`),
    ]),
  )
  growth('characters in each of 100 steps', 6000, (length) =>
    feature(times(100, (n) => `Then ${'Cart-me-in "a b" '.repeat(length / 17)}Item-${n}-is`)),
  )
}
