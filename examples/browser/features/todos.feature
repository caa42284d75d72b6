Feature: A to-do list
  Saving takes a moment, and a warning shows only briefly.

  Background:
    Given List-open-is

  Scenario: Adding a to-do
    When Todo-"Buy milk"-add-do
    Then Todo-"Buy milk"-show-will
    And Todo-en-1-is
    And Warning-show-no-will

  Scenario: Finishing a to-do
    Given Todo-"Buy milk"-show-is
    And Todo-"Call Ada"-show-is
    When Todo-"Buy milk"-finish-do
    Then Todo-"Buy milk"-show-no-is
    But Todo-"Call Ada"-show-is

  Scenario: The same to-do twice
    Given Todo-"Buy milk"-show-is
    When Todo-"Buy milk"-add-do
    Then [3s]: Warning-show-will
    And Todo-en-1-is
    # sumerish-disable-next-line not-sumerish -- English steps run beside the others
    And the form is ready for the next entry
