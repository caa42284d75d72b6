import MarkdownIt from 'markdown-it'
import { beforeAll, describe, expect, test } from 'vitest'
import { scenario } from '../support/gherkin.js'
import { Project } from '../support/project.js'
import { REVIEW_SUITE } from '../support/review-suite.js'

const json = async (project, ...args) =>
  JSON.parse((await project.sumerish(...args, '--format', 'json')).stdout)

describe('review', () => {
  let project, review
  beforeAll(async () => {
    project = new Project(REVIEW_SUITE)
    review = await json(project, 'review')
  })

  test('counts each measure', () => {
    expect(review.totals).toEqual({ files: 4, scenarios: 5, steps: 21 })
    expect(review.scenarioLengths).toEqual([0, 0, 3, 1, 0, 0, 1])
    expect(
      Object.fromEntries(review.measures.map(({ id, count, of }) => [id, `${count}/${of}`])),
    ).toEqual({
      'negative-only': '0/1',
      'no-then': '1/5',
      'several-rounds': '1/5',
      'long-scenario': '1/5',
      'long-background': '1/2',
      'interface-word': '1/21',
      'long-chain': '1/13',
      'valid-sumerish': '12/21',
      reuse: '5/21',
      defined: '6/21',
    })
  })

  test('puts first what lets a scenario pass unchecked', () => {
    expect(review.topics.slice(0, 3).map(({ id }) => id)).toEqual([
      'gherkin-syntax',
      'no-then',
      'undefined-step',
    ])
  })

  test('notes a definition that no step uses, once every file parses', async () => {
    expect(review.definitionNotes).toEqual([])
    const whole = new Project({ ...REVIEW_SUITE, 'features/broken.feature': 'Feature: Whole' })
    const { definitionNotes, topics } = await json(whole, 'review')
    expect(definitionNotes).toMatchObject([
      { topic: 'unused-definition', path: 'steps.js', line: 6 },
    ])
    expect(topics.at(-1)).toMatchObject({
      id: 'unused-definition',
      places: [{ text: 'Unused-is' }],
    })
  })

  test("reads an outline with its placeholders, or row by row, in the team's words", () => {
    const outline = review.files.find(({ path }) => path.includes('cart')).feature.children[2]
      .children[0]
    expect(outline.steps.map(({ readings, binding }) => [readings, binding.status])).toEqual([
      [['I add the item "<name>".'], 'served'],
      [['There is a stock number.'], 'undefined'],
    ])
    expect(outline.children[0].notes.map(({ topic, line }) => [topic, line])).toEqual([
      ['chain-order', 24],
    ])
    expect(outline.steps[1].notes).toMatchObject([{ topic: 'undefined-step' }])
  })

  test('finds likely duplicates, and leaves two real words apart', () => {
    expect(
      review.duplicates.map(({ differBy, steps }) => [
        differBy,
        ...steps.map(({ text, count }) => `${count} ${text}`),
      ]),
    ).toEqual([
      [
        ['spelling', 'a plural'],
        '3 Item-"crème"-add-do',
        '1 Iten-"a"-add-do',
        '1 Items-"a"-add-do',
      ],
      [['chain order'], '2 Cart-me Item-en-1-is', '1 Item-en-1-is Cart-me'],
    ])
    expect(review.vocabulary.slice(0, 2)).toEqual([
      { word: 'item', count: 7 },
      { word: 'add', count: 5 },
    ])
  })

  test('summarises on a terminal, and exits with 0 whatever it finds', async () => {
    const { code, stdout } = await project.sumerish('review')
    expect(stdout).toMatch(
      /^4 files, 5 scenarios and 21 steps\.[^]*Scenarios without a Then +1 of 5 +20%[^]*1\. Files that Cucumber cannot read: 1[^]*2 likely duplicates/,
    )
    expect(code).toBe(0)
  })

  test("users' text stays text in Markdown", async () => {
    await project.sumerish('review', '--out', 'out/review.md')
    const html = new MarkdownIt({ html: true, linkify: true }).render(project.read('out/review.md'))
    const tags = new Set(html.match(/(?<=<)[^\s>/]+/g))
    expect([...tags].sort().join(' ')).toBe(
      'code details em h2 h3 li ol p strong summary table tbody td th thead tr ul',
    )
    expect(html).toContain(
      '<code>Note-&quot;&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt; [a](https://example.com) `x` @someone',
    )
    expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@someone|#1/)
    expect(html).toContain('My cart does not have 2 items.')
  })

  test.each([
    [['--out', 'review.pdf'], /names no format/],
    [['--out', 'features/cart.feature', '--format', 'text'], /a file of the suite/],
  ])('%j is refused', async (args, message) => {
    expect(await project.sumerish('review', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    })
  })
})

test('an English suite gets the measures that apply, and its duplicates', async () => {
  const steps = [
    'Given the colour is "red"',
    'And the color is "blue"',
    'When I recieve 2 mails',
    'And I receive 1 mail',
    '* user1 pays',
    '* user2 pays',
  ]
  const review = await json(new Project({ 'features/a.feature': scenario(...steps) }), 'review')
  expect(review.measures.map(({ id }) => id)).toEqual([
    'no-then',
    'several-rounds',
    'long-scenario',
    'interface-word',
    'valid-sumerish',
    'reuse',
  ])
  expect(review.duplicates.map(({ differBy }) => differBy)).toEqual([['spelling'], ['spelling']])
})

test('an outline whose cell negates is read row by row', async () => {
  const review = await json(
    new Project({
      'features/a.feature': scenario(
        'Then Door-<x>-is',
        'Examples:',
        '| x |',
        '| open |',
        '| open-no |',
      ),
    }),
    'review',
  )
  expect(review.files[0].feature.children[0].steps[0].readings).toEqual([
    'The door is open.',
    'The door is not open.',
  ])
})

test("Markdown has a step's table and doc string, as text", async () => {
  const rows = Array.from({ length: 12 }, (_, row) => `| <b>${row} | x |`)
  const steps = ['Given User-en-is', ...rows, 'And Note-is', '```', '# hi', '```']
  const project = new Project({
    'features/a.feature': `Feature: F\nScenario: S\n${steps.join('\n')}`,
  })
  const { stdout } = await project.sumerish('review', '--format', 'markdown')
  expect(stdout).toContain('  - `| <b>9 | x |`\n  - and 2 more lines\n')
  expect(stdout).toContain('  - `# hi`')
})

test('Markdown fits in a comment, and says what it left out', async () => {
  const files = Array.from({ length: 300 }, (_, n) => [
    `features/${n}.feature`,
    scenario(...Array(9).fill('Then Cart-me Empty-no-is')),
  ])
  const { stdout } = await new Project(Object.fromEntries(files)).sumerish(
    'review',
    '--format',
    'markdown',
  )
  expect(stdout.length).toBeLessThan(65_536)
  expect(stdout).toMatch(/\d+ more files would not fit/)
})

describe('explain', () => {
  test('takes a step apart', async () => {
    expect(await json(new Project(REVIEW_SUITE), 'explain', '[Shop/2s]: Sku-en-5-no-will')).toEqual(
      {
        text: '[Shop/2s]: Sku-en-5-no-will',
        role: null,
        kind: 'async',
        negated: true,
        scope: 'Shop',
        window: 2000,
        windowWord: 'for',
        translation: null,
        glossLevel: 'generated',
        gloss: 'In Shop, for 2 seconds, there will not be 5 stock numbers.',
        signatures: [
          "When('Sku-en-{int}-no-will', (skuCount: number) => Promise<void>)",
          "Then('Sku-en-{int}-will', (skuCount: number) => Promise<boolean>)",
        ],
        chains: [
          {
            text: 'Sku-en-5-no-will',
            head: true,
            root: 'Sku',
            values: ['5'],
            suffixes: [
              { suffix: 'en', slot: 1, meaning: 'plural', colour: 'blue' },
              { suffix: 'no', slot: 2, meaning: 'negation', colour: 'red' },
              { suffix: 'will', slot: 4, meaning: 'future', colour: 'amber' },
            ],
          },
        ],
        findings: [],
      },
    )
  })

  test('colours the suffixes, and judges a step under its keyword', async () => {
    const { code, stdout } = await new Project().run(
      'sumerish',
      ['explain', 'Then', 'File-"\x1b"-send-do'],
      { env: { FORCE_COLOR: '1' } },
    )
    expect(stdout).toContain('File-"\\u001b"-send\x1b[38;5;178m-do')
    expect(stdout).toMatch(/send the file[^]*slot 2[^]*keyword-role/)
    expect(code).toBe(1)
  })

  test('refuses an empty step', async () => {
    expect(await new Project().sumerish('explain', ' ')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('empty'),
    })
  })
})
