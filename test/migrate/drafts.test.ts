import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draftsFor } from '../../src/english/drafter/draft.js'
import { countNegations } from '../../src/english/words/negation.js'
import { checkStep } from '../../src/grammar/check-step.js'
import { parseStep } from '../../src/parser/step/parse-step.js'

function drafts(step) {
  const [, role, text] = /^(\w+) (.*)/.exec(step)
  const types = []
  const english = text.replace(/\{(\w+)\}/g, (_, type) => `{${types.push(type)}}`)
  return {
    role,
    english,
    types,
    all: draftsFor({ english, types, role, hasWhen: role === 'When' }),
  }
}

test.each([
  ['When I add the item {string} to my cart', 'Cart-me-go Item-{1}-add-do'],
  ['When I move the card {string} to the list {string}', 'Card-{1}-move-do List-{2}-go'],
  ['When I click on the {string} button', 'Button-{1}-click-do'],
  ['When I go to the home page', 'Home-page-do-go'],
  ['When I sign in as {string}', 'Signin-do as {1}'],
  ['When I check out without a coupon', 'Checkout-do Coupon-no'],
  ['When I try to cancel my order', 'Order-me Cancel-try-do'],
  ['When the admin deletes the users', 'Admin User-en Delete-do'],
  ['When the payment fails', 'Payment-fail-ed'],
  ['When the invoice is sent', 'Invoice-send-ed'],
  ['When set the cookies to:', 'Cookie-en Set-do'],
  ['When I {string} the documents', 'Document-en {1}-do'],
  ['Then I cannot create a room', 'can Room-create-no-is'],
  ['Then I should get a reply matching:', 'Reply-get-is matching'],
  ['When I close the alert after I press {string}', 'Alert-close-do after {1}-press'],
  ['Given the date is {int}-{int}-{int}', 'Date-{1}-{2}-{3}-is'],
  ['When I start editing the draft', 'Draft-edit-start-do'],
  ['Given I am logged in', 'Login-me-is'],
  ['Given I am on the home page', 'Home-page-in-is'],
  ['Given I have added a coupon', 'Coupon-add-ed'],
  ['Given a directory named {string}', 'Directory-{1}-exist-is'],
  ['Given the following users:', 'User-en-is'],
  ['Then my cart should have {int} items', 'Cart-me Item-en-{1}-is'],
  ["Then the file {string} shouldn't exist", 'File-{1}-exist-no-is'],
  ['Then no receipt was sent', 'Receipt-send-no-ed'],
  ['Then there should be no error', 'Error-no-is'],
  ['Then I should not see the banner', 'Banner-visible-no-is'],
  ['Then I expect the output to match {string}', 'Output-match-is {1}'],
  ['Then the title of the page is {string}', 'Page-title-{1}-is'],
  ['Then the guest cannot book a room', 'Guest can Room-book-no-is'],
  ['Then package.json is valid', '"package.json"-valid-is'],
  ['When {string} fails to log in {int} times', '{1} Login-fail-do {2}-times'],
  ['When I press the button {string} {int} times', 'Button-{1}-press-do {2}-times'],
  ['Then the statement reads:', 'Statement-read-is'],
  ['Then the item {string} is out of stock', 'Item-{1} Out-of-stock-is'],
  ['Then nobody is invited', 'Person-invite-no-is'],
  ['Then Cart-me Empty-is', 'Cart-me Empty-is'],
])('%s', (step, sumerish) => {
  expect(drafts(step).all[0]).toEqual({
    sumerish,
    doubt: step.includes(' after I ') ? expect.any(String) : undefined,
  })
})

test.each([
  ['When je supprime le fichier {string}', 'Je-supprime-le-fichier-{1}-do'],
  ['Then der Korb ist nicht leer', 'Der-korb-ist-nicht-leer-is'],
  ['Then o item está no carrinho', 'O-item-está_no-carrinho-is'],
  ['Then 购物车是空的', '购物车是空的-is'],
])('%s has its words joined, and is doubted', (step, sumerish) => {
  expect(drafts(step).all[0]).toEqual({ sumerish, doubt: expect.stringContaining("isn't English") })
})

test('any string of English words has a clean draft for its role, with its values and negations', () => {
  const word = fc.constantFrom(
    ...`I the a my is are was should have has not no never without nothing don't can't in on to from about of with and that
    go do log sign check user users file adds see able to be all only more than at least {string} {int} "x" 5 a.b it's , will me re`.split(
      /\s+/,
    ),
  )
  fc.assert(
    fc.property(
      fc.constantFrom('Given', 'When', 'Then'),
      fc.array(word, { minLength: 1, maxLength: 9 }),
      (keyword, words) => {
        const { role, english, types, all } = drafts(`${keyword} the ${words.join(' ')}`)
        const isGood = ({ sumerish }) =>
          checkStep(parseStep(sumerish.replace(/\{\d\}/g, '1')), { role }).length === 0 &&
          types.every((_, index) => sumerish.split(`{${index + 1}}`).length === 2) &&
          (sumerish.match(/-no\b/g) ?? []).length === countNegations(english)
        expect(all.some(isGood), JSON.stringify(all)).toBe(true)
      },
    ),
    { numRuns: 3000 },
  )
})
