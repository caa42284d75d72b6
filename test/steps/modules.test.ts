// Definitions that come through other modules and packages, found as Node would load them.
import { describe, expect, test } from 'vitest'
import { definitions, scenario } from '../support/gherkin.js'
import { Project } from '../support/project.js'

const OURS = "'sumerish-gherkin/cucumber'"
const USE = "Then('Cart-is', () => true)"
const pack = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({ 'package.json': { name, ...manifest }, ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  )
const PEER = { peerDependencies: { 'sumerish-gherkin': '*' } }

async function lintWith(steps, files = {}, rules = {}) {
  const project = new Project(
    {
      'package.json': { type: 'module' },
      'sumerish.config.json': { steps: ['features/*.ts'], rules },
      'features/a.feature': scenario('Then Cart-no-is', 'And Crat-is'),
      'features/steps.ts': steps,
      ...files,
    },
    { modules: null },
  )
  const { runInProcess } = await import('../support/in-process.js')
  const run = (...args) => runInProcess(project.dir, args)
  const { stdout, stderr, code } = await run('lint', '--format', 'json')
  const findings = JSON.parse(stdout).flatMap(({ messages }) =>
    messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
  )
  return { findings, stderr, code, run }
}

test.each([
  [
    're-exports, three deep and in a circle',
    `import { Then } from '../a.js'\n${USE}`,
    {
      'a.ts': "export * from './b'",
      'b/index.ts': "export * from '../a'; export { Check as Then } from '../c.mjs'",
      'c.mjs': `export { Then as Check } from ${OURS}`,
    },
  ],
  [
    'a path alias',
    `import { Then } from '@/bdd'\n${USE}`,
    {
      'tsconfig.json': { extends: './base.json' },
      'base.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'src/bdd.ts': `export * from ${OURS}`,
    },
  ],
  [
    'a subpath import',
    `import bdd from '#bdd'\nbdd.${USE}`,
    {
      'package.json': { type: 'module', imports: { '#bdd': { import: './bdd.js' } } },
      'bdd.js': `import * as all from ${OURS}; export default { ...all }`,
    },
  ],
  [
    'a tsconfig.json that is broken',
    `import { Then } from '../bdd'\n${USE}`,
    { 'tsconfig.json': { extends: 'gone' }, 'bdd.ts': `export * from ${OURS}` },
  ],
  ['a file outside the glob', "import '../more'", { 'more.ts': definitions(USE) }],
  [
    'an installed package, with a step to spare',
    "import '@team/steps'",
    pack(
      '@team/steps',
      { ...PEER, exports: './lib/all.js' },
      {
        'lib/all.js': "require('./cart')",
        'lib/cart.js': `const s_1 = require(${OURS});(0, s_1.Then)('Cart-is', f); s_1.When('Spare-do', f)`,
      },
    ),
  ],
  [
    'a package that only gathers others',
    "import 'all'",
    {
      ...pack('all', { dependencies: { one: '1' } }, { 'index.js': "require('one')" }),
      ...pack('one', PEER, { 'index.js': definitions(USE) }),
    },
  ],
  [
    "tsc's CommonJS",
    `import { Then } from 'bdd'\n${USE}`,
    pack('bdd', PEER, {
      'index.js': "__exportStar(require('./a'), exports)",
      'a.js': `exports.Then = void 0; var s = __importStar(require(${OURS})); Object.defineProperty(exports, 'Then', { get: function () { return s.Then } })`,
    }),
  ],
  [
    "esbuild's CommonJS",
    `import { Then } from 'bdd'\n${USE}`,
    pack('bdd', PEER, {
      'index.js': `var all = {}; __export(all, { Then: () => s.Then }); module.exports = __toCommonJS(all); var s = __toESM(require(${OURS}))`,
    }),
  ],
  [
    'a constant of another file',
    definitions("import { P, Root } from '../p'", 'Then(`${Root.Cart}-${P.is}`, f)'),
    {
      'p.ts':
        "export enum Root { Cart = 'Cart' }\nexport const P = Object.freeze({ is: 'is' } as const)",
    },
  ],
  [
    'a constant of a library, and JSON',
    definitions(
      "import { root } from 'words'; import all from '../p.json'",
      'Then(root + all.tail, f)',
    ),
    { 'p.json': { tail: '-is' }, ...pack('words', {}, { 'index.js': "exports.root = 'Cart'" }) },
  ],
  [
    'a wrapper',
    `import { Then } from '../bdd'\n${USE}`,
    {
      'bdd.ts': `import * as s from ${OURS}\nexport const When = (p, f) => s.When(p, f)\nexport function Then(pattern: string, code) { return s.Then(pattern, timed(code)) }`,
    },
  ],
  [
    'two wrappers, with a rest parameter',
    "import { state } from '../bdd'\nstate('Cart')",
    {
      'bdd.ts': `import { Then } from ${OURS}\nconst check = (...all) => Then(...all)\nexport const state = (root) => check(root + '-is', f)`,
    },
  ],
  [
    'a helper that is given Then',
    definitions("import register from '../more'", 'register({ define: Then })'),
    {
      'more.ts': `import type {} from 'x'; import ${OURS}\nexport default function ({ define }) { define('Cart-is', f) }`,
    },
  ],
  [
    'calls that only look like definitions',
    definitions(
      "import { route } from 'server'",
      USE,
      "route('/api/orders', () => []); describe('a thing', () => {}); on(/x/, () => {})",
    ),
    pack('server', {}, { 'index.js': 'Given(anything, f)' }),
  ],
  [
    'a decorator',
    definitions(
      'const then = (p) => (code) => Then(p, code)',
      "class Steps { @then('Cart-is') cart() {} }",
    ),
  ],
  [
    'createRequire',
    "import { createRequire } from 'node:module'; const load = createRequire(import.meta.url); load('../more.cjs')",
    { 'more.cjs': `require(${OURS}).${USE}` },
  ],
  [
    'a package that declares nothing',
    "import 'kit'",
    pack('kit', {}, { 'index.js': "require('./shop')", 'shop.js': definitions(USE) }),
  ],
  [
    'one of two functions',
    definitions(
      `function ui() { ${USE} }`,
      `function api() { ${USE} }`,
      'if (process.env.API) api(); else ui()',
    ),
  ],
  [
    'an import of a type only',
    definitions("import { World } from '../more'", 'let world: World', USE),
    { 'more.ts': definitions("Then('Crat-is', f)") },
  ],
  [
    'a module that a step loads',
    definitions("Then('Cart-is', async () => { await import(name); return true })"),
  ],
])('with %s, just the typo is found', async (_, steps, files) => {
  expect(await lintWith(steps, files)).toMatchObject({ findings: ['4 undefined-step'], stderr: '' })
})

const deep = (text, count = 20_000) => text.repeat(count)

describe.each([
  ['a package that is not installed', "import '@team/steps'", "can't be found"],
  [
    'modules that are chosen at run time',
    'for (const name of names) await import(name)',
    'is chosen at run time',
  ],
  [
    'a wrapper that other code calls',
    definitions('const check = (p) => Then(p, f)', 'all.forEach(check)'),
    'is computed',
  ],
  [
    'a helper that calls itself',
    definitions('function check(p) { Then(p, f); check(next(p)) }', 'check(first())'),
    'is computed',
  ],
  [
    'a tagged template',
    definitions('const step = (parts) => Then(parts[0], f)', 'step`Cart-is`'),
    'is computed',
  ],
  [
    'an object that is changed',
    definitions("const P = { a: 'A-is' }; P.a = 'Cart-is'; Then(P.a, f)"),
    'is computed',
  ],
  ['a runner that is handed over', definitions('install(cucumber)'), 'called by other code'],
  [
    'a set-up that is not installed',
    "import { register } from 'kit'; register()",
    "can't be found",
  ],
  ['a loader of folders', "require('require-all')(folder)", 'chosen at run time'],
  ['20,000 nested brackets', `${deep('[')}${deep(']')}`, 'limit of 1,000 levels'],
  ['a chain of 20,000 operators', `x = ${deep('a\n+ ')}a`, 'limit of 1,000 levels'],
  ['a chain of 20,000 calls', `a${deep('()')}`, 'limit of 1,000 levels'],
  ['20,000 of else', `${deep('if (a) b()\nelse ')}c()`, 'limit of 1,000 levels'],
  ['20,000 arrows', `${deep('a => ')}a`, 'limit of 1,000 levels'],
])('with %s', (_, steps, words) => {
  test('the steps are counted as unchecked, and are never called fine', async () => {
    const { findings, stderr, code, run } = await lintWith(steps)
    expect([findings, code]).toEqual([[], 0])
    expect(stderr).toMatch(
      new RegExp(`^2 steps went unchecked.*features/steps.ts:\\d.*${words}`, 'm'),
    )
    expect((await run('stubs')).stderr).not.toContain('no stubs to write')
    const { stdout } = await run('review')
    expect(stdout).toMatch(/Steps whose definition is unknown: 2/)
    expect(stdout).not.toMatch(/Nothing to fix|Steps with a definition/)
  })

  test('unchecked-step reports them', async () => {
    expect(await lintWith(steps, {}, { 'unchecked-step': 'error' })).toMatchObject({
      findings: ['3 unchecked-step', '4 unchecked-step'],
      code: 1,
    })
  })
})

test('a long file without semicolons is within the limit', async () => {
  const steps = definitions(USE, deep("log(a.b, '((' + c)\nif (a) { b() } else { c() }\n", 3000))
  expect(await lintWith(steps)).toMatchObject({ findings: ['4 undefined-step'], stderr: '' })
})

test.each([
  "When('X-do', { timout: 100 }, f)",
  "When('X-do', { timeout: '5s' }, f)",
  "cucumber.defineParameterType({ name: 'answer', regexp: /yes/i })",
  "cucumber.defineParameterType({ name: 'a(b', regexp: /yes/ })",
])('%s is an invalid definition', async (line) => {
  const { findings } = await lintWith(definitions(USE, line), {}, { 'unused-definition': 'off' })
  expect(findings).toEqual(['4 undefined-step', '4 invalid-definition'])
})
