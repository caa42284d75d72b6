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
    all: [...draftsFor({ english, types, role, hasWhen: role === 'When' })],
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
  ['Then nobody is invited', 'Anyone-invite-no-is'],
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

const isClean = (sumerish, role) =>
  checkStep(parseStep(sumerish.replace(/\{\d\}/g, '1')), { role }).length === 0

// The parts of a sentence, each with the roots and suffixes that it must give. `{}` is a value.
const THINGS = [
  ['the file', 'file'],
  ['a new coupon', 'new coupon'],
  ['my cart', 'cart me'],
  ['the users', 'user en'],
  ['my orders', 'order en me'],
  ['the item {string}', 'item {}'],
  ['the {string} button', 'button {}'],
  ['a folder named {string}', 'folder {}'],
  ['{int} tickets', 'ticket en {}'],
]
const ENDINGS = [
  ['', ''],
  ['in the shop', 'shop in'],
  ['to my list', 'list me go'],
  ['from the page {string}', 'page {} ex'],
  ['with a note', 'with note'],
  ['without a receipt', 'receipt no'],
]
/** A thing stands for the `_`. */
const FRAMES = [
  ['Given I have _', 'me is'],
  ['Given I have added _', 'add ed'],
  ['Given the guest has _', 'guest is'],
  ['When I add _', 'add do'],
  ["When I don't send _", 'send do no'],
  ['When I try to remove _', 'remove try do'],
  ['When the admin deletes _', 'admin delete do'],
  ['When _ was sent', 'send ed'],
  ['Then _ should be sent', 'send is'],
  ['Then _ should not be visible', 'visible no is'],
  ['Then I should see _', 'visible is'],
  ['Then I expect _ to be valid', 'valid is'],
  ['Then the guest cannot delete _', 'guest can delete no is'],
]

const sortedSegments = (text) =>
  text
    .toLowerCase()
    .replace(/\{\d\}/g, '{}')
    .match(/[^\s-]+/g)
    .sort()

test.each(FRAMES)(
  'the best draft of "%s" is clean, and says just what the English does',
  (frame, ofFrame) => {
    for (const [thing, ofThing] of THINGS) {
      // "I have my cart" would need its `-me` twice.
      if (frame === 'Given I have _' && thing.startsWith('my')) continue
      for (const [ending, ofEnding] of ENDINGS) {
        const step = `${frame.replace('_', thing)} ${ending}`.trim()
        const { role, types, all } = drafts(step)
        const [{ sumerish, doubt }] = all
        const message = `${step} => ${sumerish}`
        expect(sortedSegments(sumerish), message).toEqual(
          sortedSegments(`${ofFrame} ${ofThing} ${ofEnding}`),
        )
        expect(sumerish.match(/\{\d\}/g) ?? [], message).toEqual(
          types.map((_, index) => `{${index + 1}}`),
        )
        expect(isClean(sumerish, role), message).toBe(true)
        expect(doubt, message).toBe(
          countNegations(step) > 1 ? 'It has more than one negation.' : undefined,
        )
      }
    }
  },
)

test('any jumble of English words has a clean draft to fall back on, with its values and negations', () => {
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
          isClean(sumerish, role) &&
          types.every((_, index) => sumerish.split(`{${index + 1}}`).length === 2) &&
          (sumerish.match(/-no\b/g) ?? []).length === countNegations(english)
        expect(all.some(isGood), JSON.stringify(all)).toBe(true)
      },
    ),
    { numRuns: 3000 },
  )
})

test.each([
  ['Given you open your profile', 'Profile-me Open-do'],
  ['Given some user groups exist', 'User-group-en Exist-is'],
  ['Given there are at least {int} stories', 'at least Story-en-{1}-is'],
  ['Then the details page displays the title', 'Details-page Title-display-is'],
  ['When the billing run completes', 'Billing-run-complete-ed'],
  ['When running {string}', '{1}-run-do'],
  ['When user unchecks the column', 'User Column-uncheck-do'],
  ['When I open the menu of the side panel of the graph', 'Menu of Side-panel of Graph Open-do'],
  ['Then I should not see any titles rated {string}', 'Title-en rated {1} Visible-no-is'],
  ['Then user should only see healthy services', 'User only Healthy-service-en See-is'],
  ['Then the control planes card shows an error', 'Control-planes-card Error-show-is'],
  ['When I request a {int} model', '{1}-model-request-do'],
])('%s keeps its parts together, as %s', (step, sumerish) => {
  expect(drafts(step).all[0]).toEqual({ sumerish, doubt: undefined })
})
