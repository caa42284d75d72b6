@checkout
Feature: Checkout
  A customer pays for the cart and gets a receipt by mail.

  Background:
    Given Catalogue-in Product-en-is
      | name   | price | stock |
      | cheese | 7.25  | 3     |
    And Cart-me-go Item-"cheese"-add-do

  Rule: An order is confirmed by mail

    Background:
      Given Login-me-is

    Scenario: Paying for the cart
      When Order-place-do
      Then Order-place-ed
      And Cart-me Empty-is
      And Product-"cheese" Stock-2-is
      And [2s]: Receipt-send-will

    Scenario: A gift note is repeated on the receipt
      Given Note-"Happy birthday, Sam!"-write-do
      When Order-place-do
      Then Receipt-me Text-will
        """
        Thank you, alice.
        Items: cheese
        Total: 7.25
        Your note: Happy birthday, Sam!
        """

  Rule: Only customers who are logged in can order

    Scenario: A guest tries to pay
      Given Login-me-no-is
      When Order-place-do
      Then Error-"Please log in first"-is
      And Order-place-no-ed
      And [300ms]: Receipt-send-no-will

    Scenario: Logging out keeps the cart
      Given Login-me-is
      When Logout-do
      Then Login-me-no-is
      And Cart-me Item-en-1-is
