Feature: Wishlist
  Not built yet. `npx sumerish stubs wishlist.draft.feature` shows the definitions that it needs.

  Scenario: Waiting for a lower price
    Given Login-me-is
    When Wishlist-me-go Item-"cheese"-add-do
    Then Wishlist-me Item-en-1-is
    And Alert-send-no-will

  Scenario: The price drops
    Given Wishlist-me-go Item-"cheese"-add-do
    When Product-"cheese" Price-5.95-set-do
    Then [2s]: Alert-send-will
