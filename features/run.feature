Feature: Running with Cucumber
  One text has a doer and a check, and the negative needs no definition.

  Background:
    Given Definition-en-is
      """
      Given('Login-me-is', function () { this.user = 'alice' })
      When('Logout-do', function () { this.user = undefined })
      Then('Login-me-is', function () { return this.user !== undefined })
      """

  Scenario: Three definitions serve four steps
    Given Scenario-is
      """
      Given Login-me-is
      Then Login-me-is
      When Logout-do
      Then Login-me-no-is
      """
    When Command-"cucumber-js"-run-do
    Then Exit-code-0-is
    And Output-in Text-"4 steps (4 passed)"-is

  Scenario: A Then checks, and doesn't arrange
    Given Scenario-is
      """
      Then Login-me-is
      """
    When Command-"cucumber-js"-run-do
    Then Exit-code-1-is
    And Output-in Text-"'Login-me-is' is not true."-is
