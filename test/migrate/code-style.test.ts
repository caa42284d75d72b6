// The rewritten code, as its maintainer and their tools see it.
import { Linter } from 'eslint'
import * as prettier from 'prettier'
import { expect, test } from 'vitest'
import { typeErrors } from '../support/compiler.js'
import { feature, migrated } from '../support/migration.js'
import { Project } from '../support/project.js'

const FEATURE = feature(
  'Given a page about "tea"',
  'When I lock the door',
  'And I unlock the door',
  'Then the stdout of the very long running command should contain "a"',
  'And the stderr of the very long running command should contain "b"',
)

const CODE = `import {
  Given, // arranges
  Then,
  When,
} from '@cucumber/cucumber';

Given('a page about {string}', function (topic) {
  this.log(topic);
});

When('nobody does this', () => {});

When(
  /^I (lock|unlock) the door$/,
  { timeout: 900 },
  async function (verb) {
    const html = (parts) => parts.join();
    this.log(html\`
      <p>   \${verb}
    </p>\`);
  },
);

Then(
  /^the (stdout|stderr) of the very long running command should contain "(.*)"$/,
  (stream, text) => {
    if (!['stdout a', 'stderr b'].includes(\`\${stream} \${text}\`)) {
      throw new Error(stream);
    }
  },
);
`

const eslintProblems = (code) =>
  new Linter().verify(code, {
    rules: {
      indent: ['error', 2],
      'new-cap': ['error', { capIsNewExceptions: ['Given', 'When', 'Then'] }],
      'no-unused-vars': 'error',
      'no-undef': 'error',
      'comma-dangle': ['error', 'only-multiline'],
      'max-len': ['error', 100],
    },
  })

test("without a formatter, the file's layout is followed, and a template literal keeps its text", async () => {
  const project = new Project({ 'features/a.feature': FEATURE, 'features/steps.mjs': CODE })
  expect(eslintProblems(CODE)).toEqual([])
  await migrated(project)
  const code = project.read('features/steps.mjs')
  expect(eslintProblems(code), code).toEqual([])
  expect(code).toContain('// arranges')
  expect(code).toContain("whenInEnglish('nobody does this'")
  expect(code).toContain('async function lockOrUnlockDoor(verb) {\n  const html')
  expect(code).toContain('(text) => checkRunningCommandContains(')
  expect(code.match(/\.call\(this/g)).toHaveLength(2)
})

test('a file in the format of Prettier stays in it', async () => {
  const options = { singleQuote: true, printWidth: 70, embeddedLanguageFormatting: 'off' }
  const format = (text) => prettier.format(text, { ...options, parser: 'babel' })
  const project = new Project({
    '.prettierrc': options,
    'features/a.feature': FEATURE,
    'features/steps.mjs': await format(CODE),
  })
  await migrated(project)
  const code = project.read('features/steps.mjs')
  expect(code).toContain('plain: true')
  expect(await format(code)).toBe(code)
})

test.each([
  ["export * from '@cucumber/cucumber'", false],
  [
    "import { Before } from '@cucumber/cucumber'\nBefore(function () { this.log('hook') })\nexport * from '@cucumber/cucumber'",
    true,
  ],
])(
  'a module that gave the definers stays imported only if it does more %#',
  async (module, stays) => {
    const project = new Project({
      'bdd.mjs': module,
      'features/a.feature': feature('When I pay'),
      'features/steps.mjs':
        "import { /* ours */ When } from '../bdd.mjs'\nWhen('I pay', function () { this.log('pay') })\n",
    })
    await migrated(project)
    const bare = stays ? "import '../bdd.mjs'\n" : ''
    expect(project.read('features/steps.mjs')).toContain(
      `/* ours */\n${bare}import { When } from 'sumerish-gherkin/cucumber'\nWhen(`,
    )
  },
)

test.each([
  [
    true,
    [
      'checkTitle(null as never, title)',
      "checkTitle(' not' as never, title)",
      'checkUrl(null, url)',
      "checkUrl(' not', url)",
    ],
  ],
  [false, ['checkTitle(null, title)']],
])(
  'an imported function is called by its own names, with a cast only where strict: %s needs it',
  async (strict, calls) => {
    const project = new Project({
      'package.json': { type: 'module' },
      'tsconfig.json': {
        compilerOptions: {
          strict,
          module: 'nodenext',
          noEmit: true,
          skipLibCheck: true,
          types: [],
        },
      },
      'cucumber.json': { default: { requireModule: ['tsx'], require: ['features/*.ts'] } },
      'features/a.feature': feature(
        'Given I start',
        'Then the title is "a"',
        'And the title is not "b"',
        'And the url is "a"',
        'And the url is not "b"',
      ),
      'checks.ts': `export default (falseCase: boolean, title: string) => { if (!!falseCase === (title === 'a')) throw new Error() }
export function checkUrl(not: string | null, url: string) { if (!!not === (url === 'a')) throw new Error() }`,
      'features/steps.ts': `import { Given, Then } from '@cucumber/cucumber'
import checkTitle, { checkUrl } from '../checks.js'
Given('I start', function () { this.log('start') })
Then(/^the title is( not)? "(.*)"$/, checkTitle)
Then(/^the url is( not)? "(.*)"$/, checkUrl)
`,
    })
    await migrated(project)
    expect(typeErrors(project)).toBe('')
    for (const call of calls) expect(project.read('features/steps.ts')).toContain(`) => ${call}`)
  },
)
