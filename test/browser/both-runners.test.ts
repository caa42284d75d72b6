// The same scenarios, each with its right result, on both runners.
import { onBothRunners } from '../support/both-runners.js'

const CODE = `
configure({ within: 300, steadyFor: 100, interval: 10 })
const later = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))
const logs = (name, result) => function () { this.log(name); return result }
defineParameterType({ name: 'colour', regexp: /red|blue/, transformer: (text) => text.toUpperCase() })
Given('Shop-is', () => {})
Given('Light-is', function () { this.log('doer'); this.on = true })
Then('Light-is', function () { this.log('check'); return this.on === true })
Given('Liar-is', logs('doer'))
Then('Liar-is', logs('check', false))
Given('Trusted-is', { verify: false }, logs('doer'))
Then('Trusted-is', logs('check', false))
Then('Own-is', logs('positive', false))
Then('Own-no-is', logs('negative', false))
When('Pay-ed', logs('doer'))
Then('Pay-ed', logs('check', true))
When('Login-do', logs('any'))
When('[Admin]: Login-do', function () { this.log('admin ' + scope(this)) })
When('Job-do-will', async function () { this.log('doer') })
When('Hang-do-will', () => new Promise(() => {}))
When('Slow-do', { timeout: 50 }, () => later(1000))
When('Item-{string}-{int}-{colour}-add-do', function ($, name, count, colour) { this.log([name, count + 1, colour].join()) })
Then('Row-en-is', function ($, table) { return equal(table.raw(), [['a']]) })
Then('Text-is', ($, text) => text === 'a')
Then('Name-{word}-is', ($, name) => name === 'bob')
Then('Item-en-{int}-is', () => true)
Then('Count-{int}-is', ($, count) => equal('0', count))
Then('Pair-is', () => [true, false])
Then('Silent-is', () => { expect(1).toBe(1) })
const total = When('Total-q', async () => ({ cents: 5 }))
Then('Total-{int}-is', function ($, cents) { return equal(total.answer(this).cents, cents) })
Then('Later-is', () => pending())
When('Later-do', () => 'pending')
When('Skip-do', () => skipped())
When('Mail-send-do', function () { later(40).then(() => (this.sent = true)) })
Then('Mail-send-is', function () { return verdict(expect(this.sent)).toBe(true) })
Then('Mail-lose-is', function () { return verdict(expect(Promise.resolve(this.sent))).resolves.not.toBe(true) })
Then('Size-is', () => verdict(expect(5)).toHaveLength(1))
Then('Dropped-is', () => { verdict(expect(1)).toBe(1); return true })
Given('Old-is', { plain: true }, function () { this.log('doer'); return 5 })
Then('Old-is', { plain: true }, function () { this.log('check'); expect(this.sent).toBe(true) })
Then('Gone-is', { plain: true }, () => {})
Then('Gone-no-is', { plain: true }, async function () { expect(this.sent).toBeUndefined() })
Then('False-is', { plain: true }, () => false)
When('Call-{string}-do', { plain: true }, function ($, error, done) { setTimeout(() => done(error ? new Error(error) : null), 5) })
When('Door-slam-do', function () { this.open = true; later(300).then(() => (this.open = false)) })
When('Door-open-do', function () { this.open = true })
Then('Door-open-is', function () { return this.open })
Then('Way-free-is', function () { return [verdict(expect(this.open)).toBe(true), equal(this.open, true)] })
Then('User-valid-is', () => equal({ id: 'a7', name: 'Al' }, { id: expect.any(String), name: 'Al' }))
Then('Two-is', () => verdict(expect(2)).toBe(later(1, 2)))
Then('Reply-fine-is', () => verdict(expect({ then: (resolve) => resolve({ status: 200 }) })).toHaveProperty('status', 200))
Then('Promise-is', () => verdict(expect(later(1, false))).toBeTruthy())
const buy = async (item) => { if (item === 'gold') throw new Error('Sold out'); if (item === 'bug') null.price }
Then('Item-{word}-refuse-is', ($, item) => verdict(expect(buy(item))).rejects.toThrow('Sold out'))
const cart = When('Cart-q', function () { return (this.cart ??= { items: [] }) })
When('Cart-fill-do', function () { this.cart.items.push('fig') })
Then('Cart-unchanged-is', function () { return equal(this.cart, cart.answer(this)) })
English.Given('I have {int} cukes', function ($, count) { this.log('English ' + count) })
`

onBothRunners(
  CODE,
  {
    'a Given runs its doer and then its check': ['Given Light-is', 'PASSED', ['doer', 'check']],
    'a Given proves what it says': ['Given Liar-is', 'FAILED', 'still not true'],
    'verify: false leaves the check out': ['Given Trusted-is', 'PASSED', ['doer']],
    'a Given with only a check is a precondition': ['Given Own-is', 'FAILED', 'precondition'],
    'a negated Given only checks': ['Given Light-no-is', 'PASSED', ['check']],
    'a Then only checks': ['Then Light-is', 'FAILED', ['check']],
    'a negated check wins over an inverted one': ['Then Own-no-is', 'FAILED', ['negative']],
    '-ed under each role': [
      'Given Pay-ed\nWhen Pay-ed\nThen Pay-ed',
      'PASSED',
      ['doer', 'check', 'doer', 'check'],
    ],
    'a Then never acts': ['Then Login-do', 'FAILED', 'keyword-role', []],
    'a negated doer is never derived': ['When Login-no-do', 'FAILED', 'never derived', []],
    'a scope wins in its scope': [
      'When [admin]: Login-do\nAnd [Shop]: Login-do',
      'PASSED',
      ['admin admin', 'any'],
    ],
    'And continues the Background': ['And Light-is', 'PASSED', ['doer', 'check']],
    'a star does not': ['* Light-is', 'FAILED', ['check']],
    'without a role the rest act': ['* Login-do\nAnd Job-do-will', 'PASSED', ['any', 'doer']],
    'a star continues a Given': [
      'Given Trusted-is\n* Light-is',
      'PASSED',
      ['doer', 'doer', 'check'],
    ],
    'a star continues a Then': [
      'Then Pay-ed\n* Pay-ed\nAnd Light-is',
      'FAILED',
      ['check', 'check', 'check'],
    ],
    'values arrive converted, in any spelling': [
      'When please ITEM-"a b"--2-red-add-do-pl.',
      'PASSED',
      ['a b,-1,RED'],
    ],
    'a table and a doc string arrive': [
      'Then Row-en-is\n| a |\nAnd Text-no-is\n"""\nb\n"""',
      'PASSED',
    ],
    'a table is never inverted': ['Then Row-en-no-is\n| b |', 'FAILED', '"not all"'],
    'a table is never dropped': [
      'When Login-do\n| a |',
      'FAILED',
      "doesn't take the step's data table",
    ],
    'a parameter takes no suffix': ['Then Name-bob-no-is', 'FAILED', "for 'bob'"],
    'a value must be taken': ['Then Item-en-9-is', 'FAILED', 'never took the value'],
    'a difference in type satisfies no negation': ['Then Count-0-no-is', 'FAILED', 'only in type'],
    'nor does a mixed list': ['Then Pair-no-is', 'FAILED', 'neither true nor false'],
    'a check that only asserts is shown the way': [
      'Then Silent-is',
      'FAILED',
      'return verdict(expect(locator)).toBeVisible()',
    ],
    'a query answers later steps': ['When Total-q\nThen Total-5-is', 'PASSED', ['{"cents":5}']],
    'and no other scenario': ['Then Total-5-no-is', 'FAILED', 'has not run in this scenario'],
    'pending() never passes': ['Then Later-no-is', 'PENDING'],
    'nor does the word': ['When Later-do', 'PENDING'],
    'skipped() skips the rest': ['When Skip-do\nThen Light-is', 'SKIPPED', []],
    'a doer has its window': ['When Hang-do-will', 'FAILED', 'did not finish within 300ms'],
    'and its timeout': ['When Slow-do', 'FAILED', /timed out.* 50 milliseconds/],
    'one matcher serves four steps': [
      'Then Mail-send-no-is\nAnd Mail-send-no-will\nWhen Mail-send-do\nThen [9s]: Mail-send-will\nAnd Mail-send-is',
      'PASSED',
    ],
    '.not and .resolves pass through': [
      'Then Mail-lose-is\nWhen Mail-send-do\nThen [9s]: Mail-send-will\nAnd Mail-lose-no-is',
      'PASSED',
    ],
    "a matcher's own message is shown": [
      'Then Mail-send-is',
      'FAILED',
      /Expected: true\s+Received: undefined/,
    ],
    'and under -will': ['Then Mail-send-will', 'FAILED', /within 300ms[^]*Received: undefined/],
    '-no-will sees a change': [
      'When Mail-send-do\nThen [9s]: Mail-send-no-will',
      'FAILED',
      'had to hold for 9s',
    ],
    'a misused matcher satisfies no negation': ['Then Size-no-is', 'FAILED', 'must have a length'],
    'nor -no-will': ['Then Size-no-will', 'FAILED', 'must have a length'],
    "a matcher's verdict must be returned": ['Then Dropped-is', 'FAILED', "didn't return it"],
    'a plain Given runs no check': ['Given Old-is', 'PASSED', ['doer']],
    'a plain check fails by throwing': ['Then Old-is', 'FAILED', 'Received: undefined'],
    'a plain check is polled': ['When Mail-send-do\nThen [9s]: Old-will', 'PASSED'],
    'a plain check is never inverted': [
      'Then Old-no-is',
      'FAILED',
      'its positive check is plain',
      [],
    ],
    'not under -no-will either': ['Then Old-no-will', 'FAILED', 'its positive check is plain', []],
    'its own negative serves both': ['Then Gone-no-is\nAnd Gone-no-will', 'PASSED'],
    'and must hold throughout': [
      'When Mail-send-do\nThen [9s]: Gone-no-will',
      'FAILED',
      'Received: true',
    ],
    'a plain check that returns false fails': ['Then False-is', 'FAILED', 'is not true'],
    'a plain function may call back': ['When Call-""-do\nAnd Call-"busy"-do', 'FAILED', 'busy'],
    '[by] waits until it is so': ['When Mail-send-do\nThen [by 9s]: Mail-send-will', 'PASSED'],
    '[for] passes where it stays so': [
      'When Door-open-do\nThen [for 200ms]: Door-open-will\nAnd [Hall/For 200ms]: Way-free-will',
      'PASSED',
    ],
    '[for] fails where it stops': [
      'When Door-slam-do\nThen [for 9s]: Door-open-will',
      'FAILED',
      'had to hold for 9s',
    ],
    'so does a list': [
      'When Door-slam-do\nThen [for 9s]: Way-free-will',
      'FAILED',
      'had to hold for 9s',
    ],
    '[for] with -no is never': [
      'When Mail-send-do\nThen [for 9s]: Mail-send-no-will',
      'FAILED',
      'had to hold for 9s',
    ],
    '[by] with -no waits until it stops': [
      'When Door-slam-do\nThen [by 9s]: Door-open-no-will\nAnd [by 9s]: Way-free-no-will',
      'PASSED',
    ],
    'and fails where it stays': [
      'When Door-open-do\nThen [by 200ms]: Door-open-no-will',
      'FAILED',
      'did not come true within 200ms',
    ],
    '[for staff] is a scope': ['When [for staff]: Login-do', 'PASSED', ['any']],
    'a doer takes no for': ['When [for 2s]: Job-do-will', 'FAILED', 'but this step acts', []],
    'equal honours a matcher': ['Then User-valid-is', 'PASSED'],
    'so its -no fails': ['Then User-valid-no-is', 'FAILED', 'is not true'],
    'a promise that a matcher expects is neither': [
      'Then Two-no-is',
      'FAILED',
      'toBe was given a promise',
    ],
    'so is any subject that can be awaited': [
      'Then Reply-fine-no-is',
      'FAILED',
      'expect() was given a promise',
    ],
    'and the failure says what was seen': ['Then Promise-is', 'FAILED', /Seen: +a promise/],
    'a call that succeeds is not refused': [
      'Then Item-gold-refuse-is\nAnd Item-fig-refuse-no-is\nAnd Item-fig-refuse-no-will',
      'PASSED',
    ],
    'an accident is no success': ['Then Item-bug-refuse-no-is', 'FAILED', 'TypeError'],
    'an answer is as it was given': [
      'When Cart-q\nThen Cart-unchanged-is\nWhen Cart-fill-do\nThen Cart-unchanged-no-is',
      'PASSED',
    ],
    'English steps run beside ours': [
      'Given I have 3 cukes\nAnd Trusted-is',
      'PASSED',
      ['English 3', 'doer'],
    ],
  },
  { background: 'Background:\nGiven Shop-is\n* Shop-is' },
)
