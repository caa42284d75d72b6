import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { modulesOf, Project, ROOT } from '../support/project.js'

/** Each line, with what must be reported on it. */
const JAVASCRIPT = [
  [
    'const userIsEn = true',
    "'userIsEn' has -is (slot 4) before -en (slot 1). Rename it to 'userEnIs'.",
  ],
  [
    'const loginIs = []',
    "'loginIs' is an array, but Is promises a boolean. Make it one, such as a comparison or a getter, or rename it.",
  ],
  ['const fetchWill = () => {}', 'a function that returns no promise'],
  ['const processDo = () => result', 'a function that returns a value'],
  ['function getUserQ() {}', 'a function that returns nothing'],
  [
    'const getUserQ = async () => { const inner = () => { return 1 } }',
    'a function that returns nothing',
  ],
  ['async function saveDo() { if (a) { return 5 } }', 'a function that returns a value'],
  ['const userEn = 5', 'a number, but En'],
  ['let invoiceNo = `${a}`', 'a string, but No'],
  ['const saveDoWill = 5', 'but Will'],
  ['function f(readyIs = 1) {}', 'readyIs'],
  ['function f(...readyIs) {}', 'an array'],
  ['class A { #readyIs = "" }', 'readyIs'],
  ['class A { readyIs() { return true } }', 'a function, but Is'],
  ['class A { get itemEn() { return {} } }', 'an object'],
  ['class A { constructor() { this.itemEn = 0 } }', 'itemEn'],
  ['const o = { processDo() { return 1 } }', 'a function that returns a value'],
  ['const o = { loadWill: () => 1 }', 'returns no promise'],
  ['const { a: userIsMe } = b', '-me (slot 1)'],
  ['const userEnIs = users.length > 0'],
  ['const fetchWill = () => fetch(url), pageWill = new Promise(f), saveDoWill = async () => {}'],
  ['function saveDo() { list.forEach(function () { return 1 }); if (a) return }'],
  [
    'const saveDo = async () => { await save() }, logDo = () => console.log(1), dropDo = () => void a',
  ],
  ['const userQ = async () => user, todoQ = () => { throw new Error() }'],
  ['let loginIs = null, itemEn, errorNo = !a, signIn = 1'],
  [
    'const LOGIN_IS = 1, FAQ = 1, getFAQ = 1, is = 1, _Is = 1, analysis = 1, isEnabled = 1, loginIsland = 1',
  ],
  ['const { userIsEn, loginIs = 5 } = b, literal = { loginIs: 5 }'],
  ['class A { get readyIs() { return true } set readyIs(value) {} }'],
]

const TYPESCRIPT = [
  ['let loginIs: string', 'string, but Is'],
  ['interface A { itemEn: Set<string> }', 'itemEn'],
  ['type A = { saveDo(): Promise<number> }', 'returns a value'],
  ['type A = (fetchWill: () => void) => void', 'returns no promise'],
  ['class A { constructor(private readyIs: number) {} }', 'readyIs'],
  ['abstract class A { abstract userQ(): void }', 'returns nothing'],
  ['const pageWill = (): Promise<void> | void => {}', 'may return no promise'],
  ['function userQ() { throw new Error() }; class A { loadWill() { throw new Error() } }'],
  ['const signInDo = () => {}, optInEn = [1], nextToDo = 1'],
  ['function f(loginIs) {}', 'has no type'],
  ['const f = itemEn => 1', 'has no type'],
  ['let saveDo', 'has no type'],
  [
    'interface A { loginIs?: boolean; itemEn: readonly string[]; pairEn: [1, 2]; saveDo: () => Promise<void>; userQ(): string | undefined; get readyIs(): boolean }',
  ],
  ['for (let readyIs of [true]) [true].map((loginIs) => readyIs)'],
  ['function f<T extends boolean, U>(readyIs: T, otherIs: U, anyEn: any, lostIs: Missing) {}'],
  ['class B extends Base { override userIsEn = 1 }'],
]

/** Only the compiler can tell. */
const TYPED = [
  ['const loginIs = countUsers()', 'of type number'],
  ['const fetchWill = () => countUsers()', 'returns no promise'],
  ['const saveDo = async () => countUsers()', 'returns a value'],
  ['const { length: itemEn } = "a"', 'of type number'],
  ['type Name = string; let userEn: Name', 'of type string'],
  ['const readyIs = Boolean(countUsers()), pageWill = Promise.resolve(1), itemEn = "a".split("")'],
  ['const done = Promise.resolve(); const saveWill = () => done'],
]

const config = (options) => `import sumerish from 'sumerish-gherkin/eslint'
import typescript from 'typescript-eslint'
export default [{ files: ['*.ts'], languageOptions: { parser: typescript.parser, parserOptions: ${JSON.stringify(options)} } }, sumerish.configs.recommended]`

describe.each([
  ['9', 'shop'],
  ['10', 'http-api'],
])('ESLint %s', (version, install) => {
  const modules = modulesOf(install)

  test('is the one that is installed', async () => {
    const { stdout } = await new Project({}, { modules }).run('eslint', ['--version'])
    expect(stdout).toMatch(`v${version}.`)
  })

  async function lint(name, cases, settings) {
    const head = "import { userIsEn, loginIs } from './b.js'; function countUsers() { return 1 }"
    const files = {
      [name]: [head, ...cases.map(([code]) => `{ ${code} }`)].join('\n'),
      'eslint.config.mjs': settings,
      'tsconfig.json': { compilerOptions: { strict: true, types: [] } },
    }
    const project = new Project(files, { modules })
    const { stdout, stderr } = await project.run('eslint', ['--format', 'json', name])
    const [{ messages }] = JSON.parse(stdout || stderr)
    const found = [[head], ...cases].map(([code], index) => [
      code,
      ...messages.filter(({ line }) => line === index + 1).map(({ message }) => message),
    ])
    expect(found.slice(1)).toEqual(
      cases.map(([code, ...words]) => [code, ...words.map((one) => expect.stringContaining(one))]),
    )
    expect(found[0]).toEqual([head])
    return { messages, text: files[name] }
  }

  test('judges JavaScript by its syntax', async () => {
    await lint('a.js', [...JAVASCRIPT, ['function f(loginIs) { let saveDo }']], config({}))
  })

  test('judges TypeScript by its annotations, and suggests the missing ones', async () => {
    const { messages, text } = await lint(
      'a.ts',
      [...TYPESCRIPT, ...TYPED.map(([code]) => [code])],
      config({}),
    )
    const suggested = messages.flatMap(({ line, suggestions = [] }) =>
      suggestions.map(
        ({ fix }) =>
          (text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])).split('\n')[line - 1],
      ),
    )
    expect(suggested).toEqual([
      '{ function f(loginIs: boolean) {} }',
      '{ const f = (itemEn: unknown[]) => 1 }',
      '{ let saveDo: () => void }',
    ])
  })

  test('judges real types where it has them', async () => {
    await lint('a.ts', [...TYPESCRIPT, ...TYPED], config({ projectService: true }))
  })

  test("works as the docs set it up, and reports the docs' samples", async () => {
    const page = readFileSync(`${ROOT}docs/eslint.md`, 'utf8')
    const samples = [...page.matchAll(/\| `((?:const|function) .*)` \|$/gm)].map(([, code]) => [
      code,
      'promises',
    ])
    expect(samples).toHaveLength(5)
    await lint('a.js', [...samples, ['const invoiceNo = 5']], /```js\n([^]*?)```/.exec(page)[1])
  })
})

test('require gives the plugin', async () => {
  const code =
    "const plugin = require('sumerish-gherkin/eslint'); console.log(plugin.configs.recommended.name, plugin.default === plugin)"
  const { stdout } = await new Project({}, { modules: modulesOf('shop') }).exec(process.execPath, [
    '-e',
    code,
  ])
  expect(stdout).toBe('sumerish/recommended true\n')
})
