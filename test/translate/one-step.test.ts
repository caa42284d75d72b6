// What one English step becomes, with and without definitions.
import { describe, expect, test } from 'vitest'
import { toGlossary } from '../../src/english/words/word.js'
import { SuiteDefinitions } from '../../src/steps/binding/suite-definitions.js'
import { Translator } from '../../src/translate/translator.js'
import { definitions } from '../support/gherkin.js'

function translate(line, { code = [], glossary, table = false } = {}) {
  const suite = new SuiteDefinitions([{ path: 'steps.mjs', text: definitions(...code) }])
  const [, role, text] = /^(\w+) (.*)$/.exec(line)
  const step = { text, role, arguments: table ? ['table'] : [], examples: [] }
  return new Translator(suite, toGlossary(glossary)).translate(step)
}

const printed = ({ role, sumerish }) => `${role} ${sumerish}`

describe('a draft', () => {
  test.each([
    ['Then the door should be open', 'Door-open-is'],
    ["Then the door isn't open", 'Door-open-no-is'],
    ['Then the door should eventually be open', 'Door-open-will'],
    ['Then the door is open within 2 seconds', '[by 2s]: Door-open-will'],
    ['Then within 500ms, the door is open', '[by 500ms]: Door-open-will'],
    ['Then the door is never open', 'Door-open-no-will'],
    ['Then the door stays open for 3 seconds', '[for 3s]: Door-open-will'],
    ['Then the door is no longer open within 2 seconds', '[by 2s]: Door-open-no-will'],
    ['Then the door isnt open', 'Door-open-no-is'],
    ['Then the pump stays not running', 'Pump-run-no-will'],
    ['Then the pump continues to not be running', 'Pump-run-no-will'],
    ['Then the pump should remain not running for 2 seconds', '[for 2s]: Pump-run-no-will'],
    ['Then the door is not open the whole time', 'Door-open-no-will'],
    ['Then the door does not stay open for 2 seconds', '[by 2s]: Door-open-no-will'],
    ['Then the door is always open for 2 seconds', '[for 2s]: Door-open-will'],
    [
      'Then the door stays open with no alarm for 2 seconds',
      '[for 2s]: Door-open-will with Alarm-no',
    ],
    ['Then the door is open within half a second', '[by 0.5s]: Door-open-will'],
    ['Then the door is open within 1,500 ms', '[by 1500ms]: Door-open-will'],
    ['Then I should see the no entry sign', 'No_entry-sign-visible-is'],
    ['Then I should not see the no entry sign', 'No_entry-sign-visible-no-is'],
    ['When I stack the bowls at once', 'Bowl-en Stack-do at_once'],
    ['Then the door is no longer open', 'Door-open-no-is'],
    ['Then nothing is sent for 2 seconds', '[for 2s]: Anything-send-no-will'],
    ['When the export eventually finishes', 'Export-finish-will'],
    ['When I wait for 2 seconds', 'Wait-do for 2-seconds'],
    ['Then the account is locked for 5 minutes', 'Account-lock-is for 5-minutes'],
    ['Then there should be no bookings', 'Booking-en-no-is'],
    ['When I book "Oak" from 09:00 to 10:00', '"Oak"-book-do "09:00"-ex "10:00"-go'],
    ['Then the price is £37.50', 'Price-"£37.50"-is'],
    ['When I visit /rooms?free=1', '"/rooms?free=1"-visit-do'],
    ['When I invite ann@example.com', '"ann@example.com"-invite-do'],
    ['Then the due date is 18 November 2025', 'Due-date-"18 November 2025"-is'],
    ['Then the title is "not found"', 'Title-"not found"-is'],
    ['Then the count is != 5', 'Count "!=" 5-is'],
    ['Then the barrier opens', 'Barrier-open-is'],
    ['When Nina sends "Hi" to Carlos', 'Nina "Hi"-send-do Carlos-go'],
    ['When I enter the PIN 3 times', 'PIN-enter-do 3-times'],
    ["Then the page can't be deleted", 'Page can Delete-no-is'],
  ])('%s', (line, sumerish) => {
    expect(translate(line)).toMatchObject({ sumerish, role: line.split(' ')[0] })
  })

  test.each([
    ['Then the door stays open', 'names no time'],
    ['Then the mail is not sent within 2 seconds', 'taken to mean never'],
    ['Then all doors should not be open', 'denies the whole'],
    ['When I merge the tickets and keep the older one', 'second verb'],
    ['Then the order is held and the sender is asked', 'second verb'],
    ['Then the policy should renew', "reads back as 'the policy is renewed'"],
    ['Then I pay the bill', 'becomes a check'],
  ])('%s is doubted', (line, doubt) => {
    expect(translate(line).doubts.join(' ')).toContain(doubt)
  })

  test('a plain step is not doubted', () => {
    expect(translate('When the admin closes the room').doubts).toEqual([])
  })

  test.each([
    ['Then I click "Save"', 'When "Save"-click-do'],
    ['When I should see "Saved"', 'Then "Saved"-visible-is'],
  ])('%s gets the keyword of what it does', (line, step) => {
    const translation = translate(line)
    expect(printed(translation)).toBe(step)
    expect(translation.doubts.join()).toContain('gets that keyword')
  })

  test('has the words of the glossary and of the definitions', () => {
    const glossary = { rfq: 'request for quote', sku: 'stock number' }
    const code = ["When('Homepage-open-do', () => {})"]
    const drafts = [
      'I cancel the request for quote',
      'I copy the stock numbers',
      'I share the home page',
    ]
    expect(drafts.map((text) => translate(`When ${text}`, { glossary, code }).sumerish)).toEqual([
      'Rfq-cancel-do',
      'Sku-en Copy-do',
      'Homepage-share-do',
    ])
  })
})

describe('a definition that there is', () => {
  const code = [
    `Then('Booking-me Void-is', { english: 'my booking is cancelled' }, () => true)`,
    `When('Slot-{string}-hold-do by {string}', { english: '"{2}" books a room at {1}' }, (a, b) => {})`,
    `Then('Fee-{float}-is', { english: 'I am charged £{1}' }, (fee) => true)`,
    `Then('Seat-en-{int}-is', { english: 'there is/are {1} seat(s)' }, (count) => true)`,
    `Then('Item-no-is', { english: 'the cart is empty' }, () => true)`,
    `Then('[Admin]: Menu-visible-is', { english: 'the tools are offered' }, () => true)`,
    `Then('Receipt-send-is', () => true)`,
    `cucumber.defineParameterType({ name: 'colour', regexp: /red|dark blue/ })`,
    `When('Paint-{colour}-use-do', { english: 'I paint the wall {1}' }, (colour) => {})`,
  ]

  test.each([
    ['Then my booking should be cancelled', 'Booking-me Void-is'],
    ['Then my booking was cancelled', 'Booking-me Void-is'],
    ["Then my booking shouldn't be cancelled", 'Booking-me Void-no-is'],
    ['Then my booking is cancelled within 3 seconds', '[by 3s]: Booking-me Void-will'],
    ['Given "bob" has booked the room at 09:00', 'Slot-"09:00"-hold-do by "bob"'],
    ['Then I should be charged £37.50', 'Fee-37.50-is'],
    ['Then there should be 1 seat', 'Seat-en-1-is'],
    ['Then the cart is empty', 'Item-no-is'],
    ['Then the cart is not empty', 'Item-is'],
    ['Then the cart is eventually empty', '[by 5s]: Item-no-will'],
    ['Then the tools are eventually offered', '[Admin]: Menu-visible-will'],
    ['Then a receipt should never be sent', 'Receipt-send-no-will'],
    ['When I paint the wall dark blue', 'Paint-dark blue-use-do'],
  ])('serves %s', (line, sumerish) => {
    const translation = translate(line, { code })
    expect(translation.sumerish).toBe(sumerish)
    expect(translation.wording.definition).toBeDefined()
  })

  test.each([
    'Then my booking should be cancelled twice',
    'Then the booking should be cancelled',
    'When I cancel my booking',
    'Then I should be charged $37.50',
    'Then there should be 1.5 seats',
    'When I paint the wall green',
  ])('is not taken for %s', (line) => {
    expect(translate(line, { code }).wording.definition).toBeUndefined()
  })

  test('is offered for a near miss', () => {
    const { sumerish, nearMiss } = translate('Then my late booking is cancelled', { code })
    expect([sumerish, nearMiss.source]).toEqual(['Late-booking-me Cancel-is', 'Booking-me Void-is'])
  })

  test('is not taken where only the draft is the same', () => {
    const inTheBox = [`Then('Cat Box-in-is', { english: 'the cat is on the box' }, () => true)`]
    expect(translate('Then the cat is at the box', { code: inTheBox }).reason).toContain(
      "If it means that, write 'Cat Box-in-is'",
    )
  })

  test('gives a draft its form, where that is a twin', () => {
    const twin = ["When('Close-do Room-{string}', (room) => {})"]
    expect(translate('When I close the "Oak" room', { code: twin }).sumerish).toBe(
      'Close-do Room-"Oak"',
    )
  })
})

test('a time that is no wait stays a fact, and a wait without a clear time is left in English', () => {
  expect(translate('Then the watering lasted for 10 seconds').sumerish).not.toMatch(/-will|\[/)
  expect(translate('Then the tank has no more than 5 litres').sumerish).not.toContain('-no')
  expect(translate('Then the door is open within a few seconds').reason).toContain('not clear')
  expect(translate('Then the banner disappears after 5 seconds').reason).toContain('not clear')
})
