// The table of which definitions a step runs, through the real runner.
import { describe } from 'vitest'
import { runTable } from '../../support/cucumber.js'

const CODE = `
const logs = (name, result) => function (...values) { this.log([name, ...values].join(' ')); return result }
const on = (name) => function () { this.log(name); return this.on === true }
Given('Light-is', function () { this.log('doer'); this.on = true })
Then('Light-is', on('check'))
Given('Liar-is', logs('doer'))
Then('Liar-is', logs('check', false))
Given('Trusted-is', { verify: false }, logs('doer'))
Then('Trusted-is', logs('check', false))
Given('Bare-is', logs('doer'))
Then('True-is', logs('positive', true))
Then('Own-is', logs('positive', false))
Then('Own-no', logs('negative', false))
Then('Negative-no-is', logs('negative', true))
When('Pay-ed', logs('doer'))
Then('Pay-ed', logs('check', true))
When('Login-do', logs('any'))
When('[Admin]: Login-do', function () { this.log('admin ' + scope(this)) })
When('[Admin]: Purge-do', logs('purge'))
Then('[Admin]: Own-is', logs('admin', false))
When('Terms-accept-do', logs('accept'))
When('Cart-me-en-in-go Item-{string}-{int}-add-do', logs('add'))
When('Größe-"Ab"-{float}-do', logs('size'))
When('Job-do-will', async function () { this.log('doer') })
Then('Job-do-will', async function () { this.log('check'); return true })
Given('Mail-will', async function () { this.log('doer') })
Then('Mail-is', logs('check', true))
Given('Row-en-is', function (table) { this.log('doer ' + table.raw()) })
Then('Row-en-is', function () { this.log('check'); return true })
Then('List-is', function (table) { this.log('check ' + table.raw()); return false })
Then('Text-is', function (text) { return text === 'a' })
cucumber.Given('I have {int} cukes', function (count) { this.log('plain ' + count) })
`

describe('a Given with a state', () => {
  runTable(CODE, {
    'runs the doer and then the check': ['Given Light-is', 'PASSED', ['doer', 'check']],
    'fails if the doer did not make it true': [
      'Given Liar-is',
      'FAILED',
      "'Liar-is' is still not true",
      ['doer', 'check'],
    ],
    'leaves the check out for verify: false': ['Given Trusted-is', 'PASSED', ['doer']],
    'can have only a doer': ['Given Bare-is', 'PASSED', ['doer']],
    'is a precondition with only a check': ['Given Own-is', 'FAILED', 'precondition'],
    'never derives a negated doer': ['Given Light-no-is', 'PASSED', ['check']],
    'is not served by the positive doer alone': [
      'Given Bare-no-is',
      'FAILED',
      "Then('Bare-is'",
      [],
    ],
    'need not give its table to the check': [
      'Given Row-en-is\n| a |',
      'PASSED',
      ['doer a', 'check'],
    ],
    'runs both for -ed': ['Given Pay-ed', 'PASSED', ['doer', 'check']],
  })
})

describe('other steps', () => {
  runTable(CODE, {
    'Then runs only the check': ['Then Light-is', 'FAILED', ['check']],
    'Then inverts the positive check': [
      'Then Light-no-is\nAnd Light-no\nBut True-no-is',
      'FAILED',
      'to return false',
      ['check', 'check', 'positive'],
    ],
    'Then prefers a negated check': ['Then Own-no-is', 'FAILED', ['negative']],
    'Then never derives the positive': ['Then Negative-is', 'FAILED', 'No definition serves', []],
    'Then never inverts with a table': [
      'Then List-no-is\n| a |',
      'FAILED',
      '"not all"',
      "Then('List-no-is', function (table)",
      [],
    ],
    'Then inverts with a doc string': ['Then Text-no-is\n"""\nb\n"""', 'PASSED'],
    'Then keeps to its tense': ['Then True-ed', 'FAILED', "Then('True-ed'", []],
    'Then is not served by a doer': ['Then Bare-is', 'FAILED', 'needs a check', []],
    'Then refuses an action': ['Then Login-do', 'FAILED', 'keyword-role', []],
    'When refuses a state': ['When Light-is', 'FAILED', 'keyword-role', []],
    'When runs the doer of an event': ['When Pay-ed', 'PASSED', ['doer']],
    'When never derives a negated doer': ['When Terms-accept-no-do', 'FAILED', 'never derived', []],
    'a doer keeps to its tense': [
      'When Login-do-will',
      'FAILED',
      "When('Login-do-will', async",
      [],
    ],
    '-will under Given runs its doer': ['Given Mail-will', 'PASSED', ['doer']],
    'a scope wins in its scope': [
      'When [admin]: Login-do\nAnd [Shop]: Login-do\nAnd Login-do',
      'PASSED',
      ['admin admin', 'any', 'any'],
    ],
    'a scope wins over a negated check': ['Then [Admin]: Own-no-is', 'PASSED', ['admin']],
    'a scope serves only itself': ['When [Shop]: Purge-do', 'FAILED', 'No definition serves', []],
    'a window needs -will': ['Then [1s]: True-is', 'FAILED', 'only a -will step waits', []],
    'a near-duration is no scope': [
      'Then [30sec]: True-no-will',
      'FAILED',
      'looks like a window',
      [],
    ],
    'spelling is free': [
      "When Please the CART-en-me-go-in-pl,   item-'A'--2-add-do simply!",
      'PASSED',
      ['add A -2'],
    ],
    'case is free outside quotes': ['When GRÖSSE-"Ab"-1.5-DO', 'PASSED', ['size 1.5']],
    'case counts in quotes': ['When Größe-"ab"-1.5-do', 'UNDEFINED'],
    'a step without a head is not taken': ['Then Light', 'UNDEFINED'],
    'a second -no is refused': ['Then Own-no-no-is', 'FAILED', 'duplicate-suffix', []],
    'a wrong order is refused': ['Then Light-is-no', 'FAILED', 'chain-order', []],
    "Cucumber's own definitions work beside ours": [
      'Given I have 3 cukes\nAnd Bare-is',
      'PASSED',
      ['plain 3', 'doer'],
    ],
    'no role: a state only checks': ['* Light-is', 'FAILED', ['check']],
    'no role: -ed and -will only check': ['* Pay-ed\n* Mail-will', 'PASSED', ['check', 'check']],
    'no role: the rest act': ['* Login-do\n* Job-do-will', 'PASSED', ['any', 'doer']],
    '* and And continue a Then': [
      'Then True-is\n* Mail-is\nAnd Light-is',
      'FAILED',
      ['positive', 'check', 'check'],
    ],
    '* continues a Given': ['Given Bare-is\n* Light-is', 'PASSED', ['doer', 'doer', 'check']],
  })
})
