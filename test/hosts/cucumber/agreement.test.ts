import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bind, lint, parseFeature } from '../../../src/index.js'
import { SuiteDefinitions } from '../../../src/steps/binding/suite-definitions.js'
import { BindingLint } from '../../../src/lint/binding-lint.js'
import { RULE_NAMES } from '../../../src/lint/rules/index.js'
import { toSettings } from '../../../src/lint/settings.js'
import { cucumber, suite } from '../../support/cucumber.js'
import { definitions } from '../../support/gherkin.js'

const pick = fc.constantFrom
const ENDINGS = [
  'is',
  'no-is',
  'no',
  'ed',
  'no-ed',
  'will',
  'no-will',
  'do',
  'no-do',
  'do-will',
  'q',
  'in-is',
]

const definition = fc.record({
  definer: pick('Given', 'When', 'Then', 'Then', 'Then', 'cucumber.Given'),
  scope: pick('', '', '', '[Admin]: '),
  middle: pick(
    '',
    '',
    '',
    '-{int}',
    '-{int}',
    '-{float}',
    '-{word}',
    '-{string}',
    '-{any}',
    '-5',
    '-me',
  ),
  ending: pick(...ENDINGS),
  verify: pick(true, true, false),
  plain: pick(false, false, false, true),
})

const step = fc.record({
  keyword: pick('Given', 'When', 'Then', 'Then', '*'),
  header: pick('', '', '[admin]: ', '[Shop]: ', 'the '),
  middle: pick('', '', '', '-5', '-5', '-2.5', '-bob', '-"x-no"', '-ME'),
  ending: pick(...ENDINGS),
  rest: pick('', '', '-pl.', '\n| a |'),
})

/** Each world has a root of its own, so that one run of Cucumber tries them all. */
const world = fc.record({
  definitions: fc.array(definition, { minLength: 2, maxLength: 9 }),
  steps: fc.array(step, { minLength: 25, maxLength: 25 }),
})

function source({ definer, scope, middle, ending, verify, plain }, root) {
  const count = Number(middle.includes('{'))
  const parameters = ['value', 'table'].slice(1 - count).join(', ')
  if (definer.includes('.'))
    return `${definer}('${root}${middle}-${ending}', function (${parameters}) { this.log('@'); if (typeof table === 'function') table() })`
  // A plain function with a parameter to spare would be given a callback.
  if (plain)
    return `${definer}('${scope}${root}${middle}-${ending}', { plain: true }, function (...all) { this.log('@') })`
  const result = definer === 'Then' ? 'true' : ending === 'q' ? '""' : 'undefined'
  return `${definer}('${scope}${root}${middle}-${ending}', { optionalArgument: true, verify: ${verify} }, async function (${parameters}) { this.log('@'); return ${result} })`
}

// The definitions are spread over modules that import each other in a circle. Cucumber is given one.
const MODULES = ['features/steps.mjs', 'lib/one.mjs', 'lib/two.mjs']
const HEADS = ['../lib/one.mjs', './two.mjs', '../features/steps.mjs'].map(
  (next) => `import '${next}'; import { cucumber, Given, When, Then } from '../lib/bdd.mjs'`,
)
const BDD = `${definitions("configure({ within: 1, steadyFor: 1 }); cucumber.defineParameterType({ name: 'any', regexp: /.+/ })")}
export * from 'sumerish-gherkin/cucumber'
export { cucumber }`

// With the plugin, the expressions hold only the spellings that the run's steps use.
const PLUGIN = ['--plugin', 'sumerish-gherkin/cucumber/plugin']
const NO_RULES = { rules: Object.fromEntries(RULE_NAMES.map((name) => [name, 'off'])) }

const HAS_PLUGINS = process.env.SUMERISH_INSTALL !== 'ten'

test.each(HAS_PLUGINS ? [[[]], [PLUGIN]] : [[[]]])(
  "with %j, the linter's verdict is what the real runner does",
  async (args) => {
    const worlds = fc.sample(world, 60)
    const modules = HEADS.map((head) => [head])
    let count = 0
    const entries = {}
    for (const [index, { definitions: wanted, steps }] of worlds.entries()) {
      const root = `Root${index}`
      const own = []
      for (const candidate of wanted.map((one) => source(one, root))) {
        // What the linter calls invalid would stop the whole run on load. Other tests cover that.
        const files = [{ path: 'a.mjs', text: definitions(...own, candidate) }]
        if (
          new BindingLint(new SuiteDefinitions(files)).checkDefinitions(toSettings(), false)
            .length === 0
        )
          own.push(candidate)
      }
      for (const line of own) {
        const at = count++ % modules.length
        modules[at].push(line.replace('@', `${MODULES[at]}:${modules[at].length + 1}`))
      }
      for (const [at, { keyword, header, middle, ending, rest }] of steps.entries()) {
        entries[`world ${index} step ${at}`] =
          `${keyword} ${header}${root}${middle}-${ending}${rest}`
      }
    }
    const sources = {
      'lib/bdd.mjs': BDD,
      ...Object.fromEntries(MODULES.map((path, at) => [path, modules[at].join('\n')])),
    }
    const project = suite('', entries, {
      ...sources,
      'sumerish.config.json': NO_RULES,
      'entry.json': { steps: [MODULES[0]] },
    })
    const { results, output } = await cucumber(project, ...args)
    expect(Object.keys(results), output).toEqual(Object.keys(entries))

    const files = Object.entries(sources).map(([path, text]) => ({ path, text }))
    // From the one file that Cucumber is given, the command finds the same.
    const fromEntry = await project.findings('--config', 'entry.json')
    const text = project.read('features/a.feature')
    const { steps } = parseFeature(text)
    const findings = lint(text, { definitions: files }).filter(
      ({ severity }) => severity === 'error',
    )
    expect(fromEntry).toEqual(
      expect.arrayContaining(
        findings.map(({ line, column, rule }) => `features/a.feature:${line}:${column} ${rule}`),
      ),
    )
    expect(fromEntry.filter((one) => /-step$/.test(one))).toHaveLength(
      findings.filter(({ rule }) => /-step$/.test(rule)).length,
    )
    const seen = { served: 0, undefined: 0, ambiguous: 0 }
    for (const [index, binding] of bind(steps, files).entries()) {
      const { status, message, log } = Object.values(results)[index]
      const ran = [...new Set(log.filter(Boolean))]
      const refused = status === 'UNDEFINED' || /No definition serves|can't run/.test(message)
      const verdict = status === 'AMBIGUOUS' ? 'ambiguous' : refused ? 'undefined' : 'served'
      const what = `${steps[index].keyword} ${steps[index].text}: ${message}`
      expect(binding.status, what).toBe(verdict)
      expect(ran, what).toEqual(
        verdict === 'served' ? binding.definitions.map(({ path, line }) => `${path}:${line}`) : [],
      )
      const rules = findings
        .filter(({ line }) => line === steps[index].line)
        .map(({ rule }) => rule)
      if (!rules.includes('keyword-role'))
        expect(rules, what).toEqual(verdict === 'served' ? [] : [`${verdict}-step`])
      seen[verdict]++
    }
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(30)
  },
)
