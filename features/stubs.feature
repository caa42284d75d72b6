Feature: Stubs
  A new feature gets the fewest definitions that serve it.

  Background:
    Given Scenario-is
      """
      When Cart-me-go Item-"apple"-add-do
      Then Cart-me Item-en-1-is
      And Cart-me Item-en-2-no-will
      """

  Scenario: The forms of a check share one typed stub
    When Command-"sumerish stubs --out features/steps.ts"-run-do
    Then File-"features/steps.ts"-is
      """
      import { Then, When, pending } from 'sumerish-gherkin/cucumber'

      When('Cart-me-go Item-{string}-add-do', function (item: string) {
        return pending()
      })

      Then('Cart-me Item-en-{int}-is', function (itemCount: number) {
        return pending()
      })
      """

  Scenario: A stub is pending, and never passes
    Given Command-"sumerish stubs --out features/steps.mjs"-run-do
    When Command-"cucumber-js"-run-do
    Then Exit-code-1-is
    And Output-in Text-"1 pending"-is
    And Output-in Text-"undefined"-no-is
