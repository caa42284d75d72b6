// Generated suites, audited in the real cucumber-js. Each check keeps its own log of its answers.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { scenarios } from '../support/gherkin.js'
import { audit, projectOn } from '../support/planted-suite.js'

const WORDS = ['tea', 'jam', 'fig']
const word = fc.constantFrom(...WORDS)

/** The values that an action stores and a check compares, and how a finding names each. */
const VALUE_KINDS = {
  int: { values: fc.integer({ min: -5, max: 500 }), name: 'the {int}' },
  float: { values: fc.constantFrom('0.5', '2.25', '-7.5'), name: 'the {float}' },
  string: { values: word.map((text) => `"${text}"`), name: 'the {string}' },
  word: { values: word, name: 'the {word}' },
}

const plannedCheck = fc
  .record({
    types: fc.subarray(Object.keys(VALUE_KINDS), { maxLength: 3 }),
    argument: fc.constantFrom('none', 'none', 'docString', 'table'),
    fault: fc.constantFrom('none', 'none', 'constant', 'ignores'),
    ignoredIndex: fc.nat(),
    style: fc.constantFrom('verdict', 'async', 'plain'),
    numbers: fc.constantFrom('===', '>=', '<='),
    sign: fc.constantFrom('positive', 'positive', 'negated', 'both'),
    actionKeyword: fc.constantFrom('When', 'Given'),
    ending: fc.constantFrom('is', 'is', 'will'),
  })
  .chain((plan) => {
    const values = fc.tuple(...plan.types.map((type) => VALUE_KINDS[type].values))
    return fc.array(values, { minLength: 1, maxLength: 3 }).map((uses) => ({ ...plan, uses }))
  })

const ARGUMENTS = {
  none: { lines: [], names: [] },
  docString: { lines: ['"""', 'text', '"""'], names: ['the doc string'] },
  table: {
    lines: ['| a | b |', '| 1 | x |', '| 2 | y |'],
    names: ["the column 'a'", "the column 'b'"],
  },
}

/** The code and scenarios for a planned check, and what the audit must say of it. */
function write(plan, index) {
  const root = `Thing${index}`
  const { lines, names: argumentNames } = ARGUMENTS[plan.argument]
  const names = [...plan.types.map((type) => VALUE_KINDS[type].name), ...argumentNames]
  const ignored =
    plan.fault === 'ignores' && names.length > 0 ? plan.ignoredIndex % names.length : -1
  const slots = plan.types.map((type, at) => ` Part${at}-{${type}}`).join('')
  const valuesOf = (values) => values.map((value, at) => ` Part${at}-${value}`).join('')
  const parameters = [...plan.types, ...(lines.length > 0 ? ['argument'] : [])].join(', ')
  // A plain check can't be waited on. Neither it nor a check of a table can be negated.
  const isPlain = plan.style === 'plain'
  const sign = isPlain || plan.argument === 'table' ? 'positive' : plan.sign
  const ending = isPlain ? 'is' : plan.ending

  const compared = `compare(this.stored, flatten(${parameters}), ${ignored}, '${plan.numbers}')`
  const answer = plan.fault === 'constant' ? String(sign !== 'negated') : compared
  const logged = `log('${root}', ${answer})`
  const check = isPlain
    ? `{ plain: true }, function (${parameters}) { assert.ok(${logged}) }`
    : `${plan.style === 'async' ? 'async ' : ''}function (${parameters}) { return ${logged} }`
  const store = `function (${parameters}) { this.stored = flatten(${parameters}) }`
  const code = `When('${root}-store-do${slots}', ${store})
Given('${root}-stored-is${slots}', ${store})
Then('${root}-right-is${slots}', ${check})`

  const steps = plan.uses.flatMap((values) => {
    const withValues = (text) => [text + valuesOf(values), ...lines]
    const act = withValues(
      plan.actionKeyword === 'When' ? `When ${root}-store-do` : `Given ${root}-stored-is`,
    )
    const positive = [...act, ...withValues(`Then ${root}-right-${ending}`)]
    const negated = [...act, 'And Store-clear-do', ...withValues(`Then ${root}-right-no-${ending}`)]
    if (plan.actionKeyword === 'Given') negated.splice(act.length, 1, 'When Store-clear-do')
    if (sign === 'negated') return [negated]
    return sign === 'both' && plan.fault !== 'constant' ? [positive, negated] : [positive]
  })
  return { root, code, steps, sign, isConstant: plan.fault === 'constant', ignored: names[ignored] }
}

const HELPERS = `import { appendFileSync } from 'node:fs'
configure({ steadyFor: 10, interval: 5 })
const flatten = (...values) => values.flatMap((value) => (value.hashes ? ['a', 'b'].map((name) => value.hashes().map((row) => row[name]).join()) : value))
const isMet = (stored, value, numbers) => typeof value !== 'number' || numbers === '===' ? stored === value : numbers === '>=' ? stored >= value : stored <= value
const compare = (stored, values, ignored, numbers) => stored !== undefined && values.every((value, at) => at === ignored || isMet(stored[at], value, numbers))
const log = (root, answer) => { appendFileSync('answers', root + ' ' + answer + '\\n'); return answer }
When('Store-clear-do', function () { this.stored = undefined })
`

test.each([
  [1, []],
  [2, ['--', '--parallel', '2', '--order', 'random:7']],
])('each planted fault is found, and nothing else is: suite %i', async (seed, args) => {
  const checks = fc
    .sample(plannedCheck, { seed: fc.readConfigureGlobal().seed + seed, numRuns: 60 })
    .map(write)
  const steps = checks.flatMap(({ steps }) => steps).map((lines, index) => [`s${index}`, lines])
  const project = projectOn('cucumber', HELPERS + checks.map(({ code }) => code).join('\n'), {
    'features/a.feature': scenarios(Object.fromEntries(steps)),
  })
  const { messages, code, stderr } = await audit(project, ...args)
  expect(code, stderr).toBe(1)
  const answers = new Set(project.read('answers').split('\n'))

  for (const { root, sign, isConstant, ignored, code } of checks) {
    const own = messages.filter(
      ({ path, message }) => path.endsWith('.mjs') && message.includes(`'${root}-right`),
    )
    const said = own.map(
      ({ ruleId, message }) => /^Changing (.*?) never/.exec(message)?.[1] ?? ruleId,
    )
    const hasAnsweredBothWays = answers.has(`${root} true`) && answers.has(`${root} false`)
    if (hasAnsweredBothWays) expect(said, code).not.toContain('unproven-check')
    if (isConstant) expect(said, code).toEqual(['unproven-check'])
    else if (sign !== 'negated') expect(said, code).toEqual(ignored ? [ignored] : [])
    // Where every step is negated, a check may never hold, but no value that it compares is blamed.
    else expect([ignored, 'unproven-check'], code).toEqual(expect.arrayContaining(said))
  }
  expect(checks.filter(({ isConstant }) => isConstant).length).toBeGreaterThan(5)
  expect(checks.filter(({ ignored }) => ignored).length).toBeGreaterThan(5)
})
