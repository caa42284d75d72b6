import { definitions } from './gherkin.js'

export const HOSTILE =
  '</script><img src=x onerror=alert(1)> [a](https://example.com) `x` @someone #1 &amp; <!--'

/** A suite with something for every part of a review. */
export const REVIEW_SUITE = {
  'sumerish.config.json': { steps: ['steps.js'], glossary: { sku: 'stock number' } },
  'steps.js': definitions(
    "Given('Login-me-is', f)",
    "When('Item-{string}-add-do', f)",
    "Then('Cart-me Item-en-{int}-is', f)",
    "Then('Unused-is', f)",
  ),
  'features/cart.feature': `@shop
Feature: Cart
  What a visitor gathers.

  Background:
    Given Login-me-is

  Scenario: Adding
    When Item-"crème"-add-do
    Then Cart-me Item-en-1-is
    And Cart-me Item-en-2-no-is

  Rule: Stock
    @slow
    Scenario Outline: Counting
      When Item-"<name>"-add-do
        | colour | teal |
      Then Sku-<result>

      @rows
      Examples:
        | name | result |
        | pear | is     |
        | plum | is-no  |
`,
  'features/old.feature': `Feature: Old habits
  Background:
    Given one
    And two
    And three
    And four
    And five

  Scenario: No check
    When I clicked "OK"
    And I type "button"
      """
      parsnip
      """

  Scenario: Two rounds
    When Item-"a"-add-do
    Then Item-en-1-is Cart-me
    When Iten-"a"-add-do
    And Items-"a"-add-do
    And Card-me Item-en-1-ed
    Then Very-long-shop-cart-total-me-is
`,
  [`features/<b>"'& #1.feature`]: `@"><b>x</b>
Feature: ${HOSTILE}
  ${HOSTILE}
  Scenario: ${HOSTILE}
    Then Note-"${HOSTILE}"-is
      | ${HOSTILE} |
    And ${HOSTILE}
      """
      </pre>${HOSTILE}
      """
`,
  'features/broken.feature': HOSTILE,
}
