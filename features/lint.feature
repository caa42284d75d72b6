Feature: Linting
  Every step has one form, and the linter says what it is.

  Scenario: A suite in good Sumerish passes quietly
    Given Scenario-is
      """
      Given Login-me-is
      When Cart-me-go Item-"apple"-add-do
      Then Cart-me Empty-no-is
      """
    When Command-"sumerish lint"-run-do
    Then Exit-code-0-is
    And Output-empty-is

  Scenario Outline: <rule> fails the run and names the remedy
    Given Scenario-is
      """
      <step>
      """
    When Command-"sumerish lint"-run-do
    Then Exit-code-1-is
    And Output-in Text-"<rule>"-is
    And Output-in Text-"<remedy>"-is

    Examples:
      | step              | rule           | remedy              |
      | Given Login-iz    | not-sumerish   | Did you mean '-is'  |
      | Given Login-is-me | chain-order    | Write 'Login-me-is' |
      | When Sign-in-do   | root-collision | 'Signin-do'         |
      | Then File-send-do | keyword-role   | Use When            |

  Rule: Fixes never touch English

    Scenario: Sumerish is fixed and English is left
      Given Scenario-is
        """
        Given the Login-is-me
        When the logged-in user opens a page
        """
      When Command-"sumerish lint --fix"-run-do
      Then Scenario-is
        """
        Given Login-me-is
        When the logged-in user opens a page
        """

  Rule: A team chooses its rules

    Background:
      Given Scenario-is
        """
        Given I am logged in
        """

    Scenario: English is allowed
      Given File-"sumerish.config.json"-is
        """
        { "rules": { "not-sumerish": "off" } }
        """
      When Command-"sumerish lint"-run-do
      Then Exit-code-0-is

    Scenario: A misspelled rule is refused
      Given File-"sumerish.config.json"-is
        """
        { "rules": { "not-sumrish": "off" } }
        """
      When Command-"sumerish lint"-run-do
      Then Exit-code-2-is
      And Output-in Text-"Did you mean 'not-sumerish'?"-is
