Feature: Adopting Sumerish in an English suite
  Today's steps are accepted, and only new ones must be Sumerish.

  Background:
    Given Scenario-is
      """
      Given I am logged in
      """
    And Command-"sumerish lint --update-baseline"-run-do

  Scenario: The old steps pass
    When Command-"sumerish lint"-run-do
    Then Exit-code-0-is
    And Output-empty-is

  Scenario: A new English step fails, even in the place of an old one
    Given Scenario-is
      """
      Given I have signed up
      """
    When Command-"sumerish lint"-run-do
    Then Exit-code-1-is

  Scenario: A translated step leaves a stale entry
    Given Scenario-is
      """
      Given Login-me-is
      """
    When Command-"sumerish lint"-run-do
    Then Exit-code-0-is
    And Output-in Text-"1 stale entry"-is
