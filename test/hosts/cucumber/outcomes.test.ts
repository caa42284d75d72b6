// True, false and neither, the window of -will, and what a failure shows, through the real runner.
import { describe } from 'vitest'
import { runTable } from '../../support/cucumber.js'

const LATER = `const later = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)`

/** A step and its negation, which must both fail. */
const neither = (name, stem, ending, words) => ({
  [name]: [`Then ${stem}-${ending}`, 'FAILED', words],
  [`${name}, under -no`]: [`Then ${stem}-no-${ending}`, 'FAILED', words],
})

describe('outcomes', () => {
  runTable(
    `class Price { #cents; constructor(cents) { this.#cents = cents } }
class Item { constructor(name) { this.name = name } }
class Tidy { a = this.#one(); #one() { return 1 } }
const [a, b] = [new Price(1), new Price(2)]
const count = async () => 1
const inner = function (n, table) { return equal(table.raw().length, n) }
Then('Price-en Sort-ed', () => equal([b, a], [a, b]))
Then('Order-en-{int}-is', (n) => equal([count(), 'open'], [n, 'open']))
Then('Count-{int}-is', (n) => equal('0', n))
Then('Item-{string}-is', (name) => equal(new Item('apple'), { name }))
Then('Item-en-{int}-is', () => true)
Then('Rest-{int}-is', (...values) => values[0] === 1)
Then('Default-{int}-is', (n = 0) => n === 1)
Then('{float} Box-en-{int}-is', (a, b) => a === b)
Then('Same-is', () => [equal(new URL('https://a.test'), new URL('https://a.test')), equal(new Tidy(), new Tidy())])
Then('Row-en-{int}-is', (...args) => inner(...args))
Then('Temp-{float}-is', function (a) { this.log(String(a)); return true })
Then('Temp-{float}-{float}-is', (a, b) => false)
Then('Tag-{maybe}-{int}-is', (a, b) => true)
Then('File-en-{string}-is', (names) => [...names].map((name) => equal(name, 'y')))
cucumber.defineParameterType({ name: 'maybe', regexp: /[a-z]*/ })`,
    {
      ...neither('private state', 'Price-en Sort', 'ed', 'private state of a Price'),
      ...neither('a promise in a list', 'Order-en-1', 'is', 'Await it first'),
      ...neither('text and a number', 'Count-0', 'is', 'only in type'),
      ...neither('an instance and a literal', 'Item-"apple"', 'is', 'only in type'),
      ...neither('a value that is never taken', 'Item-en-99', 'is', 'never took the value'),
      ...neither('a mixed list', 'File-en-"yn"', 'is', 'Of its 2 verdicts, 1 is true'),
      ...neither('an empty list', 'File-en-""', 'is', 'nothing was checked'),
      'a list that is all true or all false': [
        'Then File-en-"yy"-is\nAnd File-en-"nn"-no-is',
        'PASSED',
      ],
      'rest and default parameters take a value': ['Then Rest-1-is\nAnd Default-1-is', 'PASSED'],
      '{float} never matches nothing': ['Then [Shop]: Box-en-5-no-is', 'UNDEFINED'],
      'nor does a type of your own': ['Then Tag--5-is', 'UNDEFINED'],
      'a negative number is one value': ['Then Temp--5-is', 'PASSED', ['-5']],
      'URLs and private methods hide nothing': ['Then Same-is', 'PASSED'],
      'a rest parameter gets the table': ['Then Row-en-2-is\n| a |\n| b |', 'PASSED'],
    },
  )
})

describe('the window', () => {
  runTable(
    `${LATER}
configure({ within: 300 })
When('Flag-{int}-do', function (ms) { setTimeout(() => (this.flag = true), ms) })
Then('Mail-send-is', function () { return later(500, this.flag === true) })
When('Freeze-do', function () { later(30).then(() => (this.frozen = later(500).then(() => (this.flag = true)))) })
Then('Error-is', async function () { await this.frozen; return this.flag === true })
When('Block-do', function () { setTimeout(() => { block(300); this.flag = true }, 10) })
Then('Job-done-is', function () { return this.flag === true })
When('Block-do-will', async () => { block(200) })
Then('Export-ready-is', { timeout: 20000 }, () => later(500, true))`,
    {
      '-no-will looks again after a slow call': [
        'When Flag-100-do\nThen [300ms]: Mail-send-no-will',
        'FAILED',
        "but didn't",
      ],
      '-no-will waits out a freeze': [
        'When Freeze-do\nThen [200ms]: Error-no-will',
        'FAILED',
        "but didn't",
      ],
      '-will is late after a timer has blocked': [
        'When Block-do\nThen [100ms]: Job-done-will',
        'FAILED',
        'only after the window',
      ],
      'so is a doer that blocks': [
        'When [100ms]: Block-do-will',
        'FAILED',
        'did not finish within 100ms',
      ],
      "a check's timeout lengthens the default window": ['Then Export-ready-will', 'PASSED'],
      'a header still wins': ['Then [100ms]: Export-ready-will', 'FAILED', 'only after the window'],
      'a window is shown as it was written': [
        'When Flag-0-do\nThen [2.01s]: Job-done-no-will',
        'FAILED',
        'hold for 2.01s,',
      ],
    },
  )
})

const SHORT = /^[^]{0,2000}$/
const NONE_OF_OURS = /^(?![^]*\/dist\/(?:runtime|hosts))/

describe('a failure', () => {
  runTable(
    `const huge = (depth) => Object.fromEntries([...'abcdefghij'].map((key) => [key, depth ? huge(depth - 1) : key.repeat(99)]))
const query = When('Ask-q', () => 1)
When('Visit-do', async () => huge(3))
Then('Page-is', () => equal(huge(3), { ...huge(3), j: 1 }))
Then('Cart-is', () => equal({ items: ['apple'] }, { items: ['pear'] }))
Then('Throw-is', () => null.x)
Then('Unasked-is', function () { return query.answer(this) })`,
    {
      'puts the remedy before a short value': [
        'When Visit-do',
        'FAILED',
        /use -q[^]*It returned/,
        SHORT,
        NONE_OF_OURS,
      ],
      'has a diff': [
        'Then Cart-is',
        'FAILED',
        /^AssertionError/,
        /- +"apple"\n +\+ +"pear"/,
        NONE_OF_OURS,
      ],
      'has a short diff of large values': ['Then Page-is', 'FAILED', /\+ +j: 1/, /^[^]{0,6000}$/],
      "keeps a throw's own frames, and none of ours": [
        'Then Throw-is',
        'FAILED',
        /steps\.mjs:8/,
        NONE_OF_OURS,
      ],
      'has none of ours from answer()': ['Then Unasked-is', 'FAILED', /steps\.mjs:9/, NONE_OF_OURS],
    },
  )
})
