import { describe, expect, test } from 'vitest'
import { cucumber, runTable, suite } from '../../support/cucumber.js'

describe('contracts', () => {
  runTable(
    `
Then('Silent-is', () => {})
Then('Count-{int}-is', (count) => equal({ items: [1] }, { items: [count] }))
Then('Named-{string}-{int}-is', (name, count) => false)
When('Chatty-do', async () => 42)
When('Mute-q', () => {})
When('Sync-do-will', () => {})
Then('Sync-will', () => true)
When('Plain-do', () => {})
When('Table-do', function (table) { this.log(table.hashes()[0].a) })
When('Maybe-do', { optionalArgument: true }, function (text) { this.log(String(text)) })
Given('Half-is', () => {})
Then('Half-is', (table) => true)
When('Late-do', (finish) => { setTimeout(finish, 1) })
Given('Later-is', () => pending())
Then('Later-is', async () => pending())
When('Skip-do', () => skipped())
Then('Word-{word}-is', (word) => word)
When('Word-{word}-do', async (word) => word)
const word = When('Word-{word}-q', (word) => word)
const data = When('Data-q', async () => ({ a: [1] }))
When('Map-q', () => new Map([[1, 2]]))
When('Null-q', () => null)
Then('Answer-{string}-is', function (text) { return equal(word.answer(this), text) })
Then('Proxy-is', () => data.answer(cucumber.world).a[0] === 1 && scope(cucumber.world) === 'A/b')
Then('Arrow-is', () => data.answer(this))
`,
    {
      'a check that returns nothing': [
        'Then Silent-is',
        'FAILED',
        'returned nothing',
        'expect(actual)',
        'return equal(actual, expected)',
      ],
      'equal shows both sides': [
        'Then Count-1-is\nAnd Count-2-is',
        'FAILED',
        /'Count-2-is' is not true\.\n +Expected: \{ items: \[ 2 \] \}\n +Seen: +\{ items: \[ 1 \] \}/,
      ],
      'a negated equal': [
        'Then Count-2-no-is\nAnd Count-1-no-is',
        'FAILED',
        'Expected: anything but { items: [ 1 ] }',
      ],
      'false shows the arguments': [
        'Then Named-"al"-3-is',
        'FAILED',
        "to return true for 'al', 3",
        'it returned false',
      ],
      'an action that returns a value': ['When Chatty-do', 'FAILED', /use -q.*\nIt returned 42/],
      'a query that returns nothing': ['When Mute-q', 'FAILED', 'must return its answer'],
      'a -will doer without a promise': ['When Sync-do-will', 'FAILED', 'returned no promise'],
      'a -will check without a promise': ['Then [1m]: Sync-will', 'FAILED', 'returned no promise'],
      'a table that is not taken': [
        'When Plain-do\n| a |',
        'FAILED',
        "doesn't take the step's data table",
      ],
      'a doc string that is not taken': [
        'Then Count-1-is\n"""\n"""',
        'FAILED',
        "doesn't take the step's doc string",
      ],
      'a table that is taken': ['When Table-do\n| a |\n| b |', 'PASSED', ['b']],
      'a table that is missing': [
        'When Table-do',
        'FAILED',
        'takes 1 argument, but the step gives 0',
      ],
      'an optional argument': [
        'When Maybe-do\nAnd Maybe-do\n"""\nx\n"""',
        'PASSED',
        ['undefined', 'x'],
      ],
      'a check that needs what its Given lacks': ['Given Half-is', 'FAILED', 'verify: false'],
      'a callback by another name': ['When Late-do', 'FAILED', 'no callback style'],
      'pending() in a doer': ['Given Later-is', 'PENDING'],
      'pending() under -no': ['Then Later-no-is', 'PENDING'],
      'pending() under -will': ['Then [1m]: Later-will', 'PENDING'],
      'pending() under -no-will': ['Then [1m]: Later-no-will', 'PENDING'],
      'skipped()': ['When Skip-do\nThen Silent-is', 'SKIPPED'],
      "'pending' from a check": ['Then Word-pending-no-is', 'PENDING'],
      "'skipped' from a doer": ['When Word-skipped-do', 'SKIPPED'],
      "'pending' from a query is its answer": [
        'When Word-pending-q\nThen Answer-"pending"-is',
        'PASSED',
        ['pending'],
      ],
      'answers are attached': [
        'When Data-q\nAnd Map-q\nAnd Null-q',
        'PASSED',
        ['{"a":[1]}', 'Map(1) { 1 => 2 }', 'null'],
      ],
      "answer and scope take Cucumber's proxy": [
        'When Data-q\nThen [A/1s/b]: Proxy-will',
        'PASSED',
      ],
      'answer without a World': ['Then Arrow-is', 'FAILED', 'needs the World'],
    },
  )
})

describe('strictAsync', () => {
  runTable(
    `configure({ strictAsync: true })
When('A-do', async () => { throw new Error('unseen') })
Then('B-is', async () => true)
Then('C-will', async () => true)
Then('D-is', () => true)`,
    {
      'refuses a promise from -do': ['When A-do', 'FAILED', 'strictAsync'],
      'refuses a promise from -is': ['Then B-is', 'FAILED', 'strictAsync'],
      'allows -will': ['Then C-will\nAnd D-will', 'PASSED'],
    },
  )
})

test.each([
  [
    "Then('A-is', () => true)\nThen('the a-is.', () => true)",
    /steps\.mjs:4: Then\('the a-is\.'\) is refused.*already has a check, at features\/steps\.mjs:3/,
  ],
  ["Then('A-is-me', () => true)", /steps\.mjs:3: .*'-me' \(slot 1\) must come before/],
])('%j is refused on load', async (code, message) => {
  const { code: exit, output, results } = await cucumber(suite(code, { S: 'Then A-is' }))
  expect(output).toMatch(message)
  expect({ exit, results }).toEqual({ exit: 1, results: {} })
})
