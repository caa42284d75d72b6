Feature: Cart
  Visitors gather what they want before they pay, and always see what it will cost.

  Background:
    Given Catalogue-in Product-en-is
      | name   | price | stock |
      | apple  | 0.50  | 10    |
      | cheese | 7.25  | 1     |

  Scenario: Adding an item
    Given Cart-me Empty-is
    When Cart-me-go Item-"apple"-add-do
    Then Cart-me Item-en-1-is
    And Cart-me Empty-no-is

  Scenario: Changing my mind
    Given Cart-me-go Item-"apple"-add-do
    When Cart-me-ex Item-"apple"-remove-do
    Then Cart-me Empty-is

  Rule: Nobody can take more than we have

    Scenario: The last cheese
      Given Cart-me-go Item-"cheese"-add-do
      When Cart-me-go Item-"cheese"-add-do
      Then Error-"No more cheese in stock"-is
      And Cart-me Item-en-1-is

  Rule: A coupon takes its share off the total

    Scenario Outline: Using the coupon <code>
      Given Cart-me-go Item-"cheese"-add-do
      When Coupon-"<code>"-apply-do
      Then Total-me-<total>-is
      And Error-<error>

      Examples:
        | code    | total | error |
        | WELCOME | 6.53  | no-is |
        | HALF    | 3.63  | no-is |
        | EXPIRED | 7.25  | is    |
