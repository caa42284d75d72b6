import { describe, expect, test } from 'vitest'
import { bind, lint } from '../../src/index.js'
import { SuiteDefinitions } from '../../src/steps/binding/suite-definitions.js'
import { validatePattern } from '../../src/steps/patterns/validate-pattern.js'
import { definitions, places, scenario } from '../support/gherkin.js'
import { Project } from '../support/project.js'

const files = (text, path = 'steps.ts') => [{ path, text }]
const OURS = "'sumerish-gherkin/cucumber'"

describe('reading definitions', () => {
  test.each([
    `import { Then as Check } from ${OURS}; Check('A-is', f)`,
    `import * as s from ${OURS}; s.Then('A-is', f)`,
    `import * as s from ${OURS}; const { Then: T } = s; T('A-is', {}, f)`,
    `import s = require(${OURS}); s['Then']('A-is', f)`,
    `const { Then } = require(${OURS}); Then(\`A-is\`, f)`,
    `var s = require(${OURS}); (0, s.Then)('A-is', f)`,
    `let T = require(${OURS}).Then; T('A-is', f)`,
    `const { Then } = await import(${OURS}); Then('A-is' as const, f)`,
    `import { Then } from ${OURS}; const ROOT = 'A'; export function register() { Then(ROOT + '-is', f) }`,
  ])('follows %s', (code) => {
    const [negated, other] = bind(
      [
        { text: 'A-no-is', role: 'Then' },
        { text: 'B-is', role: 'Then' },
      ],
      files(code),
    )
    expect([negated.status, other.status]).toEqual(['served', 'undefined'])
  })

  test.each([
    { 'lib/bdd.ts': `export { Then } from ${OURS}` },
    {
      'lib/bdd/index.js': "export * from './a.js'; export * from './b'",
      'lib/bdd/a.ts': "export * from './index'",
      'lib/bdd/b.mjs': `export * from ${OURS}`,
    },
    { 'lib/bdd.ts': `import * as s from ${OURS}; const T = s.Then; export { T as Then }` },
    { 'lib/bdd.cjs': `module.exports = { Then: require(${OURS}).Then }` },
    {
      'lib/bdd.js': `exports.Then = require('sumerish-gherkin/playwright-bdd').createBdd(test).Then`,
    },
  ])('follows Then through %j', (modules) => {
    const given = Object.entries({
      ...modules,
      'steps/a.ts': "import { Then } from '../lib/bdd'; Then('A-is', f)",
    })
    const steps = ['A-no-is', 'B-is'].map((text) => ({ text, role: 'Then' }))
    const bound = bind(
      steps,
      given.map(([path, text]) => ({ path, text })),
    )
    expect(bound.map(({ status }) => status)).toEqual(['served', 'undefined'])
  })

  test("doesn't take a module's own Then for the one that it also passes on", () => {
    const given = [
      ...files(`export * from ${OURS}; export function Then() {}`, 'bdd.ts'),
      ...files("import { Then } from './bdd'; Then('A-is', f)"),
    ]
    expect(bind([{ text: 'A-no-is', role: 'Then' }], given)[0].status).toBe('undefined')
  })

  test('reads JavaScript that only parses as CommonJS or with JSX', () => {
    const code = `const { Then } = require(${OURS})\nif (!Then) return\nThen('A-is', () => render(<b />) === 010)`
    expect(bind([{ text: 'A-is' }], files(code, 'a.js'))).toEqual([
      { status: 'served', definitions: [{ path: 'a.js', line: 3, pattern: 'A-is' }] },
    ])
  })

  test('takes the branches of an if for alternatives, and other calls for no definitions', () => {
    const given = files(
      definitions(
        "if (ui) When('A-do', f); else When('A-do', f)",
        "switch (mode) { case 1: cucumber.When('B-do', f); break; default: cucumber.When('B-do', f) }",
        "cucumber.Before('not @slow', () => { retry('C-do', () => {}) }); process.on('C-do', () => {})",
      ),
    )
    expect(places(scenario('When A-do', 'And B-do', 'And C-do'), { definitions: given })).toEqual([
      '5:9 undefined-step',
    ])
    expect(new SuiteDefinitions(given).notices).toEqual([])
  })

  test('ignores comments and strings', () => {
    expect(
      bind([{ text: 'A-is' }], files(definitions("// Then('A-is', f)", `"Then('A-is', f)"`)))[0]
        .status,
    ).toBe('undefined')
  })

  test("reads parameter types, and Cucumber's expressions and regular expressions", () => {
    const code = definitions(
      "Then('Colour-{colour}-is', f)",
      "cucumber.When('Paint-{colour} wall(s)/door-do', f)",
      'cucumber.defineStep(/^Wait-(\\d+)-do$/gi, f)',
      "const RED = /red/; cucumber.defineParameterType({ name: 'colour', regexp: [RED, 'blue', new RegExp('gr[ae]y')] })",
    )
    const feature = scenario(
      'When Paint-red door-do',
      'And wait-1-do',
      'And Wait-2-do',
      'Then Colour-grey-no-is',
      'And Colour-pink-is',
    )
    expect(places(feature, { definitions: files(code) })).toEqual(['7:9 undefined-step'])
  })

  test.each([
    ['Then(pattern(), f)', "The pattern 'pattern()' is computed", []],
    [
      'for (const x of all) Then(`Cart-${x}-is`, f)',
      'The pattern `Cart-${x}-is` is computed',
      ['4:9 undefined-step'],
    ],
    ["const p = 'A-is'; all.forEach((p) => Then(p, f))", "The pattern 'p' is computed", []],
    [
      "Then('Cart-{x}-is', f); cucumber.defineParameterType({ name: 'x', regexp: make() })",
      '{x} is computed',
      ['4:9 undefined-step'],
    ],
    ["let p = make('A-is'); p = other; Then(p, f)", "The pattern 'p' is computed", []],
    ["const p = 'A-is'; try { f() } catch (p) { Then(p, f) }", "The pattern 'p' is computed", []],
    ["const p = 'A-is'; function g() { { var p } Then(p, f) }", "The pattern 'p' is computed", []],
    ["let T; T = Then; T('Cart-full-is', () => true)", "'Then' is called by other code", []],
    ['register(Then)', "'Then' is called by other code", []],
    ["require('./mine').Then('Cart-{word}-is', f)", 'comes from neither', ['4:9 undefined-step']],
    ['Then(', "doesn't parse", []],
    [
      "import { And } from './aliases'; And('Cart-full-is', () => true)",
      'The And of',
      ['4:9 undefined-step'],
    ],
    [
      "for (const each of [Then]) each('Cart-full-is', () => true)",
      "'Then' is called by other code",
      [],
    ],
  ])('gives a notice and no false finding for %s', (line, words, expected) => {
    const given = files(definitions(line))
    expect(new SuiteDefinitions(given).notices).toMatchObject([
      { place: { line: 3 }, message: expect.stringContaining(words) },
    ])
    expect(
      places(scenario('Then Cart-full-no-is', 'And Other-is'), { definitions: given }),
    ).toEqual(expected)
  })
})

describe('findings', () => {
  const code = files(
    definitions(
      "Then('Cart-me Item-en-{int}-is', f)",
      "When('Login-do', f)",
      "When('Pay-{int}-do', f)",
      "When('Pay-{float}-do', f)",
    ),
  )
  const words = (...lines) =>
    lint(scenario(...lines), { definitions: code }).map(
      ({ line, rule, message }) => `${line} ${rule} ${message}`,
    )

  test('undefined-step names no definition that shares only a few letters', () => {
    const files = [{ path: 'a.js', text: definitions("Then('Basket-me Item-en-{int}-is', f)") }]
    const [{ message }] = lint(scenario('Then Barrier-open-will'), { definitions: files })
    expect(message).toBe("No definition serves 'Barrier-open-will' as a Then.")
  })

  test('undefined-step names the nearest definition', () => {
    expect(words('Then Cart-me Itme-en-2-is')).toEqual([
      "3 undefined-step No definition serves 'Cart-me Itme-en-2-is' as a Then. The nearest is Then('Cart-me Item-en-{int}-is') at steps.ts:3.",
    ])
    expect(words('When Login-no-do')).toEqual([
      expect.stringContaining(
        "never derived from the positive one. The nearest is When('Login-do')",
      ),
    ])
  })

  test('ambiguous-step names each place', () => {
    expect(words('When Pay-5-do', 'And Pay-2.5-do')).toEqual([
      expect.stringMatching(/^3 ambiguous-step .*steps\.ts:5 and .*steps\.ts:6/),
    ])
  })

  test('an outline is reported at the row, or at the step if every row fails', () => {
    expect(
      words(
        'Then Cart-me Item-en-<n>-is',
        'And Bag-<n>-is',
        'Examples:',
        '| n |',
        '| 1 |',
        '| 1.5 |',
        '| 2 |',
      ).map((text) => text.slice(0, 16)),
    ).toEqual(['4 undefined-step', '8 undefined-step'])
  })

  test('a step with an error gets no second finding', () => {
    expect(
      words('Then Bag-is-me', 'And it works', 'And the Bag-is').map((text) =>
        text.split(' ', 2).join(' '),
      ),
    ).toEqual(['3 chain-order', '4 not-sumerish', '5 swap-test', '5 undefined-step'])
  })
})

test.each([
  [/x/, 'regular expression'],
  ['Item(s)-is', 'optional text'],
  ['Cart/Bag-is', 'alternatives'],
  ['Item-{}-is', 'names no parameter type'],
  ['Item{int}-is', 'not a whole segment'],
  ['Item-en-{word}-is', "can't follow a suffix"],
  ['[2s]: Mail-will', 'window'],
  ['[{word}]: Mail-is', 'header'],
  ['the user is here', 'not-sumerish'],
  ['Mail-q', 'a query'],
])('the pattern %s is refused', (pattern, words) => {
  expect(validatePattern('Then', pattern).message).toContain(words)
})

describe('in the definitions', () => {
  const project = (files) =>
    new Project({
      'sumerish.config.json': { steps: ['steps.js'], rules: { 'not-sumerish': 'off' } },
      'features/a.feature': scenario('Given I am here', 'And A-is', 'And Quiet-is'),
      'features/b.feature': scenario('# sumerish-disable-next-line', 'Then B-do'),
      'steps.js': definitions(
        "cucumber.Given('I am here', f)",
        "Given('A-is', f); Then('A-is', f)",
        "When('B-do', f)",
        "Given('Quiet-is', { verify: false }, f)",
        "Then('Quiet-is', f)",
        "/* é🙈 */ cucumber.Given('nobody', f)",
        'process.exit(3)',
      ),
      ...files,
    })

  test('unused-definition needs the whole suite, and runs none of the code', async () => {
    const unused = ['steps.js:7:6 unused-definition', 'steps.js:8:26 unused-definition']
    expect(await project().findings()).toEqual(unused)
    expect(await project().findings('.')).toEqual(unused)
    expect(await project().findings('features/a.feature')).toEqual([])
    expect(await project({ 'features/b.feature': 'broken' }).findings()).toEqual([
      'features/b.feature:1:1 gherkin-syntax',
    ])
  })

  test('the steps of an ignored file still count as uses', async () => {
    const config = { steps: ['steps.js'], ignore: ['features/a.feature'] }
    expect(await project({ 'sumerish.config.json': config }).findings()).toHaveLength(2)
  })

  test('what would be refused on load is an error, once', async () => {
    const steps = definitions(
      "Then('A-is', f)",
      "Then('a-is', f)",
      "Then('B-is', f)",
      "Then('B-is', f)",
      "Then('C-do', f)",
      "When('D-{int}-do', function (n, done) {})",
      "cucumber.When('a (b {int}', f)",
    )
    const run = new Project({
      'steps.js': steps,
      'features/a.feature': scenario('Then A-is'),
      'features/b.feature': '',
    })
    expect(await run.findings('features/a.feature', '--steps', 'steps.js')).toEqual([
      'features/a.feature:3:10 ambiguous-step',
      'steps.js:6:6 invalid-definition',
      'steps.js:7:6 invalid-definition',
      'steps.js:8:6 invalid-definition',
      'steps.js:9:15 invalid-definition',
    ])
  })
})
